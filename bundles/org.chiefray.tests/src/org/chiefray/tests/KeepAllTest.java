package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiefray.api.OutlierStrategy;
import org.chiefray.tests.contracts.OutlierStrategyContract;
import org.chiefray.tests.contracts.Scene;
import org.junit.jupiter.api.Test;

/** The outlier strategy {@code none}. */
public class KeepAllTest extends OutlierStrategyContract {
  @Override
  protected OutlierStrategy service() {
    return Live.services().get(OutlierStrategy.class, "none");
  }

  @Test
  public void keepsEvenGrossErrors() {
    assertThat(select(spoilt(Scene.PLAIN, 7, 50))).isEmpty();
  }
}
