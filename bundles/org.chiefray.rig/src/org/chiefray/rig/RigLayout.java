package org.chiefray.rig;

import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;

/**
 * Where the parts of a rig stand.
 *
 * @param seamMm from the pupil, along the aim, to where the masks meet
 * @param yawDegrees how far each mask's outer edge is turned towards the lens
 */
public record RigLayout(MaskSheet sheet, double seamMm, double yawDegrees, Glass glass) {
  /** Mask 0 is on the left, as the projector sees it. Its x runs from the seam outwards. */
  Pose maskBenchPose(int mask) {
    double yaw = Math.toRadians(yawDegrees);
    return Rotations.pose(
        new Point3(0, mask == 0 ? Math.PI - yaw : yaw, 0), new Point3(0, 0, seamMm));
  }

  /** The corners of the right mask, in the bench's frame. */
  List<Point3> maskCornersMm() {
    Pose pose = maskBenchPose(1);
    double half = sheet.heightMm() / 2;
    return Stream.of(
            new Point2(0, -half),
            new Point2(sheet.widthMm(), -half),
            new Point2(sheet.widthMm(), half),
            new Point2(0, half))
        .map(pose::apply)
        .toList();
  }

  /** The least distance from a mask to the plane of the glass. */
  double clearanceMm() {
    Pose plane = glass.benchPose();
    return maskCornersMm().stream()
        .mapToDouble(corner -> plane.originMm().minus(corner).dot(plane.zAxis()))
        .min()
        .orElseThrow();
  }
}
