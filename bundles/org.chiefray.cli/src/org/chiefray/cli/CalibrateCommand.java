package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.capture.ScanInput;
import org.chiefray.workflow.rig.CalibrateScans;
import org.chiefray.workflow.rig.RigCalibration;
import org.chiefray.workflow.rig.RigResultFiles;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scans in, intrinsics out. */
@Command(
    name = "calibrate",
    header = "Calibrate from a folder of scans.",
    description =
        "Writes calibration.json, report.html, chief-rays.csv, overlay.png and pupil.png.",
    footer = {"", "Example:", "  chiefray calibrate scans --projector 1920x1080 --out result"})
final class CalibrateCommand extends Action {
  @Parameters(
      paramLabel = "SCANS",
      description = "A folder of images in the patterns' order, or one multi-page TIFF.")
  @Nullable
  Path scans;

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "The projector's native resolution. Default: from the capture's manifest.")
  Optional<PanelSize> panel = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  @Nullable
  Path out;

  @Mixin CalibrateOptions options = new CalibrateOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(options);
    Path path = usage(() -> ScanInput.requireSize(given(scans), panel));
    ScanInput input = ScanInput.open(path, panel, recipe, services());
    ResultFolder folder = new ResultFolder(given(out));
    RigCalibration result =
        new CalibrateScans(input.recipe(), services(), progress)
            .run(input.frames(), input.place(), input.panel());
    ObjectNode content = RigResultFiles.json(result);

    RigResultFiles.write(result, content, folder);
    return new Output(
        ResultTable.of(result.calibration(), Optional.empty()) + ResultTable.savedIn(given(out)),
        content);
  }
}
