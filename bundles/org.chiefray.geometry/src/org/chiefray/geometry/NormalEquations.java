package org.chiefray.geometry;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/** Weighted linear least squares with few unknowns, summed one equation at a time. */
public final class NormalEquations {
  private static final double SMALLEST_PIVOT = 1e-7;

  private final int size;
  private final double[] upper;
  private final double[] right;
  private double sumOfSquares;

  public NormalEquations(int unknowns) {
    size = unknowns;
    upper = new double[size * size];
    right = new double[size];
  }

  /** Adds {@code coefficients . x = value}. The array is not kept, and zeros in it are cheap. */
  public void add(double[] coefficients, double value, double weight) {
    for (int i = 0; i < size; i++) {
      double weighted = weight * coefficients[i];
      if (weighted != 0) {
        right[i] += weighted * value;
        for (int j = i; j < size; j++) {
          upper[i * size + j] += weighted * coefficients[j];
        }
      }
    }
    sumOfSquares += weight * value * value;
  }

  /** Adds {@code x[unknown] = value}. */
  public void addPrior(int unknown, double value, double weight) {
    upper[unknown * size + unknown] += weight;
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
    return solveFor(new DMatrixRMaj(right), damping).map(DMatrixRMaj::getData);
  }

  /** The unknowns' covariance if each weight is an inverse variance. Empty if one is left free. */
  public Optional<DMatrixRMaj> covariance() {
    return solveFor(CommonOps_DDRM.identity(size), 0);
  }

  private Optional<DMatrixRMaj> solveFor(DMatrixRMaj columns, double damping) {
    // A unit diagonal lets one pivot limit serve unknowns of any unit.
    double[] scale =
        IntStream.range(0, size).mapToDouble(i -> 1 / Math.sqrt(upper[i * size + i])).toArray();
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        double entry = upper[i * size + j] * scale[i] * scale[j] + (i == j ? damping : 0);
        matrix.set(i, j, entry);
        matrix.set(j, i, entry);
      }
    }
    var cholesky = DecompositionFactory_DDRM.chol(size, true);
    if (MatrixFeatures_DDRM.hasUncountable(matrix) || !cholesky.decompose(matrix.copy())) {
      return Optional.empty();
    }
    DMatrixRMaj factor = cholesky.getT(null);
    var solver = LinearSolverFactory_DDRM.chol(size);
    if (IntStream.range(0, size).anyMatch(i -> factor.get(i, i) < SMALLEST_PIVOT)
        || !solver.setA(matrix)) {
      return Optional.empty();
    }
    DMatrixRMaj solution = columns.createLike();
    CommonOps_DDRM.multRows(scale, columns);
    solver.solve(columns, solution);
    CommonOps_DDRM.multRows(scale, solution);
    return Optional.of(solution);
  }
}
