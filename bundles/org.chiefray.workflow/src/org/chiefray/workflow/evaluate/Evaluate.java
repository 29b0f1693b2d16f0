package org.chiefray.workflow.evaluate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.ScanFolder;
import org.chiefray.project.CalibrationFile;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.board.BoardInput;

/**
 * The dot test, from files.
 *
 * @param pose the photographs of the patterns on the board, in one pose
 * @param calibrations one or two, ours or another tool's
 * @param dotPhotographs none, or one for each calibration
 * @param panel for calibrations that state no size
 */
public record Evaluate(
    Path pose,
    Board board,
    Anchors anchors,
    List<Path> calibrations,
    List<Path> dotPhotographs,
    Optional<PanelSize> panel) {
  /** A test that has been run. */
  public record Result(DotTest test, Evaluation evaluation) {}

  /** Refuses counts that do not go together. */
  public Evaluate {
    calibrations = List.copyOf(calibrations);
    dotPhotographs = List.copyOf(dotPhotographs);
    if (calibrations.isEmpty()
        || calibrations.size() > 2
        || !dotPhotographs.isEmpty() && dotPhotographs.size() != calibrations.size()) {
      throw new ChiefrayException(
          calibrations.size()
              + " calibrations and "
              + dotPhotographs.size()
              + " photographs of dots do not go together.",
          "Give one or two calibrations, and --dots once for each or not at all.");
    }
  }

  /** Writes nothing; see {@link EvaluationFiles}. */
  public Result run(Recipe recipe, Services services, Progress progress) {
    PanelSize size = CalibrationFile.read(calibrations.get(0), panel).panel();
    List<DotTest.Entrant> entrants =
        calibrations.stream()
            .map(
                file ->
                    new DotTest.Entrant(
                        file.toString(),
                        CalibrationFile.read(file, Optional.of(size)).intrinsics()))
            .toList();
    List<Frame> photographs = dotPhotographs.stream().map(Evaluate::photograph).toList();
    BoardInput input = BoardInput.open(List.of(pose), size, recipe, services);
    if (input.poses().size() != 1) {
      throw input.poses().isEmpty()
          ? input.skipped().get(0).reason()
          : new ChiefrayException(
              pose + " holds " + input.poses().size() + " poses.", "Give the folder of one.");
    }
    DotTest test = new DotTest(board, input.poses().get(0), anchors, entrants, progress);
    Evaluation found = photographs.isEmpty() ? test.byCodes() : test.byPhotographs(photographs);
    List<String> warnings =
        Stream.concat(input.notes().stream(), found.warnings().stream()).toList();
    return new Result(
        test,
        new Evaluation(
            found.anchors(), found.corners(), found.misses(), found.photographed(), warnings));
  }

  private static Frame photograph(Path file) {
    List<Frame> frames = ScanFolder.frames(file);
    if (frames.size() != 1) {
      throw new ChiefrayException(
          file + " holds " + frames.size() + " pictures.", "Give --dots one photograph.");
    }
    return frames.get(0);
  }
}
