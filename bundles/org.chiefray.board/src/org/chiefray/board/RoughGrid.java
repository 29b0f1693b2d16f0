package org.chiefray.board;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.files.Grid;

/**
 * A board's corners as a detector gives them.
 *
 * @param photoPx row after row
 */
record RoughGrid(Grid size, List<Point2> photoPx) {
  /**
   * Perspective and distortion bend a row of three corners by far less than this share of a square.
   */
  private static final double MOST_BEND = 0.25;

  Point2 at(int column, int row) {
    return photoPx.get(row * size.columns() + column);
  }

  /** One square's step along the row, at a corner. */
  Point2 across(int column, int row) {
    int before = Math.max(0, column - 1);
    int after = Math.min(size.columns() - 1, column + 1);
    return at(after, row).minus(at(before, row)).times(1.0 / (after - before));
  }

  /** One square's step down the column, at a corner. */
  Point2 down(int column, int row) {
    int before = Math.max(0, row - 1);
    int after = Math.min(size.rows() - 1, row + 1);
    return at(column, after).minus(at(column, before)).times(1.0 / (after - before));
  }

  /** False where a detector has doubled a corner, or strayed off the board. */
  boolean isRegularAt(int column, int row) {
    int middleColumn = Math.max(1, Math.min(size.columns() - 2, column));
    int middleRow = Math.max(1, Math.min(size.rows() - 2, row));
    return isStraight(at(middleColumn - 1, row), at(middleColumn, row), at(middleColumn + 1, row))
        && isStraight(at(column, middleRow - 1), at(column, middleRow), at(column, middleRow + 1));
  }

  /** The same corners, counted from the outer one that is nearest the photograph's top left. */
  RoughGrid fromTopLeft() {
    Point2 along = at(size.columns() - 1, 0).minus(at(0, 0));
    Point2 downwards = at(0, size.rows() - 1).minus(at(0, 0));
    List<Point2> ordered = new ArrayList<>();
    for (int row = 0; row < size.rows(); row++) {
      for (int column = 0; column < size.columns(); column++) {
        ordered.add(
            at(
                along.x() + along.y() < 0 ? size.columns() - 1 - column : column,
                downwards.x() + downwards.y() < 0 ? size.rows() - 1 - row : row));
      }
    }
    return new RoughGrid(size, ordered);
  }

  private static boolean isStraight(Point2 before, Point2 middle, Point2 after) {
    return before.plus(after).times(0.5).distanceTo(middle)
        < MOST_BEND * before.distanceTo(after) / 2;
  }
}
