package org.chiefray.device.simulator;

import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;

/** Placing planes and meeting them with rays. */
final class Poses {
  static final Point3 ORIGIN = new Point3(0, 0, 0);

  private Poses() {}

  /** A frame whose z axis is a direction, and whose x axis is level. */
  static Pose lookingAlong(Point3 direction, Point3 originMm) {
    Point3 forward = unit(direction);
    Point3 right = unit(Rotations.unit(1).cross(forward));
    return new Pose(right, forward.cross(right), forward, originMm);
  }

  /** A frame moved, then turned by a rotation vector; both are given in that frame's own axes. */
  static Pose placed(Pose frame, Point3 offsetMm, Point3 rotationDegrees) {
    Point3 rotation = direction(frame, rotationDegrees.times(Math.PI / 180));
    return Rotations.turned(frame, rotation, frame.apply(offsetMm));
  }

  /** Carries a direction out of a frame. */
  static Point3 direction(Pose frame, Point3 local) {
    return frame.apply(local).minus(frame.originMm());
  }

  /** Carries a point into a frame. */
  static Point3 local(Pose frame, Point3 pointMm) {
    Point3 offset = pointMm.minus(frame.originMm());
    return new Point3(
        offset.dot(frame.xAxis()), offset.dot(frame.yAxis()), offset.dot(frame.zAxis()));
  }

  /** How many times its direction a ray travels to a plane; negative if the plane is behind it. */
  static double reach(Pose plane, Point3 fromMm, Point3 direction) {
    return plane.originMm().minus(fromMm).dot(plane.zAxis()) / direction.dot(plane.zAxis());
  }

  /** Where a line meets a plane, in the plane's own coordinates. */
  static Point2 meet(Pose plane, Point3 fromMm, Point3 direction) {
    Point3 hit = local(plane, fromMm.plus(direction.times(reach(plane, fromMm, direction))));
    return new Point2(hit.x(), hit.y());
  }

  static Point3 unit(Point3 direction) {
    return direction.times(1 / direction.length());
  }
}
