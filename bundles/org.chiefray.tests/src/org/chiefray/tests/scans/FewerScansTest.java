package org.chiefray.tests.scans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.workflow.rig.RigCalibration;
import org.junit.jupiter.api.Test;

class FewerScansTest {
  @Test
  void compactNeedsEighteenScans() {
    Simulated capture = Simulated.of("compact");
    assertThat(capture.images()).hasSize(18);
    RigCalibration result = capture.assertWithin(0.05, 1.2);
    assertThat(result.calibration().warnings()).isEmpty();
    assertThat(result.rays().faults().tone().gamma()).isEqualTo(1);
  }

  @Test
  void phaseDoesNotMindTheProjectorsGamma() {
    for (String gamma : List.of("1", "2.2")) {
      Simulated capture = Simulated.of("phase", "projector-gamma=" + gamma);
      assertThat(capture.images()).hasSize(12);
      assertThat(capture.assertWithin(0.1, 2).calibration().warnings()).isEmpty();
    }
  }

  @Test
  void phaseRefusesAnotherSizeOrOrder() {
    Simulated capture = Simulated.of("phase");
    for (Simulated wrong :
        List.of(capture.declaredAs(1024, 768), capture.swapping(0, 1), capture.swapping(8, 9))) {
      assertThatThrownBy(wrong::calibrate)
          .isInstanceOf(ChiefrayException.class)
          .hasMessageContaining("stripes could be read in only");
    }
  }
}
