package org.chiefray.workflow.board;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Solver;
import org.chiefray.board.Board;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.DistortionChoice;
import org.chiefray.workflow.Fitting;
import org.chiefray.workflow.Provenance;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/** Photographs of a checkerboard in, the projector's and the camera's intrinsics out. */
public final class CalibrateBoard {
  private static final int LEAST_POSES = 2;
  private static final int ENOUGH_POSES = 4;
  private static final int MOST_REASONS = 3;

  private final Board board;
  private final Recipe recipe;
  private final Services services;
  private final Progress progress;

  public CalibrateBoard(Board board, Recipe recipe, Services services, Progress progress) {
    this.board = board;
    // Corners have no rays inside them for the thin-lens solver to use.
    this.recipe = recipe.orElse(ServiceKind.SOLVER, "zhang");
    this.services = services;
    this.progress = progress;
  }

  /** Skips each pose that cannot be used, and fails only if too few are left. */
  public BoardCalibration run(BoardInput input) {
    PoseChoice choice = new PoseChoice(input.skipped());
    for (int i = 0; i < input.poses().size(); i++) {
      choice.read(
          input.poses().get(i),
          board.corners(),
          Stage.of(progress, "Reading poses", i, input.poses().size()));
    }
    choice.dropMisfits(board.corners());
    if (choice.kept().size() < LEAST_POSES) {
      throw tooFew(choice.kept().size(), choice.skipped());
    }
    dropStrays(choice, input.poses().get(0).coding().sequence().panel());
    List<PoseReading> poses = choice.kept();
    Calibration fitted = fit(input, poses);
    CameraFit camera =
        CameraFit.of(
            board,
            poses,
            fitted,
            new Fitting(recipe.withDistortion(DistortionChoice.K1K2), services, progress));
    List<String> warnings =
        Stream.of(
                input.notes(),
                choice.warnings(board.corners()),
                fitted.warnings(),
                camera.warnings())
            .flatMap(List::stream)
            .toList();
    return new BoardCalibration(
        board,
        fitted.withWarnings(warnings),
        poses,
        choice.skipped(),
        camera.calibration(),
        camera.stereo());
  }

  private Calibration fit(BoardInput input, List<PoseReading> poses) {
    Coding coding = input.poses().get(0).coding();
    Problem problem =
        CornerProblem.ofProjector(
            board, poses, coding.sequence().panel(), recipe.distortion().first());
    Provenance provenance =
        new Provenance(
            "calibrate-board", input.inputs(), recipe, List.of(coding.source(), coding.decoder()));
    List<String> few =
        poses.size() < ENOUGH_POSES
            ? List.of(
                "With only "
                    + poses.size()
                    + " poses, a bowed board or a wrong pose would hardly show. Photograph five or more.")
            : List.of();
    return new Fitting(recipe, services, progress)
        .fit(problem, Collections.nCopies(poses.size(), "mm"), provenance, few);
  }

  private void dropStrays(PoseChoice choice, PanelSize panel) {
    StrayPose search =
        new StrayPose(board, panel, recipe.configure(Solver.class, services), progress);
    for (Optional<PoseReading> stray = search.among(choice.kept());
        stray.isPresent();
        stray = search.among(choice.kept())) {
      choice.drop(
          stray.get(),
          "Its corners do not fit the projector that the other poses show.",
          "Check that the board is flat and was held still.");
    }
  }

  private static ChiefrayException tooFew(int usable, List<SkippedPose> skipped) {
    String count =
        (usable == 0 ? "No pose" : "Only one pose")
            + " can be used, and "
            + LEAST_POSES
            + " is the least.";
    if (skipped.isEmpty()) {
      return new ChiefrayException(
          count, "Photograph the board in five or more tilts, each in a folder of its own.");
    }
    Map<String, SkippedPose> byAdvice = new LinkedHashMap<>();
    skipped.forEach(pose -> byAdvice.putIfAbsent(pose.reason().nextStep(), pose));
    String reasons =
        byAdvice.values().stream()
            .limit(MOST_REASONS)
            .map(pose -> pose.name() + ": " + pose.reason().problem())
            .collect(Collectors.joining(" "));
    return new ChiefrayException(
        count + " " + reasons, skipped.get(0).reason().nextStep(), skipped.get(0).reason());
  }
}
