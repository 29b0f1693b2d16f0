package org.chiefray.api;

/** A point or an offset in a plane. The name that holds it gives its frame and unit. */
public record Point2(double x, double y) {
  public Point2 plus(Point2 other) {
    return new Point2(x + other.x, y + other.y);
  }

  public Point2 minus(Point2 other) {
    return new Point2(x - other.x, y - other.y);
  }

  public Point2 times(double factor) {
    return new Point2(x * factor, y * factor);
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distanceTo(Point2 other) {
    return minus(other).length();
  }
}
