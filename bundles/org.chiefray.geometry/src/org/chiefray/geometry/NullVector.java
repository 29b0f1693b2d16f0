package org.chiefray.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Solves a homogeneous linear system. */
public final class NullVector {
  private static final double RANK_TOLERANCE = 1e-10;

  private NullVector() {}

  /**
   * The unit x that makes |A x| least, for an A with at least as many rows as columns.
   *
   * @return empty if more than one direction does so
   */
  public static Optional<double[]> of(DMatrixRMaj matrix) {
    int size = matrix.numCols;
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, size, false, true, true);
    if (MatrixFeatures_DDRM.hasUncountable(matrix) || !svd.decompose(matrix.copy())) {
      return Optional.empty();
    }
    double[] values = svd.getSingularValues();
    List<Integer> rising =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    if (values[rising.get(1)] <= RANK_TOLERANCE * values[rising.get(size - 1)]) {
      return Optional.empty();
    }
    DMatrixRMaj v = svd.getV(null, false);
    return Optional.of(
        IntStream.range(0, size).mapToDouble(row -> v.get(row, rising.get(0))).toArray());
  }
}
