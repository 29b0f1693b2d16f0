package org.chiefray.rays;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Axis;
import org.chiefray.api.Crossing;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;

/**
 * The map from a blob's patch to the panel, fitted to its crossings. Without lens distortion it is
 * exactly a homography, and over one blob very nearly so with it.
 *
 * @param inliers the crossings that it fits
 */
record StripeMap(Homography toPanel, List<Crossing> inliers) {
  private static final int ROUNDS = 6;
  private static final int LEAST_CROSSINGS_PER_AXIS = 8;
  private static final double LEAST_INLIER_SHARE = 0.75;

  /**
   * Real stripes scatter by far less than this share of their spread; mixed or scrambled ones by
   * more.
   */
  private static final double MOST_SCATTER_SHARE = 0.08;

  /** Empty unless most crossings agree on one map. The radius is the blob's, in samples. */
  static Optional<StripeMap> fit(List<Crossing> crossings, FloatImage white, double radius) {
    if (!Arrays.stream(Axis.values()).allMatch(axis -> hasTwoEdges(crossings, axis))) {
      return Optional.empty();
    }
    StripeEquations equations = new StripeEquations(crossings);
    double spreadPx = equations.spreadPx();
    // A misread coarse bit is off by far more than the blob is wide.
    double[] trust =
        Arrays.stream(equations.offsetsPx())
            .map(offset -> Math.abs(offset) <= 3 * spreadPx ? 1 : 0)
            .toArray();
    Optional<double[]> solution = equations.solve(trust);
    for (int round = 1; round < ROUNDS && solution.isPresent(); round++) {
      double[] missesPx = equations.missesPx(solution.get());
      double scatterPx = Statistics.robustSigma(missesPx);
      double cutoffPx = 6 * scatterPx + 0.005 * spreadPx;
      Arrays.setAll(trust, i -> Statistics.biweight(missesPx[i], cutoffPx));
      if (round == 2) {
        if (!(scatterPx < MOST_SCATTER_SHARE * spreadPx)) {
          return Optional.empty();
        }
        equations.addNuisances(solution.get(), white, radius);
      }
      solution = equations.solve(trust);
    }
    List<Crossing> inliers =
        IntStream.range(0, trust.length)
            .filter(i -> trust[i] > 0)
            .mapToObj(crossings::get)
            .toList();
    boolean agreed = totalWeight(inliers) >= LEAST_INLIER_SHARE * totalWeight(crossings);
    return solution
        .filter(found -> agreed)
        .map(found -> new StripeMap(equations.toPanel(found), inliers));
  }

  /**
   * Four rays around the crossings' middle, at their typical distance from it, where the map is
   * best known.
   */
  List<Ray> innerRays() {
    List<Point2> placesPx =
        inliers.stream().map(crossing -> toPanel.apply(crossing.patchPx())).toList();
    Point2 middlePx = Statistics.centroid(placesPx);
    double halfSidePx =
        Statistics.rms(placesPx.stream().mapToDouble(middlePx::distanceTo).toArray())
            / Math.sqrt(2);
    Homography toPatch = toPanel.inverse();
    return Stream.of(new Point2(1, 1), new Point2(-1, 1), new Point2(-1, -1), new Point2(1, -1))
        .map(corner -> middlePx.plus(corner.times(halfSidePx)))
        .map(pixel -> new Ray(toPatch.apply(pixel), pixel))
        .toList();
  }

  private static boolean hasTwoEdges(List<Crossing> crossings, Axis axis) {
    DoubleSummaryStatistics values =
        Arrays.stream(StripeEquations.valuesPx(crossings, axis)).summaryStatistics();
    return values.getCount() >= LEAST_CROSSINGS_PER_AXIS && values.getMin() < values.getMax();
  }

  private static double totalWeight(List<Crossing> crossings) {
    return crossings.stream().mapToDouble(Crossing::weight).sum();
  }
}
