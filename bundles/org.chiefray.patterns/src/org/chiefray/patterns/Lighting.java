package org.chiefray.patterns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiefray.api.FloatImage;
import org.chiefray.geometry.Statistics;

/** A patch under white: its light, its noise, and which samples are bright enough to decode. */
final class Lighting {
  private static final double LEAST_SIGNAL_TO_NOISE = 6;
  private static final double LEAST_SHARE_OF_PEAK = 0.03;
  private static final int MOST_PROBES = 2000;

  private final FloatImage image;
  private final float[] white;
  private final double noise;
  private final double floor;

  Lighting(FloatImage image) {
    this.image = image;
    white = image.toArray();
    int stride = 1 + white.length / MOST_PROBES;
    int[] probes = IntStream.iterate(1, i -> i < white.length - 1, i -> i + stride).toArray();
    double[] levels = Arrays.stream(probes).mapToDouble(i -> white[i]).toArray();
    // A second difference removes the picture and has six times the noise's variance.
    double[] curvatures =
        Arrays.stream(probes)
            .mapToDouble(i -> white[i - 1] - 2 * white[i] + white[i + 1])
            .toArray();
    double peak = Statistics.quantile(levels, 0.95);
    noise = Math.max(Statistics.robustSigma(curvatures) / Math.sqrt(6), 1e-5);
    floor = Math.max(LEAST_SIGNAL_TO_NOISE * noise, LEAST_SHARE_OF_PEAK * peak);
  }

  int width() {
    return image.width();
  }

  int size() {
    return white.length;
  }

  float white(int sample) {
    return white[sample];
  }

  double noise() {
    return noise;
  }

  boolean isLit(int sample) {
    return white[sample] > floor;
  }

  /** Values, one for each sample, as an image of this patch. */
  FloatImage imageOf(float[] values) {
    return new FloatImage(image.width(), image.height(), values);
  }
}
