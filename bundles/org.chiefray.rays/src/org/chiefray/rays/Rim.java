package org.chiefray.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiefray.api.Blob;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Point2;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/**
 * A blob's edge, carried back to the panel. It is found at the light's steepest fall, which unlike
 * a threshold does not depend on how bright that side of the pupil is.
 *
 * @param pointsPx on the panel, in order; a direction without a clear edge has none
 * @param blurPx the deviation of the blur across the edge
 */
record Rim(List<Point2> pointsPx, double blurPx) {
  static final int DIRECTIONS = 48;

  /** The profile along a direction runs from the middle to this multiple of the rough outline. */
  private static final double FARTHEST = 1.3;

  /** An oval's profiles must pass its long ends too. */
  private static final double FARTHEST_OVAL = 1.12;

  private static final int STEPS = 80;
  private static final int SUB_DIRECTIONS = 3;
  private static final double FILTER_STEPS = 3.5;

  /** A fall counts if it is this steep, as a share of the blob's typical steepest one. */
  private static final double LEAST_FALL = 0.15;

  /**
   * A slope in brightness pulls the steepest fall towards the bright side, through the optics' blur
   * and again through our filter. Dividing by this power of the slope cancels both.
   */
  private static final double TREND_POWER = 2.0 / 3;

  static Rim trace(Blob blob, Homography toPanel) {
    ConvexOutline outline =
        new ConvexOutline(blob.outlinePx().stream().map(toPanel::apply).toList());
    Homography toPatch = toPanel.inverse();
    double longestPx =
        IntStream.range(0, DIRECTIONS)
            .mapToDouble(i -> 1 / outline.reach(outline.centre().plus(direction(i))))
            .max()
            .orElseThrow();
    double stepPx = Math.max(FARTHEST * outline.radius(), FARTHEST_OVAL * longestPx) / STEPS;
    double[][] profiles =
        IntStream.range(0, DIRECTIONS)
            .mapToObj(i -> profile(blob.white(), toPatch, outline.centre(), i, stepPx))
            .toArray(double[][]::new);
    int[] lasts =
        IntStream.range(0, DIRECTIONS)
            .map(
                i ->
                    (int)
                        Math.min(
                            STEPS - 2,
                            1
                                + 1
                                    / outline.reach(
                                        outline.centre().plus(direction(i).times(stepPx)))))
            .toArray();
    flatten(profiles, lasts);
    double[][] falls = Arrays.stream(profiles).map(Rim::fall).toArray(double[][]::new);
    double typicalFall =
        Statistics.median(
            IntStream.range(0, DIRECTIONS)
                .mapToDouble(
                    i -> Arrays.stream(falls[i], lasts[i] / 2, lasts[i] + 1).max().orElse(0))
                .toArray());

    return ofFalls(falls, lasts, LEAST_FALL * typicalFall, outline.centre(), stepPx);
  }

  private static Rim ofFalls(
      double[][] falls, int[] lasts, double leastFall, Point2 middlePx, double stepPx) {
    List<Point2> pointsPx = new ArrayList<>();
    DoubleStream.Builder widths = DoubleStream.builder();
    for (int i = 0; i < DIRECTIONS; i++) {
      double[] fall = falls[i];
      // From outside in: a spotted pupil has steeper falls within.
      for (int at = lasts[i]; at > lasts[i] / 2; at--) {
        if (fall[at] > leastFall && fall[at] > fall[at - 1] && fall[at] >= fall[at + 1]) {
          double peak =
              at
                  + (fall[at - 1] - fall[at + 1])
                      / (2 * (fall[at - 1] - 2 * fall[at] + fall[at + 1]));
          pointsPx.add(middlePx.plus(direction(i).times(peak * stepPx)));
          // At a Gaussian's peak, height over curvature is its variance.
          widths.add(
              fall[at] / (2 * fall[at] - fall[at - 1] - fall[at + 1])
                  - FILTER_STEPS * FILTER_STEPS);
          break;
        }
      }
    }
    return new Rim(
        pointsPx, stepPx * Math.sqrt(Math.max(1, Statistics.median(widths.build().toArray()))));
  }

  private static Point2 direction(double index) {
    double angle = 2 * Math.PI * index / DIRECTIONS;
    return new Point2(Math.cos(angle), Math.sin(angle));
  }

  private static double[] profile(
      FloatImage white, Homography toPatch, Point2 middlePx, int index, double stepPx) {
    double[] profile = new double[STEPS];
    for (int sub = 0; sub < SUB_DIRECTIONS; sub++) {
      Point2 step = direction(index + (sub + 0.5) / SUB_DIRECTIONS - 0.5).times(stepPx);
      for (int at = 0; at < STEPS; at++) {
        Point2 patchPx = toPatch.apply(middlePx.plus(step.times(at)));
        profile[at] += white.interpolated(patchPx.x(), patchPx.y());
      }
    }
    return profile;
  }

  /** Divides out the slope of the brightness, measured on a ring well inside the rim. */
  private static void flatten(double[][] profiles, int[] lasts) {
    NormalEquations plane = new NormalEquations(3);
    for (int i = 0; i < DIRECTIONS; i++) {
      Point2 direction = direction(i);
      for (int at = (int) (0.45 * lasts[i]); at < 0.68 * lasts[i]; at++) {
        plane.add(new double[] {1, at * direction.x(), at * direction.y()}, profiles[i][at], 1);
      }
    }
    plane
        .solve()
        .ifPresent(
            fit -> {
              for (int i = 0; i < DIRECTIONS; i++) {
                double slope =
                    TREND_POWER * (fit[1] * direction(i).x() + fit[2] * direction(i).y()) / fit[0];
                for (int at = 0; at < STEPS; at++) {
                  profiles[i][at] /= Math.max(0.3, 1 + slope * at);
                }
              }
            });
  }

  /** The profile's downward slope, through a Gaussian filter. */
  private static double[] fall(double[] profile) {
    double[] fall = new double[STEPS];
    for (int offset = 1; offset <= 3.5 * FILTER_STEPS; offset++) {
      double tap = offset * Math.exp(-offset * offset / (2 * FILTER_STEPS * FILTER_STEPS));
      for (int at = 0; at < STEPS; at++) {
        fall[at] +=
            tap * (profile[Math.max(0, at - offset)] - profile[Math.min(STEPS - 1, at + offset)]);
      }
    }
    return fall;
  }
}
