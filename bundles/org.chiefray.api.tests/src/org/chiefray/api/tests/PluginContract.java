package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.junit.jupiter.api.Test;

/** What every service must do. Each kind's contract extends this. */
public abstract class PluginContract<T extends Plugin> {
  /** The service under test. */
  protected abstract T service();

  @Test
  public void hasAnIdThatCanBeTypedAndALabel() {
    assertThat(service().id()).matches("[a-z][a-z0-9-]*");
    assertThat(service().label()).isNotBlank().doesNotContain("\n");
  }

  @Test
  public void declaresEachParameterOnceWithHelp() {
    assertThat(service().parameters()).extracting(Parameter::name).doesNotHaveDuplicates();
    assertThat(service().parameters()).noneMatch(parameter -> parameter.help().isBlank());
  }
}
