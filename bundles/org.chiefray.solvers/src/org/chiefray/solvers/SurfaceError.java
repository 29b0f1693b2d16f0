package org.chiefray.solvers;

import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Slopes;

/** The paper's measure of error: on the surface where the light lands. */
final class SurfaceError {
  private SurfaceError() {}

  /**
   * How far from the last hit the pixel's chief ray meets that hit's plane, in the plane's unit.
   */
  static double mm(Intrinsics intrinsics, Pose lastPlane, Observation observation) {
    Point2 slope = Slopes.of(intrinsics, observation.projectorPx());
    Point3 direction = new Point3(slope.x(), slope.y(), 1);
    double depthMm = lastPlane.zAxis().dot(lastPlane.originMm()) / lastPlane.zAxis().dot(direction);
    return direction
        .times(depthMm)
        .minus(lastPlane.apply(observation.lastHit().planeMm()))
        .length();
  }
}
