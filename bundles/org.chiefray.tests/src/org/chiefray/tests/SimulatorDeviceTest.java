package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract;
import org.junit.jupiter.api.Test;

class SimulatorDeviceTest extends AcquisitionDeviceContract {
  @Override
  protected AcquisitionDevice service() {
    return Live.services().get(AcquisitionDevice.class, "simulator");
  }

  @Override
  protected Settings settings() {
    return Settings.DEFAULTS.with(
        Parameter.integer("dpi", 50, 50, 50, "dpi", "Low, for speed"), 50);
  }

  @Test
  void needsNoDisplayAndKnowsTheTruth() {
    assertThat(service().needsDisplay()).isFalse();
    try (AcquisitionDevice.Session session = service().open(PANEL, settings(), Progress.NONE)) {
      assertThat(session.truth())
          .contains(new Intrinsics(2000, 2000, 403.5, 719.5, Distortion.NONE));
    }
  }
}
