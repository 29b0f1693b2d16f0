package org.chiefray.geometry;

import java.util.Optional;

/**
 * A symmetric positive matrix as U D U', with the last unknown eliminated first and zeros skipped.
 * Poses touch only the intrinsics before them, so hundreds of them cause no fill-in, where EJML's
 * dense Cholesky would take cubic time.
 */
final class SparseFactors {
  /** As a share of the diagonal entry, so that one limit serves unknowns of any unit. */
  private static final double SMALLEST_PIVOT = 1e-14;

  private final double[][] lower;

  private SparseFactors(double[][] lower) {
    this.lower = lower;
  }

  /**
   * Empty if the matrix is singular or not finite.
   *
   * @param triangle row i holds the entries up to the diagonal; it is left unchanged
   * @param damping the share by which to raise the diagonal
   */
  static Optional<SparseFactors> of(double[][] triangle, double damping) {
    double[][] lower = new double[triangle.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = triangle[i].clone();
      lower[i][i] *= 1 + damping;
    }
    for (int k = lower.length - 1; k >= 0; k--) {
      double[] row = lower[k];
      if (!(row[k] > SMALLEST_PIVOT * triangle[k][k])) {
        return Optional.empty();
      }
      for (int i = k - 1; i >= 0; i--) {
        if (row[i] != 0) {
          double factor = row[i] / row[k];
          for (int j = 0; j <= i; j++) {
            lower[i][j] -= factor * row[j];
          }
          row[i] = factor;
        }
      }
    }
    return Optional.of(new SparseFactors(lower));
  }

  double[] solve(double[] right) {
    double[] x = right.clone();
    for (int k = x.length - 1; k >= 0; k--) {
      for (int i = 0; i < k; i++) {
        x[i] -= lower[k][i] * x[k];
      }
    }
    for (int k = 0; k < x.length; k++) {
      x[k] /= lower[k][k];
      for (int i = 0; i < k; i++) {
        x[k] -= lower[k][i] * x[i];
      }
    }
    return x;
  }
}
