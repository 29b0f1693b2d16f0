package org.chiefray.workflow.capture;

import org.chiefray.api.FloatImage;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.scans.Window;

/** One frame's light, above black, in one small window. */
final class Glimpse {
  /** Of the white frame's light. A stale frame differs by under half of this, for noise. */
  private static final double ALIKE = 0.08;

  private static final double DARK = 0.12;

  /** Half the light reads as 0.73 after a gamma of 2.2. */
  private static final double BRIGHT = 0.9;

  private static final double STRIPED = 0.17;

  private final FloatImage light;
  private final boolean slips;
  private final double sum;
  private final Point2 centroid;
  private final double peak;

  /**
   * Subtracts black.
   *
   * @param slips whether the window holds a whole blob, which a scanner may offset in each frame
   */
  Glimpse(Window window, short[] frame, short[] black, boolean slips) {
    float[] values = new float[frame.length];
    double total = 0;
    double x = 0;
    double y = 0;
    double top = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = ((frame[i] & 0xFFFF) - (black[i] & 0xFFFF)) / (float) GreyImage.FULL_SCALE;
      total += values[i];
      x += values[i] * (i % window.width());
      y += values[i] * (i / window.width());
      top = Math.max(top, values[i]);
    }
    light = new FloatImage(window.width(), window.height(), values);
    this.slips = slips;
    sum = total;
    centroid = new Point2(x, y).times(total > 0 ? 1 / total : 0);
    peak = top;
  }

  double mean() {
    return sum / light.width() / light.height();
  }

  /** Its light as a share of white's. Slip does not change this. */
  double share(Glimpse white) {
    return sum / white.sum;
  }

  boolean isDark(Glimpse white) {
    return share(white) < DARK;
  }

  /** How far its light lies from another's, as a share of the window's size. */
  Point2 offsetFrom(Glimpse other) {
    return centroid.minus(other.centroid).times(1 / Math.sqrt(light.width() * light.height()));
  }

  /** Whether the two show the same, but for slip and noise. */
  boolean isLike(Glimpse other, Glimpse white) {
    Point2 slip = isDark(white) || other.isDark(white) ? new Point2(0, 0) : slipFrom(other);
    double difference = 0;
    for (int y = 0; y < light.height(); y++) {
      for (int x = 0; x < light.width(); x++) {
        // Half way each, so that interpolation blurs both alike.
        difference += Math.abs(at(x, y, slip, 0.5) - other.at(x, y, slip, -0.5));
      }
    }
    return difference < ALIKE * white.sum;
  }

  /** Whether it is dark, bright or striped, and so not the even grey of a blurred pattern. */
  boolean isTelling(Glimpse white, boolean whiteClipped) {
    if (isDark(white) || share(white) > BRIGHT) {
      return isDark(white) || !whiteClipped;
    }
    Point2 slip = slipFrom(white);
    double ratios = 0;
    double squares = 0;
    int count = 0;
    for (int y = 0; y < light.height(); y++) {
      for (int x = 0; x < light.width(); x++) {
        if (white.light.at(x, y) > 0.5 * white.peak) {
          double ratio = at(x, y, slip, 1) / white.light.at(x, y);
          ratios += ratio;
          squares += ratio * ratio;
          count++;
        }
      }
    }
    return squares / count - Math.pow(ratios / count, 2) > STRIPED * STRIPED;
  }

  private Point2 slipFrom(Glimpse other) {
    return centroid.minus(other.centroid).times(slips ? 1 : 0);
  }

  private double at(int x, int y, Point2 slip, double factor) {
    return light.interpolated(
        Math.max(0, Math.min(light.width() - 1, x + factor * slip.x())),
        Math.max(0, Math.min(light.height() - 1, y + factor * slip.y())));
  }
}
