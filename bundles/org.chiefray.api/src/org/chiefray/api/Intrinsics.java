package org.chiefray.api;

/** Focal lengths and principal point in pixels, with distortion. The point may be off the panel. */
public record Intrinsics(double fx, double fy, double cx, double cy, Distortion distortion) {
  /** The pixel that sends light along a slope (x/z, y/z). */
  public Point2 pixelOf(Point2 slope) {
    Point2 distorted = distortion.apply(slope);
    return new Point2(fx * distorted.x() + cx, fy * distorted.y() + cy);
  }

  /** The pixel whose chief ray meets a point of the projector's frame. */
  public Point2 project(Point3 projectorMm) {
    return pixelOf(
        new Point2(projectorMm.x() / projectorMm.z(), projectorMm.y() / projectorMm.z()));
  }
}
