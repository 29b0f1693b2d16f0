package org.chiefray.trust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;

/**
 * How much neighbouring observations on the panel miss alike. Noise does not; a model that is wrong
 * does.
 *
 * @param sizePx the root mean square of the shared part of the misses
 * @param deviations how far that lies beyond chance
 */
public record Structure(double sizePx, double deviations) {
  /** Bounds the search for neighbours. */
  private static final int MOST_POINTS = 1500;

  static Structure of(List<Observation> observations, List<Row> rows, double[] step) {
    double[][] missesPx = new double[observations.size()][2];
    rows.stream()
        .filter(row -> row.kind() == Row.Kind.POINT)
        .forEach(row -> missesPx[row.observation()][row.axis().ordinal()] = row.missAfter(step));
    int stride = 1 + observations.size() / MOST_POINTS;
    int[] chosen = IntStream.iterate(0, i -> i < observations.size(), i -> i + stride).toArray();
    double[] products =
        Arrays.stream(chosen)
            .mapToDouble(
                i -> {
                  double[] other = missesPx[nearest(i, chosen, observations)];
                  return missesPx[i][0] * other[0] + missesPx[i][1] * other[1];
                })
            .toArray();
    double mean = Arrays.stream(products).average().orElse(0);
    // Many pairs are each other's nearest, and count twice.
    double chance = Statistics.rms(products) * Math.sqrt(2.0 / products.length);
    return new Structure(Math.sqrt(Math.max(0, mean)), chance > 0 ? mean / chance : 0);
  }

  private static int nearest(int index, int[] candidates, List<Observation> observations) {
    Point2 pixel = observations.get(index).projectorPx();
    int nearest = index;
    double leastPx = Double.POSITIVE_INFINITY;
    for (int other : candidates) {
      double distancePx = pixel.distanceTo(observations.get(other).projectorPx());
      if (other != index && distancePx < leastPx) {
        nearest = other;
        leastPx = distancePx;
      }
    }
    return nearest;
  }
}
