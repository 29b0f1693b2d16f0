package org.chiefray.ui.scans;

import java.util.List;
import org.chiefray.api.Point2;

/**
 * From an image, whose sample centres are at integers, to the screen.
 *
 * @param corner where the image's top left corner is on the screen
 */
record Viewport(double scale, Point2 corner) {
  private static final Point2 HALF = new Point2(0.5, 0.5);

  /** The largest view that holds a whole image in the middle of a place. */
  static Viewport fitting(double width, double height, int placeWidth, int placeHeight) {
    double scale = Math.min(Math.max(1, placeWidth) / width, Math.max(1, placeHeight) / height);
    return new Viewport(
        scale, new Point2(placeWidth - scale * width, placeHeight - scale * height).times(0.5));
  }

  /** The view that puts one point of the image at one point of the screen. */
  static Viewport pinning(Point2 imagePx, Point2 screen, double scale) {
    return new Viewport(scale, screen.minus(imagePx.plus(HALF).times(scale)));
  }

  Point2 toScreen(Point2 imagePx) {
    return imagePx.plus(HALF).times(scale).plus(corner);
  }

  List<Point2> toScreen(List<Point2> imagePx) {
    return imagePx.stream().map(this::toScreen).toList();
  }

  Point2 toImage(Point2 screen) {
    return screen.minus(corner).times(1 / scale).minus(HALF);
  }

  Viewport moved(Point2 offset) {
    return new Viewport(scale, corner.plus(offset));
  }

  /** The same view for a screen with more pixels to the point. */
  Viewport denser(double density) {
    return new Viewport(scale * density, corner.times(density));
  }

  /** For each column of the screen, the cell that it shows of a row of cells, or -1. */
  int[] columns(int count, int firstSample, int bin, int cells) {
    return cells(count, corner.x() + scale * firstSample, bin, cells);
  }

  /** Likewise for each row. */
  int[] rows(int count, int firstSample, int bin, int cells) {
    return cells(count, corner.y() + scale * firstSample, bin, cells);
  }

  private int[] cells(int count, double start, int bin, int cells) {
    int[] shown = new int[count];
    for (int i = 0; i < count; i++) {
      double cell = (i + 0.5 - start) / (scale * bin);
      shown[i] = cell >= 0 && cell < cells ? (int) cell : -1;
    }
    return shown;
  }
}
