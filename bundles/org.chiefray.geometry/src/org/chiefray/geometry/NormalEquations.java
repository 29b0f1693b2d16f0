package org.chiefray.geometry;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /** The same for a few coefficients, whose unknowns are listed in rising order. */
  public void add(int[] unknowns, double[] coefficients, double value, double weight) {
    for (int i = 0; i < unknowns.length; i++) {
      double weighted = weight * coefficients[i];
      right[unknowns[i]] += weighted * value;
      double[] row = lower[unknowns[i]];
      for (int j = 0; j <= i; j++) {
        row[unknowns[j]] += weighted * coefficients[j];
      }
    }
    sumOfSquares += weight * value * value;
  }

  /** Equations that can be added to without changing these. */
  public NormalEquations copy() {
    NormalEquations copy = new NormalEquations(size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(lower[i], 0, copy.lower[i], 0, i + 1);
    }
    System.arraycopy(right, 0, copy.right, 0, size);
    copy.sumOfSquares = sumOfSquares;
    return copy;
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
    return covarianceRows(first)
        .map(
            rows ->
                new DMatrixRMaj(
                    Arrays.stream(rows)
                        .map(row -> Arrays.copyOf(row, first))
                        .toArray(double[][]::new)));
  }

  /** The first few rows of {@link #covariance()}, whole. */
  public Optional<double[][]> covarianceRows(int first) {
    return SparseFactors.of(lower, 0)
        .map(
            factors ->
                IntStream.range(0, first)
                    .mapToObj(
                        i -> {
                          double[] unit = new double[size];
                          unit[i] = 1;
                          return factors.solve(unit);
                        })
                    .toArray(double[][]::new));
  }
}
