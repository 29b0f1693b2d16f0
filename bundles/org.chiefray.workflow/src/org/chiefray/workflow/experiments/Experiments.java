package org.chiefray.workflow.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.api.Solver;
import org.chiefray.imaging.Frame;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Preset;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.board.BoardInput;
import org.chiefray.workflow.board.CalibrateBoard;
import org.chiefray.workflow.board.PoseFrames;
import org.chiefray.workflow.board.Stage;
import org.chiefray.workflow.evaluate.Anchors;
import org.chiefray.workflow.evaluate.DotTest;
import org.chiefray.workflow.evaluate.Evaluation;

/**
 * Runs the paper's experiments.
 *
 * @param poses of the checkerboard, for each condition
 * @param recipe of which only the assignments and the pitch count
 */
public record Experiments(List<Condition> conditions, int poses, Recipe recipe) {
  private static final int LEAST_POSES = 3;
  private static final int STEPS = 5;

  /** Refuses a number of poses that gives no calibration. */
  public Experiments {
    conditions = List.copyOf(conditions);
    if (poses < LEAST_POSES || poses > BoardInput.MAX_POSES) {
      throw new ChiefrayException(
          "The board cannot have " + poses + " poses.",
          "Give " + LEAST_POSES + " to " + BoardInput.MAX_POSES + ".");
    }
  }

  /** Writes nothing; see {@link ExperimentFiles}. */
  public List<Outcome> run(Services services, Progress progress) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Condition condition : conditions) {
      String task = "Simulating " + condition.name();
      int before = STEPS * outcomes.size();
      outcomes.add(
          run(
              condition,
              services,
              step -> Stage.of(progress, task, before + step, STEPS * conditions.size())));
    }
    return outcomes;
  }

  private Outcome run(Condition condition, Services services, IntFunction<Progress> step) {
    IntFunction<Bench> bench = i -> new Bench(condition, recipe, services, step.apply(i));
    UnaryOperator<Recipe> asPaper = plain -> plain.withPreset(Preset.PAPER);
    Calibration rig = bench.apply(0).rig(asPaper);
    Optional<Figures> ellipse =
        condition
            .ellipse()
            .map(
                real ->
                    Figures.of(
                        bench
                            .apply(0)
                            .rig(
                                plain ->
                                    asPaper
                                        .apply(plain)
                                        .with(ServiceKind.CHIEF_RAY_EXTRACTOR, "ellipse"))));
    ExclusionCurve exclusions =
        ExclusionCurve.of(
            rig.problem(), asPaper.apply(recipe).configure(Solver.class, services), step.apply(0));
    Calibration precise = bench.apply(1).rig(plain -> plain);
    Calibration board = board(bench.apply(2), services, step.apply(2));
    List<DotTest.Entrant> entrants =
        List.of(
            new DotTest.Entrant("rig", rig.intrinsics()),
            new DotTest.Entrant("board", board.intrinsics()),
            new DotTest.Entrant("precise", precise.intrinsics()));
    Evaluation dots = dots(bench.apply(3), entrants, step.apply(3));
    List<String> warnings =
        Stream.of(rig.warnings(), precise.warnings(), board.warnings(), dots.warnings())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Outcome(
        condition,
        Figures.of(rig),
        Figures.of(precise),
        Figures.of(board),
        ellipse,
        StripeContrast.of(bench.apply(4), true, step.apply(4)),
        StripeContrast.of(bench.apply(4), false, step.apply(4)),
        exclusions,
        dots,
        warnings);
  }

  private Calibration board(Bench bench, Services services, Progress progress) {
    try (BoardStand stand = new BoardStand(bench)) {
      List<PoseFrames> frames =
          IntStream.range(0, poses)
              .mapToObj(pose -> bench.pose("pose " + pose, stand.at(pose)))
              .toList();
      return new CalibrateBoard(bench.board(), recipe, services, progress)
          .run(new BoardInput(List.of(), frames, List.of(), List.of()))
          .projector();
    }
  }

  /** On a pose that the board's calibration has not seen. */
  private Evaluation dots(Bench bench, List<DotTest.Entrant> entrants, Progress progress) {
    try (BoardStand stand = new BoardStand(bench)) {
      Supplier<AcquisitionDevice.Session> camera = stand.at(poses);
      DotTest test =
          new DotTest(
              bench.board(),
              bench.pose("the dot test", camera),
              Anchors.QUARTER,
              entrants,
              progress);
      return test.byPhotographs(
          IntStream.range(0, entrants.size())
              .<Frame>mapToObj(i -> new Bench.Shot(camera, test.dots(i)))
              .toList());
    }
  }
}
