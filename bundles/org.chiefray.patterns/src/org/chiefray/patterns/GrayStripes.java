package org.chiefray.patterns;

import java.util.Locale;
import org.chiefray.api.Axis;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;

/**
 * One bit of the reflected Gray code of a column or row.
 *
 * @param bit 0 is the finest
 * @param stepPx how many pixels share one code
 */
record GrayStripes(Axis axis, int bit, boolean inverted, int stepPx) implements Pattern {
  /** The number of bits that tell all steps along an axis apart. */
  static int bitCount(PanelSize panel, Axis axis, int stepPx) {
    int lastCode = (panel.extent(axis) - 1) / stepPx;
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(lastCode));
  }

  @Override
  public String name() {
    return axis.name().toLowerCase(Locale.ROOT) + " bit " + bit + (inverted ? " inverse" : "");
  }

  @Override
  public Role role() {
    return inverted ? Role.INVERSE : Role.CODE;
  }

  @Override
  public int level(int column, int row) {
    int index = (axis == Axis.COLUMN ? column : row) / stepPx;
    boolean on = ((index ^ index >> 1) >> bit & 1) == 1;
    return on == inverted ? 0 : 255;
  }

  /** The coordinate of this bit's one edge among the pixels whose coarser bits read as a number. */
  double edgePx(int coarserBits) {
    return ((2 * coarserBits + 1) << bit) * stepPx - 0.5;
  }

  /** The middle of the pixels whose bits, down to and with this one, read as a number. */
  double middlePx(int bits) {
    return (bits + 0.5) * (1 << bit) * stepPx - 0.5;
  }
}
