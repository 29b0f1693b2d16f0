package org.chiefray.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.evaluate.Anchors;
import org.chiefray.workflow.evaluate.Evaluate;
import org.chiefray.workflow.evaluate.EvaluationFiles;
import org.chiefray.workflow.evaluate.EvaluationText;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The paper's dot test. */
@Command(
    name = "evaluate",
    header = "Measure how far a calibration's light misses the corners of a board.",
    description =
        "Takes the pose from four corners and aims dots at the others. The Gray codes' photographs show where they land. To measure the dots themselves, project project-dots-N.png, photograph it, and run again with --dots. Two calibrations get a paired t-test.",
    footer = {
      "",
      "Example:",
      "  chiefray evaluate board-photos rig.json board.json --board 9x7 --square 25 --out dots"
    })
final class EvaluateCommand extends Action {

  @Parameters(
      index = "0",
      paramLabel = "POSE_DIR",
      description =
          "Photographs of the patterns on a board, in a pose that no calibration has used.")
  @Nullable
  Path pose;

  @Parameters(
      index = "1..*",
      arity = "1..2",
      paramLabel = "CALIBRATION",
      description = "One or two calibrations: ours, OpenCV's or ROS's.")
  List<Path> calibrations = new ArrayList<>();

  @Mixin BoardOptions board = new BoardOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for evaluation.json, misses.csv and the dots to project.")
  Optional<Path> out = Optional.empty();

  @Option(
      names = "--dots",
      paramLabel = "PHOTO",
      description = "A photograph of the projected dots; once for each calibration.")
  List<Path> dots = new ArrayList<>();

  @Option(
      names = "--anchors",
      paramLabel = "quarter|outer",
      description = "The four corners: of the top left quarter (default), or the outermost.")
  Anchors anchors = Anchors.QUARTER;

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "The resolution, if the first calibration does not state it.")
  Optional<PanelSize> panel = Optional.empty();

  @Mixin CodingOptions coding = new CodingOptions();
  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(board, coding, set);
    Evaluate job =
        usage(() -> new Evaluate(given(pose), board.board(), anchors, calibrations, dots, panel));
    Optional<ResultFolder> folder = out.map(ResultFolder::new);
    Evaluate.Result result = job.run(recipe, services(), progress);
    folder.ifPresent(kept -> EvaluationFiles.write(result, kept));
    return new Output(
        EvaluationText.table(result.evaluation())
            + result.evaluation().warnings().stream()
                .map(warning -> "Warning: " + warning + "\n")
                .collect(Collectors.joining())
            + out.map(ResultTable::savedIn).orElse(""),
        EvaluationFiles.json(result.evaluation()));
  }
}
