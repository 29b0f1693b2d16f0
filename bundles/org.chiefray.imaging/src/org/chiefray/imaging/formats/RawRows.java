package org.chiefray.imaging.formats;

import org.chiefray.imaging.Row;

/**
 * Rows of 8 or big-endian 16 bits as they lie in PNG and PNM. Only what is asked for is converted.
 */
final class RawRows {
  private final int width;
  private final int channels;
  private final int bytes;
  private final int maximum;
  private final short[] levels;

  /** With three channels or more, the first are red, green and blue. */
  RawRows(int width, int channels, int bits, int maximum) {
    this.width = width;
    this.channels = channels;
    this.maximum = maximum;
    bytes = bits / 8;
    levels = Levels.ramp(maximum, false);
  }

  Row of(byte[] row, int start) {
    if (channels == 1 && maximum == 255) {
      return Row.of(row, start);
    }
    return (sums, column, count) -> {
      for (int i = 0, at = start + column * channels * bytes;
          i < count;
          i++, at += channels * bytes) {
        int value =
            channels < 3
                ? value(row, at)
                : Levels.luma(value(row, at), value(row, at + bytes), value(row, at + 2 * bytes));
        sums[i] += levels[value] & 0xFFFF;
      }
    };
  }

  /** Whether no value of a row is above the maximum. */
  boolean isInRange(byte[] row) {
    for (int i = 0; maximum + 1 != 1 << 8 * bytes && i < width * channels; i++) {
      if (value(row, i * bytes) > maximum) {
        return false;
      }
    }
    return true;
  }

  private int value(byte[] row, int at) {
    return bytes == 1 ? row[at] & 0xFF : (row[at] & 0xFF) << 8 | row[at + 1] & 0xFF;
  }
}
