package org.chiefray.patterns;

import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;

/**
 * Black and white cells in no order, four to a wave's period each way. They tell which period a
 * blob lies in. The panel's size seeds them, so that a wrongly declared one matches nowhere.
 */
record Speckle(PanelSize panel, int periodPx, int index) implements Pattern {
  static final int CELLS_PER_PERIOD = 4;

  @Override
  public String name() {
    return "speckle " + (index + 1);
  }

  @Override
  public Role role() {
    return Role.CODE;
  }

  @Override
  public int level(int column, int row) {
    int cellPx = periodPx / CELLS_PER_PERIOD;
    return isOn(column / cellPx, row / cellPx) ? 255 : 0;
  }

  /** Stored captures depend on this very hash. */
  boolean isOn(int cellColumn, int cellRow) {
    long seed = (panel.width() * 20_011L + panel.height()) * 2 + index;
    long mixed = (seed * 65_537 + cellRow) * 65_539 + cellColumn;
    for (int round = 0; round < 3; round++) {
      mixed = (mixed ^ mixed >>> 31) * 0x9E3779B97F4A7C15L;
    }
    return mixed < 0;
  }
}
