package org.chiefray.tests.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PatternSourceContract;
import org.chiefray.tests.Live;
import org.junit.jupiter.api.Test;

class GrayPatternsTest extends PatternSourceContract {
  @Override
  protected PatternSource service() {
    return Live.services().get(PatternSource.class, "gray");
  }

  /** The checksums are of cv2.structured_light.GrayCodePattern's frames, one byte a pixel. */
  @Test
  void isOpenCvsSequencePixelForPixel() {
    assertThat(Checksum.ofCode(service().sequence(new PanelSize(800, 600), Settings.DEFAULTS)))
        .isEqualTo(1244816243L);
    assertThat(Checksum.ofCode(service().sequence(new PanelSize(64, 129), Settings.DEFAULTS)))
        .isEqualTo(1385992654L);
  }
}
