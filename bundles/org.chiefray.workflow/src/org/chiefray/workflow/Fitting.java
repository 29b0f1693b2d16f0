package org.chiefray.workflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.chiefray.geometry.Statistics;

/** The last stage of every method: choose the outliers, solve, and judge the fit. */
public final class Fitting {
  private static final double MOST_EXCLUDED_SHARE = 0.15;

  /** An error past this share of the panel's diagonal is weak; past ten times that, wrong. */
  private static final double WEAK_RMS_SHARE = 0.001;

  /** Distortion is reported if fitting it moves the intrinsics by so many of their deviations. */
  private static final double DISTORTION_SIGMAS = 6;

  private final Configured<Solver> solver;
  private final Configured<OutlierStrategy> outliers;
  private final Progress progress;
  private final Map<Problem, Solution> solved = new HashMap<>();

  /** Uses the recipe's solver and outlier strategy. */
  public Fitting(Recipe recipe, Services services, Progress progress) {
    solver = recipe.configure(Solver.class, services);
    outliers = recipe.configure(OutlierStrategy.class, services);
    this.progress = progress;
  }

  /**
   * Solves a problem.
   *
   * @param earlier the services and inputs of the stages before this one
   * @param earlierWarnings what those stages had to say
   */
  public Calibration fit(
      Problem problem, List<String> planeUnits, Provenance earlier, List<String> earlierWarnings) {
    progress.report("Solving", 0, 2);
    Problem kept =
        problem.excluding(
            outliers.service().select(problem, this::solve, outliers.settings(), progress));
    Solution solution = solve(kept);
    progress.report("Solving", 1, 2);
    List<String> warnings = new ArrayList<>(earlierWarnings);
    warnings.addAll(solution.warnings());
    judgeErrors(kept, solution).ifPresent(warnings::add);
    judgeExclusions(kept).ifPresent(warnings::add);
    judgeDistortion(kept, solution).ifPresent(warnings::add);
    progress.report("Solving", 2, 2);
    List<Configured<?>> all = new ArrayList<>(earlier.services());
    all.add(solver);
    all.add(outliers);
    return new Calibration(
        kept,
        solution,
        planeUnits,
        new Provenance(earlier.command(), earlier.inputs(), earlier.recipe(), all),
        warnings);
  }

  private Solution solve(Problem problem) {
    return solved.computeIfAbsent(
        problem, asked -> solver.service().solve(asked, solver.settings(), progress));
  }

  private static Optional<String> judgeErrors(Problem problem, Solution solution) {
    double rmsPx = Statistics.rms(Calibration.distancesPx(problem, solution));
    double weakPx =
        Math.max(1, WEAK_RMS_SHARE * Math.hypot(problem.panel().width(), problem.panel().height()));
    if (!(rmsPx < 10 * weakPx)) {
      throw new ChiefrayException(
          String.format(
              Locale.ROOT,
              "No projector fits these points: the best misses them by %.0f px.",
              rmsPx),
          "Check that each point belongs to its pixel, that every plane is flat, and that nothing moved.");
    }
    return rmsPx < weakPx
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The fit misses its points by %.1f px, which is much. Check that keystone correction is off and that every plane is flat, or fit --distortion k1k2.",
                rmsPx));
  }

  private static Optional<String> judgeExclusions(Problem problem) {
    int total = problem.observations().size();
    return problem.excluded().size() <= MOST_EXCLUDED_SHARE * total
        ? Optional.empty()
        : Optional.of(
            problem.excluded().size()
                + " of "
                + total
                + " points were left out. So many point to a fault in the model or the rig, not to noise: look at where they lie.");
  }

  /** Unmodelled distortion barely raises the error, yet moves the principal point far. */
  private Optional<String> judgeDistortion(Problem problem, Solution plain) {
    if (problem.distortion() != DistortionModel.NONE) {
      return Optional.empty();
    }
    Solution bent;
    try {
      bent =
          solve(
              new Problem(
                  problem.panel(),
                  problem.planes(),
                  problem.observations(),
                  DistortionModel.K1K2,
                  problem.excluded()));
    } catch (ChiefrayException tooWeakToTell) {
      return Optional.empty();
    }
    Intrinsics a = plain.intrinsics();
    Intrinsics b = bent.intrinsics();
    double centreShiftPx = Math.hypot(a.cx() - b.cx(), a.cy() - b.cy());
    boolean moved =
        centreShiftPx > DISTORTION_SIGMAS * Math.hypot(bent.std().cx(), bent.std().cy())
            || Math.abs(a.fx() - b.fx()) > DISTORTION_SIGMAS * bent.std().fx();
    double plainPx = Statistics.rms(Calibration.distancesPx(problem, plain));
    double bentPx = Statistics.rms(Calibration.distancesPx(problem, bent));
    return !moved || bentPx > 0.9 * plainPx
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The lens seems to distort: fitting k1 and k2 lowers the error from %.2f to %.2f px and moves the principal point by %.1f px. Run again with --distortion k1k2.",
                plainPx,
                bentPx,
                centreShiftPx));
  }
}
