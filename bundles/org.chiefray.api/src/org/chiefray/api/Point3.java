package org.chiefray.api;

/** A point or a direction in space. The name that holds it gives its frame and unit. */
public record Point3(double x, double y, double z) {
  public Point3 plus(Point3 other) {
    return new Point3(x + other.x, y + other.y, z + other.z);
  }

  public Point3 minus(Point3 other) {
    return new Point3(x - other.x, y - other.y, z - other.z);
  }

  public Point3 times(double factor) {
    return new Point3(x * factor, y * factor, z * factor);
  }

  public double dot(Point3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Point3 cross(Point3 other) {
    return new Point3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }
}
