package org.chiefray.scans;

import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.chiefray.api.GreyImage;

/** Small synthetic frames. */
final class Pictures {
  private Pictures() {}

  /** With 16 bits, from shares of full scale, and with a little seeded noise. */
  static GreyImage of(int width, int height, DoubleBinaryOperator light) {
    Random random = new Random(Double.hashCode(light.applyAsDouble(width / 2.0, height / 2.0)));
    short[] samples = new short[width * height];
    for (int i = 0; i < samples.length; i++) {
      int y = i / width;
      double level = light.applyAsDouble(i % width, y) + 0.001 * random.nextGaussian();
      samples[i] = (short) Math.round(GreyImage.FULL_SCALE * Math.max(0, Math.min(1, level)));
    }
    return new GreyImage(width, height, 16, samples, Optional.empty());
  }

  /** Soft discs on a square lattice, whose first lies half a pitch from the corner. */
  static double discs(double x, double y, double pitch) {
    double distance =
        Math.hypot(
            x - pitch * (Math.floor(x / pitch) + 0.5), y - pitch * (Math.floor(y / pitch) + 0.5));
    return 1 / (1 + Math.exp((distance / pitch - 0.33) * 50));
  }
}
