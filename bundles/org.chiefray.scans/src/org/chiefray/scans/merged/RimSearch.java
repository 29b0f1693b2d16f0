package org.chiefray.scans.merged;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Circle;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;

/**
 * Looks for a blob's rim near a rough centre. Light adds, so the rim is a fall in the white frame
 * even inside a neighbour, whose own rim is a rise from here.
 */
final class RimSearch {
  /** Everything is counted in steps, of which so many make the distance between blobs. */
  static final int STEPS_PER_SPACING = 40;

  static final int LEAST_RADIUS = 10;
  static final int MOST_RADIUS = 46;

  private static final int MOST_SHIFT = 7;
  private static final int HALF = MOST_RADIUS + MOST_SHIFT + 3;
  private static final int SIDE = 2 * HALF + 1;
  private static final int DIRECTIONS = 40;

  /**
   * A fall counts fully at this share of the light in the blob's middle, so bright spots gain
   * nothing.
   */
  private static final double FULL_FALL = 0.25;

  private final double[] scores = new double[MOST_RADIUS + 1];
  private final Point2[] centresPx = new Point2[MOST_RADIUS + 1];
  private final double stepPx;

  RimSearch(FloatImage white, Homography toPatch, Point2 roughPx, double spacingPx) {
    stepPx = spacingPx / STEPS_PER_SPACING;
    float[] light = new float[SIDE * SIDE];
    for (int i = 0; i < light.length; i++) {
      Point2 at =
          toPatch.apply(
              roughPx.plus(
                  new Point2(i % SIDE - HALF, Math.floorDiv(i, SIDE) - HALF).times(stepPx)));
      light[i] = (float) white.interpolated(at.x(), at.y());
    }
    double full =
        FULL_FALL
            * Statistics.quantile(
                IntStream.range(0, 21 * 21)
                    .mapToDouble(i -> light[(HALF - 10 + i / 21) * SIDE + HALF - 10 + i % 21])
                    .toArray(),
                0.7);
    Arrays.fill(centresPx, roughPx);
    for (int radius = LEAST_RADIUS; radius <= MOST_RADIUS; radius++) {
      search(light, radius, Math.max(full, 1e-4), roughPx);
    }
  }

  private void search(float[] light, int radius, double full, Point2 roughPx) {
    int[] inner = ring(radius - 1.2);
    int[] outer = ring(radius + 1.2);
    for (int y = -MOST_SHIFT; y <= MOST_SHIFT; y++) {
      for (int x = -MOST_SHIFT; x <= MOST_SHIFT; x++) {
        int middle = (HALF + y) * SIDE + HALF + x;
        double score = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
          double share = (light[middle + inner[i]] - light[middle + outer[i]]) / full;
          score += share < 0 ? 0 : share / (1 + share);
        }
        if (score / DIRECTIONS > scores[radius]) {
          scores[radius] = score / DIRECTIONS;
          centresPx[radius] = roughPx.plus(new Point2(x, y).times(stepPx));
        }
      }
    }
  }

  private static int[] ring(double radius) {
    return IntStream.range(0, DIRECTIONS)
        .map(
            i ->
                (int)
                    (Math.round(radius * Math.sin(2 * Math.PI * i / DIRECTIONS)) * SIDE
                        + Math.round(radius * Math.cos(2 * Math.PI * i / DIRECTIONS))))
        .toArray();
  }

  /** From zero to one: how much of the best circle of a radius lies on a fall. */
  double score(int radius) {
    return scores[radius];
  }

  /** That circle, on the panel. */
  Circle circlePx(int radius) {
    return new Circle(centresPx[radius], radius * stepPx);
  }
}
