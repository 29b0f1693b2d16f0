package org.chiefray.tests.scans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.chiefray.workflow.rig.RigCalibration;
import org.junit.jupiter.api.Test;

/** What a scanner does to the frames must be measured and taken out. */
class RoughScannerTest {
  @Test
  void gammaBlackLevelBandingAndSlipAreTakenOutTogether() {
    RigCalibration result =
        Simulated.of("gray", "gamma=2.2", "black-level=0.08", "banding=0.1", "dpi=150", "slip=3")
            .assertWithin(0.06, 1.5);
    assertThat(result.rays().faults().tone().gamma()).isBetween(1.9, 2.7);
    assertThat(result.rays().faults().slipSamples()).isBetween(1.0, 4.0);
    assertThat(result.calibration().warnings()).isEmpty();
  }

  @Test
  void gammaIsFoundWithoutInverses() {
    assertThat(Simulated.of("compact", "gamma=2.2").calibrate().rays().faults().tone().gamma())
        .isCloseTo(2.2, within(0.25));
  }

  @Test
  void slipThatCannotBeTakenOutIsReported() {
    for (String patterns : List.of("compact", "phase")) {
      assertThat(Simulated.of(patterns, "slip=2").calibrate().calibration().warnings())
          .anyMatch(warning -> warning.contains("slips between frames"));
    }
  }

  @Test
  void aFlippedScanOfACeilingProjectorGivesTheSameLens() {
    Simulated.of("compact", "shift-y=-1", "scanner-roll=90", "mirrored=false")
        .assertWithin(0.06, 1.5);
  }
}
