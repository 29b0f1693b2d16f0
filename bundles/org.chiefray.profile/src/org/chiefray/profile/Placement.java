package org.chiefray.profile;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;

/**
 * One way to lay a lattice onto another: mirror it or not, turn it, and shift it.
 *
 * @param quarterTurns from 0 to 3
 */
record Placement(boolean mirrored, int quarterTurns, int columns, int rows) {
  /** The eight without a shift. */
  static List<Placement> symmetries() {
    return IntStream.range(0, 8).mapToObj(i -> new Placement(i >= 4, i % 4, 0, 0)).toList();
  }

  Placement shifted(int byColumns, int byRows) {
    return new Placement(mirrored, quarterTurns, columns + byColumns, rows + byRows);
  }

  /** A hole's label and its offset, in the other lattice. */
  Hole apply(Hole hole) {
    Point2 cell = turn(new Point2(hole.column(), hole.row()));
    return new Hole((int) cell.x() + columns, (int) cell.y() + rows, turn(hole.mm()));
  }

  /** An offset of the other lattice, in this one. */
  Point2 back(Point2 offset) {
    Point2 x = turn(new Point2(1, 0));
    Point2 y = turn(new Point2(0, 1));
    return new Point2(
        x.x() * offset.x() + x.y() * offset.y(), y.x() * offset.x() + y.y() * offset.y());
  }

  private Point2 turn(Point2 offset) {
    Point2 turned = mirrored ? new Point2(-offset.x(), offset.y()) : offset;
    for (int i = 0; i < quarterTurns; i++) {
      turned = new Point2(-turned.y(), turned.x());
    }
    return turned;
  }
}
