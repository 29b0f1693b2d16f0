package org.chiefray.tests.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.tests.Live;
import org.chiefray.tests.devices.Devices;
import org.chiefray.tests.devices.PnmScanner;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.capture.CaptureRequest;
import org.chiefray.workflow.capture.ScanInput;
import org.chiefray.workflow.rig.CalibrateScans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaneCaptureTest {
  @TempDir Path folder;

  /** Puts each pattern's simulated light on the scanner's glass. */
  private record Glass(Lab lab, PnmScanner scanner)
      implements PatternDisplay, PatternDisplay.Session {
    @Override
    public String id() {
      return "glass";
    }

    @Override
    public String label() {
      return "Simulated light";
    }

    @Override
    public Session open(PanelSize panel, Settings settings, Progress progress) {
      return this;
    }

    @Override
    public void show(Pattern pattern, Progress progress) {
      scanner.load(lab.frame(pattern));
    }

    @Override
    public boolean isShowing() {
      return true;
    }

    @Override
    public void close() {}
  }

  @Test
  void capturesThroughSanedAndCalibrates() {
    Lab lab = new Lab("dpi=150");
    PnmScanner scanner = new PnmScanner(folder.resolve("sane"));
    lab.plugins.add(new Glass(lab, scanner));
    List<Assignment> settings = new ArrayList<>();
    for (Parameter<?> parameter : Devices.named("sane").parameters()) {
      settings.add(
          new Assignment(
              "sane", parameter.name(), String.valueOf(scanner.settings(150).get(parameter))));
    }
    Recipe recipe =
        Recipe.DEFAULT
            .with(ServiceKind.ACQUISITION_DEVICE, "sane")
            .with(ServiceKind.PATTERN_DISPLAY, "glass")
            .withAssignments(settings);
    Path scans = folder.resolve("scans");
    lab.capture()
        .run(
            new CaptureRequest(
                Optional.of(Lab.PANEL), recipe, Optional.empty(), Optional.of(0.0), false, 3),
            scans);

    ScanInput input = ScanInput.open(scans, Optional.empty(), Recipe.DEFAULT, Live.services());
    Calibration result =
        new CalibrateScans(input.recipe(), Live.services(), Progress.NONE)
            .run(input.frames(), input.place(), input.panel())
            .calibration();
    assertThat(result.rmsPx()).isLessThan(0.3);
    assertThat(result.intrinsics().fx()).isCloseTo(2000, within(4.0));
    assertThat(result.intrinsics().cy()).isCloseTo(719.5, within(3.0));
  }
}
