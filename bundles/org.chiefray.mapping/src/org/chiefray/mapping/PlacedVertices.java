package org.chiefray.mapping;

import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/** A mesh's vertices in one pose, as homogeneous ideal pixels (x, y, z), with z the depth in mm. */
final class PlacedVertices {
  static final int BEHIND = 16;

  final double[] x;
  final double[] y;
  final double[] z;

  /** x / z, clamped to the beam; meaningless for a vertex that is behind. */
  final float[] idealX;

  final float[] idealY;

  /** A bit for each side of the beam that the vertex is beyond, and {@link #BEHIND}. */
  final byte[] beyond;

  private final Mesh mesh;
  private final Intrinsics intrinsics;
  private final Boxes field;

  PlacedVertices(Mesh mesh, Intrinsics intrinsics, Boxes field) {
    this.mesh = mesh;
    this.intrinsics = intrinsics;
    this.field = field;
    x = new double[mesh.vertexCount()];
    y = x.clone();
    z = x.clone();
    idealX = new float[x.length];
    idealY = idealX.clone();
    beyond = new byte[x.length];
  }

  void place(Pose object) {
    Pose imaged =
        new Pose(
            imaged(object.xAxis()),
            imaged(object.yAxis()),
            imaged(object.zAxis()),
            imaged(object.originMm()));
    for (int i = 0; i < x.length; i++) {
      put(i, imaged.apply(mesh.vertexMm(i)));
    }
  }

  private void put(int i, Point3 point) {
    x[i] = point.x();
    y[i] = point.y();
    z[i] = point.z();
    idealX[i] = (float) Math.max(field.left[0], Math.min(field.right[0], x[i] / z[i]));
    idealY[i] = (float) Math.max(field.top[0], Math.min(field.bottom[0], y[i] / z[i]));
    beyond[i] =
        (byte)
            ((x[i] < field.left[0] * z[i] ? 1 : 0)
                | (x[i] > field.right[0] * z[i] ? 2 : 0)
                | (y[i] < field.top[0] * z[i] ? 4 : 0)
                | (y[i] > field.bottom[0] * z[i] ? 8 : 0)
                | (z[i] > 0 ? 0 : BEHIND));
  }

  private Point3 imaged(Point3 point) {
    return new Point3(
        intrinsics.fx() * point.x() + intrinsics.cx() * point.z(),
        intrinsics.fy() * point.y() + intrinsics.cy() * point.z(),
        point.z());
  }

  double leastDepthMm(int a, int b, int c) {
    return Math.min(z[a], Math.min(z[b], z[c]));
  }
}
