package org.chiefray.rig;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;

/**
 * One of two like masks.
 *
 * @param seamMm from the first column of holes to the edge that meets the other mask
 */
public record MaskSheet(int columns, int rows, double pitchMm, double holeMm, double seamMm) {
  /** Blank sheet along the three outer edges, for the frame. */
  public static final double BORDER_MM = 12;

  private static final int LEAST_LINES = 3;
  private static final int MOST_LINES = 200;
  private static final double LEAST_HOLE_MM = 0.01;
  private static final double MOST_PITCH_MM = 100;

  /** Refuses what cannot be cut or calibrated with. */
  public MaskSheet {
    if (Math.min(columns, rows) < LEAST_LINES || Math.max(columns, rows) > MOST_LINES) {
      throw new ChiefrayException(
          "A mask of " + columns + "x" + rows + " holes is outside the limits.",
          "Give " + LEAST_LINES + " to " + MOST_LINES + " columns and rows.");
    }
    checkHoles(pitchMm, holeMm);
    if (!(seamMm >= holeMm && seamMm <= 2 * MOST_PITCH_MM)) {
      throw new ChiefrayException(
          "A margin of " + seamMm + " mm at the seam is not possible.",
          "Give at least a hole's diameter, and at most 200 mm.");
    }
  }

  /** With the usual margin at the seam, wide enough that the two lattices are told apart. */
  public static MaskSheet of(int columns, int rows, double pitchMm, double holeMm) {
    return new MaskSheet(columns, rows, pitchMm, holeMm, Math.ceil(2.5 * pitchMm) / 2);
  }

  static void checkHoles(double pitchMm, double holeMm) {
    if (!(holeMm >= LEAST_HOLE_MM && pitchMm >= 2 * holeMm && pitchMm <= MOST_PITCH_MM)) {
      throw new ChiefrayException(
          "Holes of " + holeMm + " mm at a pitch of " + pitchMm + " mm are not possible.",
          "Give holes from 0.01 mm, and a pitch from twice that to 100 mm.");
    }
  }

  /** From the seam to the outer edge. */
  public double widthMm() {
    return seamMm + (columns - 1) * pitchMm + BORDER_MM;
  }

  /** Along the seam. */
  public double heightMm() {
    return (rows - 1) * pitchMm + 2 * BORDER_MM;
  }

  /** The holes, from the middle of the seam, with x towards the outer edge. */
  List<Point2> holesMm() {
    return IntStream.range(0, columns * rows)
        .mapToObj(
            i -> new Point2(seamMm + i / rows * pitchMm, (i % rows - (rows - 1) / 2.0) * pitchMm))
        .toList();
  }
}
