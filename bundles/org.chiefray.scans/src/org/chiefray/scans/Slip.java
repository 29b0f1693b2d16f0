package org.chiefray.scans;

import java.util.stream.IntStream;
import org.chiefray.api.Point2;

/**
 * How far one frame's content lies from where it should, in scan samples. Along each axis it is a
 * parabola in the place on that axis: a carriage drifts as it travels, and the scan may be turned.
 *
 * @param terms the factors of 1, t and t squared for x, then for y, with t from -1 to 1 over the
 *     scan
 */
record Slip(double[] terms, int scanWidth, int scanHeight) {
  static final int TERMS_PER_AXIS = 3;
  static final int TERMS = 2 * TERMS_PER_AXIS;

  /** Resampling adds blur, which is not worth it for less than this. */
  private static final double NEGLIGIBLE_SAMPLES = 0.015;

  /** The value that one term is multiplied by at a place. */
  double basis(int term, Point2 scanPx) {
    double t = 2 * (term < TERMS_PER_AXIS ? scanPx.x() / scanWidth : scanPx.y() / scanHeight) - 1;
    return term % TERMS_PER_AXIS == 0 ? 1 : term % TERMS_PER_AXIS == 1 ? t : t * t;
  }

  Slip plus(double[] change, double factor) {
    return new Slip(
        IntStream.range(0, TERMS).mapToDouble(i -> terms[i] + factor * change[i]).toArray(),
        scanWidth,
        scanHeight);
  }

  /** The offset in the middle of the scan. */
  double middleSamples() {
    return Math.hypot(terms[0], terms[TERMS_PER_AXIS]);
  }

  /** A patch's light with this slip taken out. */
  float[] undo(float[] light, Window window) {
    return resample(resample(light, window, 0), window, 1);
  }

  /** Whether {@link #undo} moves a window's light along an axis. */
  boolean matters(Window window, int axis) {
    int middle = (axis == 0 ? window.width() : window.height()) / 2;
    return Math.abs(offset(window, axis, middle)) >= NEGLIGIBLE_SAMPLES;
  }

  private float[] resample(float[] light, Window window, int axis) {
    int length = axis == 0 ? window.width() : window.height();
    if (!matters(window, axis)) {
      return light;
    }
    int step = axis == 0 ? 1 : window.width();
    int lineStep = axis == 0 ? window.width() : 1;
    int end = light.length / length * lineStep;
    float[] moved = new float[light.length];
    for (int at = 0; at < length; at++) {
      double source = at + offset(window, axis, at);
      int before = (int) Math.floor(source);
      float t = (float) (source - before);
      // Catmull-Rom weights: unlike linear ones, they blur about alike at every fraction.
      float w0 = t * (-1 + t * (2 - t)) / 2;
      float w1 = 1 + t * t * (3 * t - 5) / 2;
      float w2 = t * (1 + t * (4 - 3 * t)) / 2;
      float w3 = t * t * (t - 1) / 2;
      int i0 = inside(before - 1, length) * step;
      int i1 = inside(before, length) * step;
      int i2 = inside(before + 1, length) * step;
      int i3 = inside(before + 2, length) * step;
      for (int line = 0, to = at * step; line < end; line += lineStep) {
        moved[to + line] =
            w0 * light[i0 + line]
                + w1 * light[i1 + line]
                + w2 * light[i2 + line]
                + w3 * light[i3 + line];
      }
    }
    return moved;
  }

  private static int inside(int at, int length) {
    return Math.max(0, Math.min(length - 1, at));
  }

  /** The offset, in patch samples, at a place along an axis of a window. */
  private double offset(Window window, int axis, int at) {
    double scanPx = (axis == 0 ? window.left() : window.top()) + (at + 0.5) * window.bin() - 0.5;
    double t = 2 * scanPx / (axis == 0 ? scanWidth : scanHeight) - 1;
    int first = axis * TERMS_PER_AXIS;
    return (terms[first] + t * (terms[first + 1] + t * terms[first + 2])) / window.bin();
  }
}
