package org.chiefray.solvers;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Problem;
import org.chiefray.api.Solution;

/** Refuses a fit that the planes do not fix, and warns of one that they fix only weakly. */
final class Degeneracy {
  private static final double WEAK_FOCAL_SHARE = 0.01;
  private static final double WEAK_CENTRE_SHARE = 0.015;
  private static final double POOR_FIT_PX = 2;

  private Degeneracy() {}

  /**
   * The same solution, with warnings added.
   *
   * @throws ChiefrayException if the solution cannot be trusted at all
   */
  static Solution checked(Problem problem, Solution solution) {
    Intrinsics k = solution.intrinsics();
    Intrinsics std = solution.std();
    double focalShare = Math.max(std.fx() / k.fx(), std.fy() / k.fy());
    double centreShare = Math.max(std.cx() / k.fx(), std.cy() / k.fy());
    Tilts tilts = Tilts.of(problem.planes(), solution.planePoses());
    Optional<String> poorFit = poorFit(problem, solution);
    if (tilts.allParallel() && poorFit.isEmpty()) {
      throw notFixed(tilts);
    }
    // Noise makes like planes seem to differ, which feigns a certainty that grows with their
    // number.
    double limit = Math.min(0.08, 0.2 / Math.sqrt(problem.planes().size()));
    if (tilts.allParallel()
        || !(k.fx() > 0 && k.fy() > 0 && Math.max(focalShare, centreShare) < limit)) {
      ChiefrayException refusal = notFixed(problem);
      throw poorFit
          .map(
              fit ->
                  new ChiefrayException(
                      "The points do not fix the lens. " + fit,
                      "Check that plane for wrong points. " + refusal.nextStep()))
          .orElse(refusal);
    }
    Set<String> warnings = new LinkedHashSet<>(solution.warnings());
    poorFit.ifPresent(
        fit ->
            warnings.add(
                fit
                    + " Check that plane for wrong points, fit distortion, and turn keystone correction off."));
    if (focalShare > WEAK_FOCAL_SHARE || centreShare > WEAK_CENTRE_SHARE) {
      warnings.add(
          "The planes fix the lens only weakly: the focal length to "
              + Wording.number(100 * focalShare)
              + " % and the principal point to "
              + Wording.number(Math.max(std.cx(), std.cy()))
              + " px (one standard deviation). "
              + tilts.advice());
    }
    return new Solution(
        k,
        std,
        solution.planePoses(),
        solution.residuals(),
        List.copyOf(warnings),
        solution.lens());
  }

  /** For a fit whose covariance is singular. */
  static ChiefrayException notFixed(Problem problem) {
    return notFixed(Tilts.roughly(problem));
  }

  /** For a fit that found no minimum. */
  static ChiefrayException notConverged(Problem problem) {
    Tilts tilts = Tilts.roughly(problem);
    return new ChiefrayException(
        "The fit did not converge. " + tilts.finding(),
        tilts.advice() + " Also check for wrong points.");
  }

  private static ChiefrayException notFixed(Tilts tilts) {
    return new ChiefrayException(
        "The planes do not fix the focal length and principal point. " + tilts.finding(),
        tilts.advice());
  }

  private static Optional<String> poorFit(Problem problem, Solution solution) {
    double[] squares = new double[problem.planes().size()];
    int[] counts = new int[squares.length];
    for (int i = 0; i < problem.observations().size(); i++) {
      if (!problem.excluded().contains(i)) {
        // An observation counts for its first plane: of a rig, the mask and not the scanner.
        int plane = problem.observations().get(i).hits().get(0).plane();
        squares[plane] += Math.pow(solution.residuals().get(i).rmsPx(), 2);
        counts[plane]++;
      }
    }
    IntToDoubleFunction rmsPx = plane -> Math.sqrt(squares[plane] / Math.max(1, counts[plane]));
    return IntStream.range(0, squares.length)
        .filter(plane -> rmsPx.applyAsDouble(plane) > POOR_FIT_PX)
        .boxed()
        .max(Comparator.comparingDouble(rmsPx::applyAsDouble))
        .map(
            plane ->
                "The fit misses the points of "
                    + Wording.list(List.of(problem.planes().get(plane)))
                    + " by "
                    + Wording.number(rmsPx.applyAsDouble(plane))
                    + " px RMS.");
  }
}
