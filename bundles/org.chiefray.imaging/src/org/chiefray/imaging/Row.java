package org.chiefray.imaging;

/**
 * One row of a frame, with levels from 0 to 65535. It is valid only while a sink is being handed
 * it.
 */
public interface Row {
  /** Adds so many levels, from a column on, to the first sums. */
  void addTo(int[] sums, int column, int count);

  /** Unsigned 16-bit levels from an index on. */
  static Row of(short[] levels, int start) {
    return (sums, column, count) -> {
      int first = start + column;
      for (int i = 0; i < count; i++) {
        sums[i] += levels[first + i] & 0xFFFF;
      }
    };
  }

  /** Unsigned 8-bit grey from an index on, which is only widened where somebody looks. */
  static Row of(byte[] values, int start) {
    return (sums, column, count) -> {
      int first = start + column;
      for (int i = 0; i < count; i++) {
        sums[i] += (values[first + i] & 0xFF) * 257;
      }
    };
  }
}
