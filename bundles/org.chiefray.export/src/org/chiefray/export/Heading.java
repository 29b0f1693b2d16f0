package org.chiefray.export;

import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/**
 * A camera's rotation in degrees: yaw to the right, then pitch up, then roll clockwise from behind.
 */
record Heading(double yaw, double pitch, double roll) {

  /** For an OpenGL camera in a world with y up, where no rotation looks along -z. */
  static Heading of(Pose eyeToWorld) {
    Point3 forward = eyeToWorld.zAxis().times(-1);
    double yaw = Math.atan2(forward.x(), -forward.z());
    double pitch = Math.atan2(forward.y(), Math.hypot(forward.x(), forward.z()));
    // Roll is measured from this yaw, so it also holds straight up or down, where yaw is arbitrary.
    Point3 levelRight = new Point3(Math.cos(yaw), 0, Math.sin(yaw));
    Point3 right = eyeToWorld.xAxis();
    double roll = Math.atan2(right.dot(forward.cross(levelRight)), right.dot(levelRight));
    return new Heading(Math.toDegrees(yaw), Math.toDegrees(pitch), Math.toDegrees(roll));
  }
}
