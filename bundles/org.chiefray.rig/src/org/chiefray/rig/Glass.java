package org.chiefray.rig;

import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;

/**
 * The scanner's glass, centred on the aim, which is the ray of the image's centre.
 *
 * @param distanceMm from the pupil to its middle
 * @param tiltDegrees how far its lower edge leans away
 * @param acrossMm its level side
 * @param downMm its sloping side
 */
public record Glass(double distanceMm, double tiltDegrees, double acrossMm, double downMm) {
  /** In the bench's frame: from the pupil, with z along the aim and y down. */
  Pose benchPose() {
    return Rotations.pose(
        new Point3(Math.toRadians(tiltDegrees), 0, 0), new Point3(0, 0, distanceMm));
  }

  /** The least distance from a place to an edge; negative off the glass. */
  double marginMm(Point2 placeMm) {
    return Math.min(acrossMm / 2 - Math.abs(placeMm.x()), downMm / 2 - Math.abs(placeMm.y()));
  }
}
