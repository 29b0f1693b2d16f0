package org.chiefray.workflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.api.Solution;
import org.chiefray.geometry.Statistics;
import org.chiefray.trust.Audit;

/**
 * A result, with what it was made from.
 *
 * @param problem the observations, less any flaw of the rig that was solved for, and which of them
 *     were excluded
 * @param solution for a rig, its deviations cover noise and the rig's tolerances
 * @param planeUnits for each plane, the unit of its points and of its pose
 */
public record Calibration(
    Problem problem,
    Solution solution,
    List<String> planeUnits,
    Provenance provenance,
    List<String> warnings,
    Audit audit,
    Misregistration misregistration) {
  /** Copies the lists. */
  public Calibration {
    planeUnits = List.copyOf(planeUnits);
    warnings = List.copyOf(warnings);
  }

  public Intrinsics intrinsics() {
    return solution.intrinsics();
  }

  /** The part of the deviations that is noise. Of plain points, that is all of them. */
  public Intrinsics noiseStd() {
    return audit.budget().shares().size() > 1 ? audit.budget().noise() : solution.std();
  }

  /** The same with these warnings in place of its own. */
  public Calibration withWarnings(List<String> others) {
    return new Calibration(
        problem, solution, planeUnits, provenance, others, audit, misregistration);
  }

  /** The number of observations in the fit. */
  public int used() {
    return problem.observations().size() - problem.excluded().size();
  }

  /** The mean distance on the panel between model and measurement. */
  public double meanPx() {
    return Arrays.stream(distancesPx(problem, solution)).average().orElse(0);
  }

  /** The root mean square of the same distances. */
  public double rmsPx() {
    return Statistics.rms(distancesPx(problem, solution));
  }

  static double[] distancesPx(Problem problem, Solution solution) {
    return IntStream.range(0, problem.observations().size())
        .filter(index -> !problem.excluded().contains(index))
        .mapToObj(solution.residuals()::get)
        .flatMap(residual -> residual.errorsPx().stream())
        .mapToDouble(Point2::length)
        .toArray();
  }
}
