package org.chiefray.board;

import org.chiefray.api.Point2;

/** An inner corner of a board, and where a photograph shows it. */
public record Corner(int column, int row, Point2 photoPx) {
  /** Its place on the board, counted in squares. */
  public Point2 squares() {
    return new Point2(column, row);
  }
}
