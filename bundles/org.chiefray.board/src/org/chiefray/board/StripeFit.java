package org.chiefray.board;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.Crossing;
import org.chiefray.geometry.Statistics;

/**
 * Fits a {@link SmoothMap} to stripe edges. Each frame is weighed by its own scatter, so stripes
 * that the camera only half resolves, or that glare has moved, count for little.
 *
 * @param scatterPx the typical miss of an edge, in projector pixels
 */
record StripeFit(SmoothMap map, double scatterPx) {
  private static final int ROUNDS = 5;
  private static final double CUTOFF_SIGMAS = 4.7;
  private static final int CUBIC = 3;
  private static final int QUINTIC = 5;

  /**
   * The higher degree must lower the scatter to this share, as it does behind a wide-angle lens.
   */
  private static final double WORTH_A_QUINTIC = 0.9;

  private static final int EDGES_FOR_A_QUINTIC = 20;

  /** Empty if the crossings fix no map. There are so many stripe edges along the poorer axis. */
  static Optional<StripeFit> of(SmoothMap start, List<Crossing> crossings, int edges) {
    return iterate(start, CUBIC, crossings)
        .map(
            cubic ->
                edges < EDGES_FOR_A_QUINTIC
                    ? cubic
                    : iterate(cubic.map, QUINTIC, crossings)
                        .filter(quintic -> quintic.scatterPx < WORTH_A_QUINTIC * cubic.scatterPx)
                        .orElse(cubic));
  }

  private static Optional<StripeFit> iterate(
      SmoothMap start, int degree, List<Crossing> crossings) {
    Optional<SmoothMap> map = Optional.of(start);
    for (int round = 0; round < ROUNDS; round++) {
      map = map.flatMap(last -> last.refitted(degree, crossings, weights(last, crossings)));
    }
    return map.map(last -> new StripeFit(last, scatterPx(last, crossings)));
  }

  private static double scatterPx(SmoothMap map, List<Crossing> crossings) {
    double[] weights = weights(map, crossings);
    double squares =
        IntStream.range(0, weights.length)
            .mapToDouble(i -> weights[i] * Math.pow(map.miss(crossings.get(i)), 2))
            .sum();
    return Math.sqrt(squares / Arrays.stream(weights).sum());
  }

  private static double[] weights(SmoothMap map, List<Crossing> crossings) {
    double[] scores =
        crossings.stream().mapToDouble(one -> map.miss(one) * Math.sqrt(one.weight())).toArray();
    Collection<List<Integer>> frames =
        IntStream.range(0, scores.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> crossings.get(i).frame()))
            .values();
    double[] sigmas =
        frames.stream()
            .mapToDouble(
                frame ->
                    Statistics.robustSigma(frame.stream().mapToDouble(i -> scores[i]).toArray()))
            .toArray();
    // A frame with a single edge can be fitted too well, and would then outweigh the rest.
    double least = Math.max(1e-9, Statistics.quantile(sigmas, 0.25));
    double[] weights = new double[scores.length];
    int next = 0;
    for (List<Integer> frame : frames) {
      double sigma = Math.max(least, sigmas[next++]);
      for (int i : frame) {
        weights[i] =
            crossings.get(i).weight()
                / (sigma * sigma)
                * Statistics.biweight(scores[i], CUTOFF_SIGMAS * sigma);
      }
    }
    return weights;
  }
}
