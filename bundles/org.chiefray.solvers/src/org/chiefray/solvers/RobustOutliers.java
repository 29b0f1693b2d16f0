package org.chiefray.solvers;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Parameter;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Residual;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.geometry.Statistics;
import org.osgi.service.component.annotations.Component;

/**
 * Excludes what a fit misses by far more than its median miss. Each round judges all observations
 * afresh, so one that an earlier, worse fit missed comes back.
 */
@Component(service = OutlierStrategy.class)
public final class RobustOutliers implements OutlierStrategy {
  /** The default leaves room for noise that varies threefold over the field. */
  private static final Parameter<Double> CUTOFF =
      Parameter.number(
          "cutoff",
          5,
          2,
          100,
          "",
          "Exclude a point whose error is this many times the median error");

  private static final Parameter<Double> FLOOR =
      Parameter.number("floor", 0.1, 0, 100, "px", "Keep every point whose error is below this");

  private static final int MAX_ROUNDS = 4;

  @Override
  public String id() {
    return "robust";
  }

  @Override
  public String label() {
    return "Exclude points far above the median error";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CUTOFF, FLOOR);
  }

  @Override
  public Set<Integer> select(
      Problem problem, Function<Problem, Solution> solver, Settings settings, Progress progress) {
    Candidates candidates = new Candidates(problem);
    Set<Integer> excluded = candidates.above(1, GrossErrors.scores(problem, candidates, progress));
    for (int round = 0; round < MAX_ROUNDS; round++) {
      progress.checkCancelled();
      progress.report("Excluding outliers", round, MAX_ROUNDS);
      double[] errorsPx =
          solver.apply(problem.excluding(excluded)).residuals().stream()
              .mapToDouble(Residual::rmsPx)
              .toArray();
      double limitPx =
          Math.max(
              settings.get(FLOOR),
              settings.get(CUTOFF) * Statistics.median(candidates.pick(errorsPx)));
      Set<Integer> next = candidates.above(limitPx, errorsPx);
      if (next.equals(excluded)) {
        break;
      }
      excluded = next;
    }
    progress.report("Excluding outliers", MAX_ROUNDS, MAX_ROUNDS);
    return excluded;
  }
}
