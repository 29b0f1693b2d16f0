package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.ResultJson;
import org.chiefray.workflow.SolvePoints;
import org.chiefray.workflow.report.Report;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Points in, intrinsics out. */
@Command(
    name = "solve",
    header = "Calibrate from a table of points.",
    description =
        "Zhang's method. Each row is a point (x, y) of a flat target in one view, and the pixel (u, v) that lights it. Writes calibration.json and report.html.",
    footer = {
      "",
      "Example:",
      "  chiefray solve points.csv --projector 1024x768 --distortion k1k2 --out result"
    })
final class SolveCommand extends Action {
  @Parameters(
      paramLabel = "POINTS.csv",
      description = "A table with the columns view, x, y, u and v.")
  @Nullable
  Path points;

  @Option(
      names = "--projector",
      required = true,
      paramLabel = "WxH",
      description = "The projector's native resolution.")
  @Nullable
  PanelSize panel;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the result.")
  @Nullable
  Path out;

  @Mixin FitOptions fit = new FitOptions();
  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(fit, set);
    ResultFolder folder = new ResultFolder(given(out));
    Calibration calibration =
        SolvePoints.run(given(points), given(panel), recipe, services(), progress);
    ObjectNode content = ResultJson.of(calibration);
    Report.write(folder, Report.titleOf(calibration), calibration, content, List.of());
    folder.finish(content);
    return new Output(
        ResultTable.of(calibration, Optional.empty()) + ResultTable.savedIn(given(out)), content);
  }
}
