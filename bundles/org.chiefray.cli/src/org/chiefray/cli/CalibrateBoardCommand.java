package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.board.BoardCalibration;
import org.chiefray.workflow.board.BoardInput;
import org.chiefray.workflow.board.BoardResultFiles;
import org.chiefray.workflow.board.CalibrateBoard;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The conventional method. */
@Command(
    name = "calibrate-board",
    header = "Calibrate from photographs of patterns on a checkerboard.",
    description =
        "Also calibrates the camera, and finds where it stands. A pose that cannot be used is skipped with the reason. Writes calibration.json, report.html and corners.csv.",
    footer = {
      "",
      "Example:",
      "  chiefray calibrate-board pose-* --projector 1024x768 --board 9x7 --square 25 --out result"
    })
final class CalibrateBoardCommand extends Action {
  @Parameters(
      paramLabel = "POSE_DIR",
      arity = "1..*",
      description =
          "A folder of photographs for each pose of the board, or the folder that holds those.")
  List<Path> poses = new ArrayList<>();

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
      description = "The folder for the results.")
  @Nullable
  Path out;

  @Mixin BoardOptions board = new BoardOptions();
  @Mixin CodingOptions coding = new CodingOptions();
  @Mixin FitOptions fit = new FitOptions();
  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(board, coding, fit, set);
    CalibrateBoard job = new CalibrateBoard(usage(board::board), recipe, services(), progress);
    ResultFolder folder = new ResultFolder(given(out));
    BoardCalibration result = job.run(BoardInput.open(poses, given(panel), recipe, services()));
    ObjectNode content = BoardResultFiles.json(result);
    BoardResultFiles.write(result, content, folder);
    return new Output(
        ResultTable.of(result.projector(), Optional.empty())
            + cameraLines(result)
            + ResultTable.savedIn(given(out)),
        content);
  }

  private static String cameraLines(BoardCalibration result) {
    StringBuilder lines =
        new StringBuilder(
            "Poses: "
                + result.poses().size()
                + " used, "
                + result.skipped().size()
                + " skipped.\n");
    result
        .camera()
        .ifPresent(
            camera -> {
              Intrinsics k = camera.intrinsics();
              lines.append(
                  String.format(
                      Locale.ROOT,
                      "Camera: fx %.1f, fy %.1f, cx %.1f, cy %.1f, k1 %.4f, k2 %.4f; %.3f px RMS.\n",
                      k.fx(),
                      k.fy(),
                      k.cx(),
                      k.cy(),
                      k.distortion().k1(),
                      k.distortion().k2(),
                      camera.rmsPx()));
            });
    result
        .stereo()
        .ifPresent(
            stereo ->
                lines.append(
                    String.format(
                        Locale.ROOT,
                        "Camera to projector: %.1f mm; %.3f px RMS.\n",
                        stereo.camera().originMm().length(),
                        stereo.rmsPx())));
    return lines.toString();
  }
}
