package org.chiefray.workflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.api.Solution;
import org.chiefray.geometry.Statistics;

/**
 * A result, with what it was made from.
 *
 * @param problem the observations, and which of them were excluded
 * @param planeUnits for each plane, the unit of its points and of its pose
 */
public record Calibration(
    Problem problem,
    Solution solution,
    List<String> planeUnits,
    Provenance provenance,
    List<String> warnings) {
  /** Copies the lists. */
  public Calibration {
    planeUnits = List.copyOf(planeUnits);
    warnings = List.copyOf(warnings);
  }

  public Intrinsics intrinsics() {
    return solution.intrinsics();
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
