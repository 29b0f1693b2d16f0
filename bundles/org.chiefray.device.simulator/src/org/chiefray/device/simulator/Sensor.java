package org.chiefray.device.simulator;

import java.util.List;
import java.util.SplittableRandom;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** Turns light into numbers: exposure, noise, clipping, gamma, black level and rounding. */
final class Sensor {
  static final Parameter<Integer> BITS =
      Parameter.integer("bits", 8, 1, 16, "bits", "The depth of a sample");
  static final Parameter<Double> GAMMA =
      Parameter.number("gamma", 1, 0.3, 4, "", "A sample is light to the power of one over this");
  static final Parameter<Double> BLACK_LEVEL =
      Parameter.number(
          "black-level", 0.01, 0, 0.9, "of full scale", "The value of a sample with no light");
  static final Parameter<Double> EXPOSURE =
      Parameter.number(
          "exposure",
          0.85,
          0,
          100,
          "of full scale",
          "The brightest light of a white frame; above 1 it clips");
  static final Parameter<Double> AMBIENT =
      Parameter.number(
          "ambient",
          0.01,
          0,
          10,
          "",
          "Stray light on every sample, as a share of the brightest white");
  static final Parameter<Double> NOISE =
      Parameter.number(
          "noise",
          0.008,
          0,
          0.5,
          "of full scale",
          "The standard deviation at full scale; a fifth of it in the dark");
  static final List<Parameter<?>> PARAMETERS =
      List.of(BITS, GAMMA, BLACK_LEVEL, EXPOSURE, AMBIENT, NOISE);

  private static final float DARK_VARIANCE = 0.04f;

  /** Finer than 16 bits, since a gamma spreads the darkest levels. */
  private static final int STEPS = 1 << 18;

  private final float gain;
  private final float stray;
  private final float noise;
  private final short[] sampleOfStep = new short[STEPS + 1];

  /** Sets the exposure by the brightest light of a white frame. */
  Sensor(float peak, Settings settings) {
    double white = settings.get(EXPOSURE) / (1 + settings.get(AMBIENT));
    gain = peak > 0 ? (float) (white / peak) : 0;
    stray = (float) (white * settings.get(AMBIENT));
    noise = settings.get(NOISE).floatValue();
    double black = settings.get(BLACK_LEVEL);
    double power = 1 / settings.get(GAMMA);
    double top = (1 << settings.get(BITS)) - 1;
    for (int step = 0; step <= STEPS; step++) {
      double encoded = black + (1 - black) * StrictMath.pow((double) step / STEPS, power);
      sampleOfStep[step] =
          (short) Math.round(Math.rint(encoded * top) / top * GreyImage.FULL_SCALE);
    }
  }

  short[] read(Carriage carriage, SplittableRandom random, Progress progress) {
    short[] samples = new short[carriage.width() * carriage.height()];
    for (int y = 0; y < carriage.height(); y++) {
      progress.checkCancelled();
      convert(carriage.row(y), random, samples, y * carriage.width());
    }
    return samples;
  }

  private void convert(float[] row, SplittableRandom random, short[] samples, int start) {
    for (int x = 0; x < row.length; x++) {
      float light = gain * row[x] + stray;
      float sigma = noise * (float) Math.sqrt(DARK_VARIANCE + (1 - DARK_VARIANCE) * light);
      int step = (int) ((light + sigma * Bell.deviate(random.nextInt())) * STEPS + 0.5f);
      samples[start + x] = sampleOfStep[Math.max(0, Math.min(STEPS, step))];
    }
  }
}
