package org.chiefray.mapping;

import java.util.Arrays;

/** A grid of bounding boxes. Each starts empty, and grows to hold the points put in it. */
final class Boxes {
  final int columns;
  final int rows;
  final float[] left;
  final float[] right;
  final float[] top;
  final float[] bottom;

  Boxes(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    left = new float[columns * rows];
    right = new float[left.length];
    Arrays.fill(left, Float.POSITIVE_INFINITY);
    Arrays.fill(right, Float.NEGATIVE_INFINITY);
    top = left.clone();
    bottom = right.clone();
  }

  void include(int column, int row, float x, float y) {
    int box = row * columns + column;
    left[box] = Math.min(left[box], x);
    right[box] = Math.max(right[box], x);
    top[box] = Math.min(top[box], y);
    bottom[box] = Math.max(bottom[box], y);
  }

  /** One box around those of a range of columns and rows, with both ends included. */
  Boxes union(int firstColumn, int lastColumn, int firstRow, int lastRow) {
    Boxes union = new Boxes(1, 1);
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        union.absorb(0, this, row * columns + column);
      }
    }
    return union;
  }

  /** Each box joined with its neighbours to the right, below, and below to the right. */
  Boxes inBlocks() {
    Boxes blocks = new Boxes(columns, rows);
    for (int box = 0; box < left.length; box++) {
      int column = box % columns;
      int row = box / columns;
      blocks.absorb(
          box,
          union(column, Math.min(column + 1, columns - 1), row, Math.min(row + 1, rows - 1)),
          0);
    }
    return blocks;
  }

  private void absorb(int box, Boxes others, int other) {
    left[box] = Math.min(left[box], others.left[other]);
    right[box] = Math.max(right[box], others.right[other]);
    top[box] = Math.min(top[box], others.top[other]);
    bottom[box] = Math.max(bottom[box], others.bottom[other]);
  }
}
