package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Point2;

/** A place in a lattice, counted from any origin. */
record Cell(int column, int row) {
  Cell plus(int columns, int rows) {
    return new Cell(column + columns, row + rows);
  }

  Point2 point() {
    return new Point2(column, row);
  }

  /** The square of cells up to some steps away, this one included. */
  List<Cell> around(int reach) {
    List<Cell> cells = new ArrayList<>();
    for (int rows = -reach; rows <= reach; rows++) {
      for (int columns = -reach; columns <= reach; columns++) {
        cells.add(plus(columns, rows));
      }
    }
    return cells;
  }
}
