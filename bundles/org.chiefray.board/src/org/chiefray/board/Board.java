package org.chiefray.board;

import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.files.Grid;

/**
 * A printed checkerboard.
 *
 * @param corners the inner corners across and down
 * @param squareMm a square's width and height, which a printer may make differ
 */
public record Board(Grid corners, Point2 squareMm) {
  private static final int LEAST_CORNERS = 3;
  private static final int MOST_CORNERS = 100;

  /** Refuses what cannot be printed or found. */
  public Board {
    if (Math.min(corners.columns(), corners.rows()) < LEAST_CORNERS
        || Math.max(corners.columns(), corners.rows()) > MOST_CORNERS) {
      throw new ChiefrayException(
          "A board of " + corners + " inner corners is outside the limits.",
          "Use one with " + LEAST_CORNERS + " to " + MOST_CORNERS + " each way.");
    }
    for (double sideMm : new double[] {squareMm.x(), squareMm.y()}) {
      if (!(sideMm >= 0.001 && sideMm <= 10_000)) {
        throw new ChiefrayException(
            "A square of " + sideMm + " mm is not possible.",
            "Give the side of one square in millimetres.");
      }
    }
  }

  /** With squares that are square. */
  public Board(Grid corners, double squareMm) {
    this(corners, new Point2(squareMm, squareMm));
  }

  /** From a place counted in squares to millimetres. */
  public Point2 toMm(Point2 squares) {
    return new Point2(squares.x() * squareMm.x(), squares.y() * squareMm.y());
  }
}
