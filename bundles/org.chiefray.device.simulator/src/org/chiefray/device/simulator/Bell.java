package org.chiefray.device.simulator;

/** The normal distribution as tables, since every sample of every frame needs it. */
final class Bell {
  /** The tails are cut at this many standard deviations. */
  static final float REACH = 4;

  private static final int STEPS = 1024;
  private static final float[] SHARES = shares();
  private static final float[] DEVIATES = deviates();

  private Bell() {}

  /** The share that lies below a number of standard deviations. */
  static float below(float deviations) {
    float place = (deviations + REACH) * (STEPS / (2 * REACH));
    if (place <= 0) {
      return 0;
    }
    if (place >= STEPS) {
      return 1;
    }
    int step = (int) place;
    return SHARES[step] + (place - step) * (SHARES[step + 1] - SHARES[step]);
  }

  /** A standard normal value picked by random bits. */
  static float deviate(int bits) {
    return DEVIATES[bits & (DEVIATES.length - 1)];
  }

  private static float[] shares() {
    double[] sums = new double[STEPS + 1];
    for (int step = 0; step < STEPS; step++) {
      double middle = (step + 0.5) * 2 * REACH / STEPS - REACH;
      sums[step + 1] = sums[step] + StrictMath.exp(-middle * middle / 2);
    }
    float[] shares = new float[STEPS + 1];
    for (int step = 0; step <= STEPS; step++) {
      shares[step] = (float) (sums[step] / sums[STEPS]);
    }
    return shares;
  }

  /** Evenly spaced quantiles, so that the mean is zero. */
  private static float[] deviates() {
    float[] deviates = new float[4096];
    int step = 0;
    for (int i = 0; i < deviates.length; i++) {
      float share = (i + 0.5f) / deviates.length;
      while (SHARES[step + 1] < share) {
        step++;
      }
      float place = step + (share - SHARES[step]) / (SHARES[step + 1] - SHARES[step]);
      deviates[i] = place * 2 * REACH / STEPS - REACH;
    }
    return deviates;
  }
}
