package org.chiefray.api;

/** Lens distortion in OpenCV's model and order. */
public record Distortion(double k1, double k2, double p1, double p2, double k3) {
  /** A lens that keeps straight lines straight. */
  public static final Distortion NONE = new Distortion(0, 0, 0, 0, 0);

  /** Where an ideal slope (x/z, y/z) appears. */
  public Point2 apply(Point2 slope) {
    double x = slope.x();
    double y = slope.y();
    double r2 = x * x + y * y;
    double radial = 1 + r2 * (k1 + r2 * (k2 + r2 * k3));
    return new Point2(
        x * radial + 2 * p1 * x * y + p2 * (r2 + 2 * x * x),
        y * radial + 2 * p2 * x * y + p1 * (r2 + 2 * y * y));
  }
}
