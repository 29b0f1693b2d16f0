package org.chiefray.trust;

import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.geometry.NormalEquations;
import org.ejml.data.DMatrixRMaj;

/**
 * How two fits differ that each see half of the observations. It tests the stated noise; a flaw of
 * the whole rig is in both halves alike.
 *
 * @param focalPx the larger difference of a focal length
 * @param centrePx the distance between the principal points
 * @param deviations the largest difference of the four, over what noise should make it
 */
public record SplitHalf(double focalPx, double centrePx, double deviations) {
  private static final int COMPARED = 4;

  /** Empty if a half does not fix the lens. */
  static Optional<SplitHalf> of(LinearFit fit, Terms terms) {
    double[] difference = new double[COMPARED];
    double[] variance = new double[COMPARED];
    for (int i = 0; i < 2; i++) {
      int half = i;
      NormalEquations equations =
          fit.holding(fit.equations(row -> LinearFit.group(row, 2) == half), terms);
      Optional<DMatrixRMaj> covariance = equations.covariance(COMPARED);
      if (covariance.isEmpty()) {
        return Optional.empty();
      }
      double[] step = fit.solved(equations);
      for (int k = 0; k < COMPARED; k++) {
        difference[k] += half == 0 ? step[k] : -step[k];
        variance[k] += covariance.get().get(k, k);
      }
    }
    return Optional.of(
        new SplitHalf(
            Math.max(Math.abs(difference[0]), Math.abs(difference[1])),
            Math.hypot(difference[2], difference[3]),
            IntStream.range(0, COMPARED)
                .mapToDouble(k -> Math.abs(difference[k]) / Math.sqrt(variance[k]))
                .max()
                .orElseThrow()));
  }
}
