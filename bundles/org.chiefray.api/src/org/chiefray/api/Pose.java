package org.chiefray.api;

/**
 * Where a frame lies, as its axes and origin in the projector's frame (x right, y down, z forward).
 * The axes are the columns of R, and the origin is t, in X_projector = R X + t.
 */
public record Pose(Point3 xAxis, Point3 yAxis, Point3 zAxis, Point3 originMm) {
  /** Carries a point of this frame into the projector's. */
  public Point3 apply(Point3 localMm) {
    return xAxis
        .times(localMm.x())
        .plus(yAxis.times(localMm.y()))
        .plus(zAxis.times(localMm.z()))
        .plus(originMm);
  }

  /** Carries a point of this frame's plane z = 0 into the projector's frame. */
  public Point3 apply(Point2 planeMm) {
    return apply(new Point3(planeMm.x(), planeMm.y(), 0));
  }
}
