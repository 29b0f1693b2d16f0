package org.chiefray.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The shape of a cloud of points.
 *
 * @param lengthMm the RMS distance from the centre along the longest principal axis
 * @param widthMm the same along the second
 * @param thicknessMm the same along the shortest, which is the normal
 */
record Spread(Point3 centreMm, double lengthMm, double widthMm, double thicknessMm, Point3 normal) {

  static Spread of(List<Point3> points) {
    Point3 centre =
        points.stream().reduce(new Point3(0, 0, 0), Point3::plus).times(1.0 / points.size());
    DMatrixRMaj offsets = new DMatrixRMaj(Math.max(3, points.size()), 3);
    for (int i = 0; i < points.size(); i++) {
      Point3 offset = points.get(i).minus(centre).times(1 / Math.sqrt(points.size()));
      System.arraycopy(
          new double[] {offset.x(), offset.y(), offset.z()}, 0, offsets.data, 3 * i, 3);
    }
    var svd = DecompositionFactory_DDRM.svd(offsets.numRows, 3, false, true, true);
    if (!svd.decompose(offsets)) {
      return new Spread(centre, 0, 0, 0, Rotations.unit(2));
    }
    double[] sizes = svd.getSingularValues();
    List<Integer> rising =
        IntStream.range(0, 3).boxed().sorted(Comparator.comparingDouble(i -> sizes[i])).toList();
    DMatrixRMaj axes = svd.getV(null, false);
    int least = rising.get(0);
    return new Spread(
        centre,
        sizes[rising.get(2)],
        sizes[rising.get(1)],
        sizes[least],
        new Point3(axes.get(0, least), axes.get(1, least), axes.get(2, least)));
  }

  /** The RMS distance from the centre. */
  double radiusMm() {
    return new Point3(lengthMm, widthMm, thicknessMm).length();
  }
}
