package org.chiefray.mapping;

import java.util.Arrays;

/** The nearest surface so far on each pixel's ray. Threads may work on different rows at once. */
final class Surfaces {
  private static final int SMALL_AREA_PX = 256;

  private final PixelRays rays;

  /** One over the depth; zero for no surface. */
  private final float[] nearness;

  private final int[] triangles;

  /** The barycentric weights of the second and third corners. */
  private final float[] weights;

  Surfaces(PixelRays rays) {
    this.rays = rays;
    nearness = new float[rays.width * rays.height];
    triangles = new int[nearness.length];
    weights = new float[2 * nearness.length];
  }

  void clear(int top, int end) {
    Arrays.fill(nearness, top * rays.width, end * rays.width, 0);
  }

  /** Whether every pixel of a window has a surface in front of a depth. */
  boolean hide(PixelRays.Window window, double depthMm) {
    float near = (float) (1 / depthMm);
    for (int row = window.top; row <= window.bottom; row++) {
      for (int pixel = row * rays.width + window.left;
          pixel <= row * rays.width + window.right;
          pixel++) {
        if (nearness[pixel] <= near) {
          return false;
        }
      }
    }
    return true;
  }

  void add(int triangle, TriangleEdges edges, PixelRays.Window window) {
    if ((window.right - window.left) * (window.bottom - window.top) < SMALL_AREA_PX) {
      fill(triangle, edges, window.left, window.right, window.top, window.bottom);
      return;
    }
    int side = PixelRays.TILE_PX;
    for (int row = window.top / side; row <= window.bottom / side; row++) {
      for (int column = window.left / side; column <= window.right / side; column++) {
        if (!edges.misses(rays.tiles, row * rays.tiles.columns + column)) {
          fill(
              triangle,
              edges,
              column * side,
              Math.min(window.right, column * side + side - 1),
              Math.max(window.top, row * side),
              Math.min(window.bottom, row * side + side - 1));
        }
      }
    }
  }

  private void fill(int triangle, TriangleEdges edges, int left, int right, int top, int bottom) {
    float[] idealX = rays.idealX;
    float[] idealY = rays.idealY;
    // One flat loop: the compiler's set-up for a counted one costs more than a row of a few pixels.
    int pixel = top * rays.width + left;
    int rowEnd = top * rays.width + right;
    for (int last = bottom * rays.width + right; pixel <= last; ) {
      double x = idealX[pixel];
      double y = idealY[pixel];
      double first = edges.first(x, y);
      double second = edges.second(x, y);
      double third = edges.third(x, y);
      if (first >= 0 && second >= 0 && third >= 0) {
        double sum = first + second + third;
        float near = (float) edges.inverseDepthPerMm(sum);
        if (near > nearness[pixel]) {
          double share = 1 / sum;
          nearness[pixel] = near;
          triangles[pixel] = triangle;
          weights[2 * pixel] = (float) (second * share);
          weights[2 * pixel + 1] = (float) (third * share);
        }
      }
      boolean wraps = pixel == rowEnd;
      pixel += wraps ? rays.width - (right - left) : 1;
      rowEnd += wraps ? rays.width : 0;
    }
  }

  void shade(int top, int end, Paint paint, double focalPx, int[] pixels) {
    for (int pixel = top * rays.width; pixel < end * rays.width; pixel++) {
      if (nearness[pixel] > 0) {
        pixels[pixel] =
            paint.colour(
                triangles[pixel],
                weights[2 * pixel],
                weights[2 * pixel + 1],
                1 / (nearness[pixel] * focalPx));
      }
    }
  }
}
