package org.chiefray.geometry;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Weighted linear least squares, summed one equation at a time. */
public final class NormalEquations {
  private final int size;
  private final double[][] lower;
  private final double[] right;
  private final int[] present;
  private double sumOfSquares;

  public NormalEquations(int unknowns) {
    size = unknowns;
    lower = new double[size][];
    Arrays.setAll(lower, i -> new double[i + 1]);
    right = new double[size];
    present = new int[size];
  }

  /** Adds {@code coefficients . x = value}. The array is not kept, and zeros in it are cheap. */
  public void add(double[] coefficients, double value, double weight) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (coefficients[i] != 0) {
        present[count++] = i;
        double weighted = weight * coefficients[i];
        right[i] += weighted * value;
        double[] row = lower[i];
        for (int j = 0; j < count; j++) {
          row[present[j]] += weighted * coefficients[present[j]];
        }
      }
    }
    sumOfSquares += weight * value * value;
  }

  /** Adds {@code x[unknown] = value}. */
  public void addPrior(int unknown, double value, double weight) {
    lower[unknown][unknown] += weight;
    right[unknown] += weight * value;
    sumOfSquares += weight * value * value;
  }

  /** The weighted sum of the squared values: the cost at x = 0. */
  public double sumOfSquares() {
    return sumOfSquares;
  }

  /** Empty if the equations leave an unknown free. */
  public Optional<double[]> solve() {
    return solveDamped(0);
  }

  /** Solves with each diagonal entry raised by a share of itself, as Marquardt does. */
  public Optional<double[]> solveDamped(double damping) {
    return SparseFactors.of(lower, damping)
        .map(factors -> factors.solve(right))
        .filter(x -> Arrays.stream(x).allMatch(Double::isFinite));
  }

  /** The unknowns' covariance if each weight is an inverse variance. Empty if one is left free. */
  public Optional<DMatrixRMaj> covariance() {
    return covariance(size);
  }

  /** The top left corner of {@link #covariance()}, for the first few unknowns. */
  public Optional<DMatrixRMaj> covariance(int first) {
    return SparseFactors.of(lower, 0).map(factors -> inverse(factors, first));
  }

  private DMatrixRMaj inverse(SparseFactors factors, int first) {
    DMatrixRMaj inverse = new DMatrixRMaj(first, first);
    for (int i = 0; i < first; i++) {
      double[] unit = new double[size];
      unit[i] = 1;
      System.arraycopy(factors.solve(unit), 0, inverse.data, i * first, first);
    }
    return inverse;
  }
}
