package org.chiefray.tests.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PatternSourceContract;
import org.chiefray.tests.Live;
import org.junit.jupiter.api.Test;

class PhasePatternsTest extends PatternSourceContract {
  @Override
  protected PatternSource service() {
    return Live.services().get(PatternSource.class, "phase");
  }

  @Test
  void needsTwelveScansAtAnySize() {
    for (int side : new int[] {16, 1080, 16384}) {
      assertThat(service().sequence(new PanelSize(side, side), Settings.DEFAULTS).size())
          .isEqualTo(12);
    }
  }

  @Test
  void staysAsStoredCapturesKnowIt() {
    assertThat(Checksum.ofCode(service().sequence(new PanelSize(800, 600), Settings.DEFAULTS)))
        .isEqualTo(3110604957L);
  }
}
