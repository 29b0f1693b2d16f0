package org.chiefray.api.tests;

import java.util.Arrays;
import java.util.Optional;
import org.chiefray.api.Axis;
import org.chiefray.api.Decoding;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Patch;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;

/** A patch that shows a disc of the panel, turned and slightly blurred. */
public record LitDisc(PatternSequence sequence, Point2 centrePx, double turnRad, double radiusPx)
    implements Patch {
  /** The width and the height in samples. */
  public static final int SIDE = 60;

  private static final double PX_PER_SAMPLE = 0.8;
  private static final double BLUR_PX = 0.8;
  private static final int BLUR_REACH_PX = 3;

  @Override
  public int width() {
    return SIDE;
  }

  @Override
  public int height() {
    return SIDE;
  }

  @Override
  public Optional<Point2> middleFramePx() {
    return Optional.of(centrePx.times(3));
  }

  /** The pixel that lights a place in the patch. */
  public Point2 pixelAt(Point2 patchPx) {
    double x = PX_PER_SAMPLE * (patchPx.x() - SIDE / 2.0);
    double y = PX_PER_SAMPLE * (patchPx.y() - SIDE / 2.0);
    return centrePx.plus(
        new Point2(
            x * Math.cos(turnRad) - y * Math.sin(turnRad),
            x * Math.sin(turnRad) + y * Math.cos(turnRad)));
  }

  /** How far the crossings of one axis are off, smallest first. */
  public double[] missesPx(Decoding decoding, Axis axis) {
    return decoding.crossings().stream()
        .filter(crossing -> crossing.axis() == axis)
        .mapToDouble(
            crossing -> {
              Point2 truth = pixelAt(crossing.patchPx());
              return Math.abs(
                  crossing.projectorPx() - (axis == Axis.COLUMN ? truth.x() : truth.y()));
            })
        .sorted()
        .toArray();
  }

  @Override
  public FloatImage light(int frame) {
    float[] light = new float[SIDE * SIDE];
    for (int i = 0; i < light.length; i++) {
      int y = i / SIDE;
      Point2 pixel = pixelAt(new Point2(i % SIDE, y));
      if (pixel.distanceTo(centrePx) < radiusPx) {
        light[i] = (float) (0.7 * blurred(sequence.patterns().get(frame), pixel) / 255);
      }
    }
    return new FloatImage(SIDE, SIDE, light);
  }

  private static double blurred(Pattern pattern, Point2 pixel) {
    int left = (int) Math.round(pixel.x()) - BLUR_REACH_PX;
    int top = (int) Math.round(pixel.y()) - BLUR_REACH_PX;
    double[] across = weights(left - pixel.x());
    double[] down = weights(top - pixel.y());
    double sum = 0;
    double weights = 0;
    for (int y = 0; y < down.length; y++) {
      for (int x = 0; x < across.length; x++) {
        sum += across[x] * down[y] * pattern.level(left + x, top + y);
        weights += across[x] * down[y];
      }
    }
    return sum / weights;
  }

  private static double[] weights(double firstPx) {
    double[] weights = new double[2 * BLUR_REACH_PX + 1];
    Arrays.setAll(
        weights, i -> Math.exp(-0.5 * (firstPx + i) * (firstPx + i) / (BLUR_PX * BLUR_PX)));
    return weights;
  }
}
