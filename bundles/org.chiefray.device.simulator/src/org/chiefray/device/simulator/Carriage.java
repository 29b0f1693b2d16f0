package org.chiefray.device.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chiefray.api.Parameter;
import org.chiefray.api.Settings;

/** Reads one frame's light row by row, with blur, slip and banding. */
final class Carriage {
  static final Parameter<Double> BLUR =
      Parameter.number(
          "blur",
          0.6,
          0,
          20,
          "samples",
          "The standard deviation of the blur by diffuser and optics");
  static final Parameter<Double> BANDING =
      Parameter.number(
          "banding",
          0,
          0,
          1,
          "",
          "The amplitude of a ripple in row gain, with a new phase each frame");
  static final Parameter<Double> SLIP =
      Parameter.number(
          "slip",
          0,
          0,
          20,
          "samples",
          "The most that a frame is offset along the travel, drift included");
  static final List<Parameter<?>> PARAMETERS = List.of(BLUR, BANDING, SLIP);

  private static final double BAND_PERIOD_ROWS = 11.3;
  private static final double DRIFT_SHARE = 0.1;

  private final int width;
  private final int height;
  private final float[] light;
  private final float[] kernel;
  private final double banding;
  private final double bandPhase;
  private final double offsetRows;
  private final double driftRows;
  private final double driftPhase;
  private final float[] term;

  Carriage(Scene scene, float[] light, Settings settings, SplittableRandom random) {
    width = scene.width();
    height = scene.height();
    this.light = light;
    kernel = kernel(settings.get(BLUR));
    banding = settings.get(BANDING);
    bandPhase = random.nextDouble(2 * Math.PI);
    offsetRows = settings.get(SLIP) * (1 - DRIFT_SHARE) * random.nextDouble(-1, 1);
    driftRows = settings.get(SLIP) * DRIFT_SHARE;
    driftPhase = random.nextDouble(2 * Math.PI);
    term = new float[width];
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  float[] row(int y) {
    int radius = kernel.length / 2;
    double place = y + offsetRows + driftRows * StrictMath.sin(driftPhase + Math.PI * y / height);
    int whole = (int) Math.floor(place);
    float part = (float) (place - whole);
    float gain =
        (float) (1 + banding * StrictMath.sin(bandPhase + 2 * Math.PI * y / BAND_PERIOD_ROWS));
    float[] down = new float[width];
    for (int tap = 0; tap <= kernel.length; tap++) {
      float weight =
          (tap < kernel.length ? (1 - part) * kernel[tap] : 0)
              + (tap > 0 ? part * kernel[tap - 1] : 0);
      int source = Math.max(0, Math.min(height - 1, whole + tap - radius));
      addScaled(light, source * width, gain * weight, down);
    }
    float[] padded = new float[width + 2 * radius];
    Arrays.fill(padded, 0, radius, down[0]);
    System.arraycopy(down, 0, padded, radius, width);
    Arrays.fill(padded, radius + width, padded.length, down[width - 1]);
    float[] across = new float[width];
    for (int tap = 0; tap < kernel.length; tap++) {
      addScaled(padded, tap, kernel[tap], across);
    }
    return across;
  }

  private void addScaled(float[] source, int start, float weight, float[] sum) {
    // The copy lines the arrays up, without which the loop is not vectorised.
    float[] aligned = term;
    System.arraycopy(source, start, aligned, 0, width);
    for (int x = 0; x < sum.length; x++) {
      sum[x] += weight * aligned[x];
    }
  }

  private static float[] kernel(double sigma) {
    int radius = (int) Math.ceil(3 * sigma);
    double[] weights =
        IntStream.rangeClosed(-radius, radius)
            .mapToDouble(x -> x == 0 ? 1 : StrictMath.exp(-x * x / (2 * sigma * sigma)))
            .toArray();
    double total = Arrays.stream(weights).sum();
    float[] kernel = new float[weights.length];
    for (int tap = 0; tap < kernel.length; tap++) {
      kernel[tap] = (float) (weights[tap] / total);
    }
    return kernel;
  }
}
