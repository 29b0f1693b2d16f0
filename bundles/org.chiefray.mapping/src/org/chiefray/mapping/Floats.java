package org.chiefray.mapping;

import java.util.Arrays;
import java.util.Objects;

/** A list of floats that grows. */
final class Floats {
  private float[] values = new float[64];
  private int size;

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = (float) value;
  }

  float get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  int size() {
    return size;
  }

  float[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
