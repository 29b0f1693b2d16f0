package org.chiefray.mapping;

import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Slopes;

/**
 * Each pixel's ray, as its ideal pixel: the one that would send it through a lens without
 * distortion. Edges are straight among ideal pixels, so even a large triangle is drawn exactly.
 */
final class PixelRays {
  static final int TILE_PX = 8;

  /** Covers the rounding of a float. */
  private static final float MARGIN_PX = 0.01f;

  private static final double CLOSE_ENOUGH_PX = 1e-5;
  private static final int PLAIN_STEPS = 10;
  private static final Point2 NO_RAY = new Point2(Double.NaN, Double.NaN);

  final int width;
  final int height;

  /** NaN for a pixel that the model gives no ray. */
  final float[] idealX;

  final float[] idealY;

  /** The ideal pixels of each tile of the panel. */
  final Boxes tiles;

  /** Those of the whole panel. */
  final Boxes field = new Boxes(1, 1);

  /** Real minus ideal pixel, for each cell of a grid over the field. */
  private final Boxes shifts;

  /** The same for each block of two by two cells, by its top left one. */
  private final Boxes blockShifts;

  private final double cellsPerPx;

  /** A rectangle of real pixels, with all four edges included. One is reused for each triangle. */
  static final class Window {
    int left;
    int right;
    int top;
    int bottom;
  }

  PixelRays(PanelSize panel, Intrinsics intrinsics) {
    width = panel.width();
    height = panel.height();
    idealX = new float[width * height];
    idealY = new float[idealX.length];
    tiles = new Boxes((width - 1) / TILE_PX + 1, (height - 1) / TILE_PX + 1);
    Point2 slope = NO_RAY;
    for (int i = 0; i < idealX.length; i++) {
      slope = slopeOf(intrinsics, new Point2(i % width, i / width), slope);
      idealX[i] = (float) (intrinsics.fx() * slope.x() + intrinsics.cx());
      idealY[i] = (float) (intrinsics.fy() * slope.y() + intrinsics.cy());
      if (hasRay(i)) {
        tiles.include(i % width / TILE_PX, i / width / TILE_PX, idealX[i], idealY[i]);
        field.include(0, 0, idealX[i], idealY[i]);
      }
    }
    cellsPerPx =
        Math.min(
            tiles.columns / (field.right[0] - field.left[0] + 1.0),
            tiles.rows / (field.bottom[0] - field.top[0] + 1.0));
    shifts = new Boxes(tiles.columns, tiles.rows);
    for (int i = 0; i < idealX.length; i++) {
      if (hasRay(i)) {
        shifts.include(
            cellColumn(idealX[i]),
            cellRow(idealY[i]),
            i % width - idealX[i],
            i / width - idealY[i]);
      }
    }
    blockShifts = shifts.inBlocks();
  }

  boolean hasRay(int pixel) {
    return Float.isFinite(idealX[pixel] + idealY[pixel]);
  }

  /** Sets a window around every pixel whose ideal pixel is in a box. False if there is none. */
  boolean cover(float left, float right, float top, float bottom, Window window) {
    int first = cellColumn(left);
    int last = cellColumn(right);
    int firstRow = cellRow(top);
    int lastRow = cellRow(bottom);
    Boxes bounds = blockShifts;
    int box = firstRow * shifts.columns + first;
    if (last - first > 1 || lastRow - firstRow > 1) {
      bounds = shifts.union(first, last, firstRow, lastRow);
      box = 0;
    }
    // Counted from the far side of the panel, a cast rounds up.
    window.left = Math.max(0, width - (int) (width - left - bounds.left[box] + MARGIN_PX));
    window.right = Math.min(width - 1, (int) (right + bounds.right[box] + MARGIN_PX));
    window.top = Math.max(0, height - (int) (height - top - bounds.top[box] + MARGIN_PX));
    window.bottom = Math.min(height - 1, (int) (bottom + bounds.bottom[box] + MARGIN_PX));
    return bounds.left[box] <= bounds.right[box]
        && window.left <= window.right
        && window.top <= window.bottom;
  }

  private int cellColumn(double x) {
    return Math.max(0, Math.min(shifts.columns - 1, (int) ((x - field.left[0]) * cellsPerPx)));
  }

  private int cellRow(double y) {
    return Math.max(0, Math.min(shifts.rows - 1, (int) ((y - field.top[0]) * cellsPerPx)));
  }

  private static Point2 slopeOf(Intrinsics intrinsics, Point2 pixel, Point2 previous) {
    Point2 slope =
        pixel.x() == 0 ? Slopes.of(intrinsics, pixel) : refined(intrinsics, pixel, previous);
    Point2 outward = new Point2(pixel.x() - intrinsics.cx(), pixel.y() - intrinsics.cy());
    // Past a fold the polynomial has more roots, which no lens has.
    Point2 step = pixel.minus(intrinsics.pixelOf(slope.times(0.999)));
    boolean sound =
        intrinsics.pixelOf(slope).distanceTo(pixel) < MARGIN_PX
            && step.x() * outward.x() + step.y() * outward.y() >= 0
            && slope.x() * outward.x() + slope.y() * outward.y() >= 0;
    return sound ? slope : NO_RAY;
  }

  /** From the neighbour's slope, a few plain steps cost less than a fresh start. */
  private static Point2 refined(Intrinsics intrinsics, Point2 pixel, Point2 neighbour) {
    double x = neighbour.x() + 1 / intrinsics.fx();
    double y = neighbour.y();
    for (int step = 0; step < PLAIN_STEPS; step++) {
      Point2 miss = pixel.minus(intrinsics.pixelOf(new Point2(x, y)));
      x += miss.x() / intrinsics.fx();
      y += miss.y() / intrinsics.fy();
      if (Math.abs(miss.x()) + Math.abs(miss.y()) < CLOSE_ENOUGH_PX) {
        return new Point2(x, y);
      }
    }
    return Slopes.of(intrinsics, pixel);
  }
}
