package org.chiefray.scans;

import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;

/**
 * A device's response: sample = floor + (1 - floor) * light ^ (1 / gamma).
 *
 * @param floor the raised black level, as a share of full scale
 */
public record ToneCurve(double gamma, double floor) {
  /** Samples are proportional to light. */
  public static final ToneCurve LINEAR = new ToneCurve(1, 0);

  /** The light of a sample; both are shares of full scale. */
  double light(double sample) {
    double above = (sample - floor) / (1 - floor);
    return Math.copySign(Math.pow(Math.abs(above), gamma), above);
  }

  /** The light of each 16-bit sample. */
  float[] table() {
    float[] table = new float[GreyImage.FULL_SCALE + 1];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) light(i / (double) GreyImage.FULL_SCALE);
    }
    return table;
  }

  /** The light of evenly spaced samples, from zero to full scale in so many steps. */
  double[] levels(int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(level -> light(level / (double) steps))
        .toArray();
  }
}
