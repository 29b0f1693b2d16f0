package org.chiefray.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Student's t-test on paired values.
 *
 * @param meanDifference first minus second
 * @param p the two-sided chance of so large a t if the two do not differ
 */
public record PairedTest(double meanDifference, double t, int degreesOfFreedom, double p) {
  /** Needs two pairs or more. */
  public static PairedTest of(double[] first, double[] second) {
    int count = first.length;
    if (count < 2 || second.length != count) {
      throw new IllegalArgumentException(
          count + " and " + second.length + " values are not two pairs or more");
    }
    double[] differences =
        IntStream.range(0, count).mapToDouble(i -> first[i] - second[i]).toArray();
    double mean = Arrays.stream(differences).average().orElseThrow();
    double t = mean == 0 ? 0 : mean * Math.sqrt(count) / deviation(differences);
    return new PairedTest(mean, t, count - 1, Math.max(0, 1 - within(Math.abs(t), count - 1)));
  }

  /** The sample standard deviation. */
  public static double deviation(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / Math.max(1, values.length - 1));
  }

  /** The chance of less than t either way. For whole degrees of freedom it is a finite series. */
  private static double within(double t, int degrees) {
    double angle = Math.atan(t / Math.sqrt(degrees));
    double cos = Math.cos(angle);
    boolean odd = degrees % 2 == 1;
    double term = odd ? cos : 1;
    double sum = 0;
    for (int power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
      sum += term;
      term *= cos * cos * (power + 1) / (power + 2);
    }
    return odd ? 2 / Math.PI * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
  }
}
