package org.chiefray.profile;

import org.chiefray.api.Point2;

/**
 * A pinhole by its place in the lattice, with a point or an offset that the holder's name explains.
 */
public record Hole(int column, int row, Point2 mm) {
  /** Where a perfect cutter would have put it. */
  public Point2 nominalMm(double pitchMm) {
    return new Point2(column, row).times(pitchMm);
  }

  Hole with(Point2 otherMm) {
    return new Hole(column, row, otherMm);
  }
}
