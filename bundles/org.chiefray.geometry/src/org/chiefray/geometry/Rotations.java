package org.chiefray.geometry;

import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/** Rotation vectors: the axis, scaled by the angle in radians. */
public final class Rotations {
  private static final double SMALL_ANGLE_RAD = 1e-4;

  private Rotations() {}

  /** Turns a vector by Rodrigues' formula. */
  public static Point3 rotate(Point3 rotation, Point3 vector) {
    double angle = rotation.length();
    Point3 once = rotation.cross(vector);
    double sinc = angle < SMALL_ANGLE_RAD ? 1 - angle * angle / 6 : Math.sin(angle) / angle;
    return vector.plus(once.times(sinc)).plus(rotation.cross(once).times(versineOverSquare(angle)));
  }

  /** The pose that is {@code pose} turned about its own origin, with that origin put elsewhere. */
  public static Pose turned(Pose pose, Point3 rotation, Point3 originMm) {
    return new Pose(
        rotate(rotation, pose.xAxis()),
        rotate(rotation, pose.yAxis()),
        rotate(rotation, pose.zAxis()),
        originMm);
  }

  /** The pose with a given rotation vector and origin. */
  public static Pose pose(Point3 rotation, Point3 originMm) {
    return turned(new Pose(unit(0), unit(1), unit(2), originMm), rotation, originMm);
  }

  /**
   * The spin that one component of a rotation vector causes: a turned vector v changes by spin x v
   * per radian. These are the columns of the left Jacobian of SO(3).
   */
  public static Point3 spin(Point3 rotation, int component) {
    double angle = rotation.length();
    double cubic =
        angle < SMALL_ANGLE_RAD ? 1.0 / 6 : (angle - Math.sin(angle)) / (angle * angle * angle);
    Point3 once = rotation.cross(unit(component));
    return unit(component)
        .plus(once.times(versineOverSquare(angle)))
        .plus(rotation.cross(once).times(cubic));
  }

  /** The unit vector along x (0), y (1) or z (2). */
  public static Point3 unit(int component) {
    return new Point3(component == 0 ? 1 : 0, component == 1 ? 1 : 0, component == 2 ? 1 : 0);
  }

  private static double versineOverSquare(double angle) {
    double half = angle < SMALL_ANGLE_RAD ? 0.5 : Math.sin(angle / 2) / angle;
    return 2 * half * half;
  }
}
