package org.chiefray.imaging.formats;

/** Undoes the prediction that PNG applies to each row. */
final class PngFilters {
  private PngFilters() {}

  /**
   * Works in place.
   *
   * @param start of the row's bytes, which its filter type precedes
   * @param above the row before, already undone, with its start
   * @param step the bytes of one pixel
   */
  static void undo(byte[] row, int start, byte[] above, int aboveStart, int length, int step)
      throws ImageFault {
    switch (row[start - 1]) {
      case 0 -> {}
      case 1 -> left(row, start, length, step);
      case 2 -> {
        for (int i = 0; i < length; i++) {
          row[start + i] += above[aboveStart + i];
        }
      }
      case 3 -> average(row, start, above, aboveStart, length, step);
      case 4 -> paeth(row, start, above, aboveStart, length, step);
      default -> throw ImageFault.damaged("its compressed data are wrong");
    }
  }

  private static void left(byte[] row, int start, int length, int step) {
    for (int lane = 0; lane < step; lane++) {
      int left = 0;
      for (int i = start + lane; i < start + length; i += step) {
        left += row[i];
        row[i] = (byte) left;
      }
    }
  }

  private static void average(
      byte[] row, int start, byte[] above, int aboveStart, int length, int step) {
    for (int lane = 0; lane < step; lane++) {
      int left = 0;
      for (int i = lane; i < length; i += step) {
        left = row[start + i] + (left + (above[aboveStart + i] & 0xFF) >> 1) & 0xFF;
        row[start + i] = (byte) left;
      }
    }
  }

  /** With masks for branches, which noise would make unpredictable. */
  private static void paeth(
      byte[] row, int start, byte[] above, int aboveStart, int length, int step) {
    for (int lane = 0; lane < step; lane++) {
      int left = 0;
      int corner = 0;
      for (int i = lane; i < length; i += step) {
        int up = above[aboveStart + i] & 0xFF;
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        int other = up ^ (up ^ corner) & fromCorner - fromUp >> 31;
        int guess = left ^ (left ^ other) & (fromUp - fromLeft | fromCorner - fromLeft) >> 31;
        left = row[start + i] + guess & 0xFF;
        row[start + i] = (byte) left;
        corner = up;
      }
    }
  }
}
