package org.chiefray.device.simulator;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/** A round tunnel through a mask, by its centre halfway through the sheet. */
record Pinhole(Point3 centreMm, Pose mask, double diameterMm, double sheetMm) {
  private static final int RING_POINTS = 6;

  /** The share of the hole's area through which the lens is seen. */
  double openShare() {
    double shift = Math.min(1, tunnelShift().length());
    return 2 / Math.PI * (Math.acos(shift) - shift * Math.sqrt(1 - shift * shift));
  }

  /**
   * Equally weighted offsets from the centre, in opposite pairs. They are Gauss's rule for the
   * ellipse that has the axes of the open part.
   */
  List<Point3> offsetsMm() {
    Point2 shift = tunnelShift();
    double angle = Math.atan2(shift.y(), shift.x());
    double closed = Math.min(1, shift.length());
    Point3 narrow = Poses.direction(mask, new Point3(Math.cos(angle), Math.sin(angle), 0));
    Point3 wide = mask.zAxis().cross(narrow);
    List<Point3> offsets = new ArrayList<>();
    for (int i = 0; i < 2 * RING_POINTS; i++) {
      double radius = diameterMm / 2 * Math.sqrt(0.5 + (i % 2 - 0.5) / Math.sqrt(3));
      double turn = Math.PI * i / RING_POINTS;
      offsets.add(
          narrow
              .times(radius * Math.cos(turn) * (1 - closed))
              .plus(wide.times(radius * Math.sin(turn) * Math.sqrt(1 - closed * closed))));
    }
    return offsets;
  }

  /** How far the tunnel's two mouths are apart when seen from the lens, in diameters. */
  private Point2 tunnelShift() {
    return Slopes.of(Poses.local(mask, Poses.ORIGIN)).times(sheetMm / diameterMm);
  }
}
