package org.chiefray.geometry;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/** Inverts and chains poses, and gives their rotations in other forms. */
public final class Poses {
  /** The pose that moves nothing. */
  public static final Pose IDENTITY =
      new Pose(Rotations.unit(0), Rotations.unit(1), Rotations.unit(2), new Point3(0, 0, 0));

  /** A unit quaternion in Hamilton's convention, with w at least zero. */
  public record Quaternion(double w, double x, double y, double z) {}

  private Poses() {}

  /** Turns a direction, which the origin does not move. */
  public static Point3 turn(Pose pose, Point3 direction) {
    return pose.xAxis()
        .times(direction.x())
        .plus(pose.yAxis().times(direction.y()))
        .plus(pose.zAxis().times(direction.z()));
  }

  /** The way back. For a world's pose, these are the projector's axes and position in the world. */
  public static Pose inverse(Pose pose) {
    UnaryOperator<Point3> back =
        v -> new Point3(pose.xAxis().dot(v), pose.yAxis().dot(v), pose.zAxis().dot(v));
    return new Pose(
        back.apply(Rotations.unit(0)),
        back.apply(Rotations.unit(1)),
        back.apply(Rotations.unit(2)),
        back.apply(pose.originMm()).times(-1));
  }

  /** One pose followed by another. */
  public static Pose chain(Pose first, Pose second) {
    return new Pose(
        turn(second, first.xAxis()),
        turn(second, first.yAxis()),
        turn(second, first.zAxis()),
        second.apply(first.originMm()));
  }

  /** The pose's rotation. */
  public static Quaternion quaternion(Pose pose) {
    Point3 a = pose.xAxis();
    Point3 b = pose.yAxis();
    Point3 c = pose.zAxis();
    // Each row is the quaternion times four of one of its own terms. The longest loses no digits.
    double[][] rows = {
      {1 + a.x() + b.y() + c.z(), b.z() - c.y(), c.x() - a.z(), a.y() - b.x()},
      {b.z() - c.y(), 1 + a.x() - b.y() - c.z(), a.y() + b.x(), c.x() + a.z()},
      {c.x() - a.z(), a.y() + b.x(), 1 - a.x() + b.y() - c.z(), b.z() + c.y()},
      {a.y() - b.x(), c.x() + a.z(), b.z() + c.y(), 1 - a.x() - b.y() + c.z()}
    };
    int longest = 0;
    for (int i = 1; i < rows.length; i++) {
      longest = rows[i][i] > rows[longest][longest] ? i : longest;
    }
    double[] q = rows[longest];
    double scale = (q[0] < 0 ? -1 : 1) / Math.sqrt(Arrays.stream(q).map(term -> term * term).sum());
    return new Quaternion(q[0] * scale, q[1] * scale, q[2] * scale, q[3] * scale);
  }

  /** The axis of the pose's rotation, scaled by its angle in radians. */
  public static Point3 rotationVector(Pose pose) {
    Quaternion q = quaternion(pose);
    Point3 axis = new Point3(q.x(), q.y(), q.z());
    return axis.length() == 0
        ? axis
        : axis.times(2 * Math.atan2(axis.length(), q.w()) / axis.length());
  }

  /** The angle of the rotation that turns one pose into the other. */
  public static double degreesBetween(Pose one, Pose other) {
    return Math.toDegrees(rotationVector(chain(inverse(one), other)).length());
  }
}
