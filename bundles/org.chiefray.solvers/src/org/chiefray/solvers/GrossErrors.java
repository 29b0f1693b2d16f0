package org.chiefray.solvers;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;

/**
 * Finds the observations that would wreck a first fit, without a solver: those far from their
 * plane's homography of least median error.
 */
final class GrossErrors {
  /** With a third of the points wrong, all samples are bad once in half a million planes. */
  private static final int SAMPLES = 60;

  private static final int MIN_POINTS = 10;
  private static final double CUTOFF_MEDIANS = 6;
  private static final double FLOOR_PX = 1;

  private GrossErrors() {}

  /** For each observation, its worst miss as a multiple of what is still plausible. */
  static double[] scores(Problem problem, Candidates candidates, Progress progress) {
    double[] scores = new double[problem.observations().size()];
    for (List<Candidates.Point> plane : candidates.planes()) {
      progress.checkCancelled();
      if (plane.size() >= MIN_POINTS) {
        double[] missesPx = leastMedianMissesPx(plane);
        double limitPx = limitPx(missesPx);
        for (int i = 0; i < missesPx.length; i++) {
          int index = plane.get(i).observation();
          scores[index] = Math.max(scores[index], missesPx[i] / limitPx);
        }
      }
    }
    return scores;
  }

  private static double[] leastMedianMissesPx(List<Candidates.Point> plane) {
    Random random = new Random(0);
    double[] best = missesPx(plane, plane).orElseGet(() -> new double[plane.size()]);
    double bestPx = Statistics.median(best);
    for (int sample = 0; sample < SAMPLES; sample++) {
      Optional<double[]> tried =
          missesPx(
              random.ints(0, plane.size()).distinct().limit(4).mapToObj(plane::get).toList(),
              plane);
      double medianPx = tried.map(Statistics::median).orElse(Double.NaN);
      if (medianPx < bestPx) {
        best = tried.orElse(best);
        bestPx = medianPx;
      }
    }
    // Four points extrapolate badly, so fit again to all that agree with them.
    double[] rough = best;
    double limitPx = limitPx(rough);
    return missesPx(
            IntStream.range(0, rough.length)
                .filter(i -> rough[i] <= limitPx)
                .mapToObj(plane::get)
                .toList(),
            plane)
        .orElse(rough);
  }

  private static double limitPx(double[] missesPx) {
    return Math.max(FLOOR_PX, CUTOFF_MEDIANS * Statistics.median(missesPx));
  }

  private static Optional<double[]> missesPx(
      List<Candidates.Point> fitted, List<Candidates.Point> judged) {
    return Homography.fit(
            fitted.stream().map(Candidates.Point::planeMm).toList(),
            fitted.stream().map(Candidates.Point::projectorPx).toList())
        .map(
            map ->
                judged.stream()
                    .mapToDouble(
                        point -> map.apply(point.planeMm()).distanceTo(point.projectorPx()))
                    .toArray());
  }
}
