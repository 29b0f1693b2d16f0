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
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/**
 * The map from a blob's patch to the panel, fitted to its crossings. Without lens distortion it is
 * exactly a homography, and over one blob very nearly so with it.
 *
 * @param inliers the crossings that it fits
 * @param scatterPx their robust deviation from it
 */
record StripeMap(Homography toPanel, List<Crossing> inliers, double scatterPx) {
  private static final int UNKNOWNS = 9;
  private static final int ROUNDS = 6;
  private static final int LEAST_CROSSINGS_PER_AXIS = 8;
  private static final double LEAST_INLIER_SHARE = 0.75;

  /**
   * Real stripes scatter by far less than this share of their spread; mixed or scrambled ones by
   * more.
   */
  private static final double MOST_SCATTER_SHARE = 0.08;

  /** Empty unless most crossings agree on one map. */
  static Optional<StripeMap> fit(List<Crossing> crossings, FloatImage white, double radius) {
    for (Axis axis : Axis.values()) {
      DoubleSummaryStatistics values = Arrays.stream(valuesPx(crossings, axis)).summaryStatistics();
      if (values.getCount() < LEAST_CROSSINGS_PER_AXIS || values.getMin() == values.getMax()) {
        return Optional.empty();
      }
    }
    Point2 middlePx =
        new Point2(
            Statistics.median(valuesPx(crossings, Axis.COLUMN)),
            Statistics.median(valuesPx(crossings, Axis.ROW)));
    double[] offsetsPx =
        crossings.stream()
            .mapToDouble(
                c -> c.projectorPx() - (c.axis() == Axis.COLUMN ? middlePx.x() : middlePx.y()))
            .toArray();
    double spreadPx = Statistics.quantile(Arrays.stream(offsetsPx).map(Math::abs).toArray(), 0.8);
    Homography normalise =
        Homography.normalising(crossings.stream().map(Crossing::patchPx).toList());
    double[][] rows =
        IntStream.range(0, offsetsPx.length)
            .mapToObj(i -> row(crossings.get(i), offsetsPx[i], normalise, white, radius))
            .toArray(double[][]::new);

    // A misread coarse bit is off by far more than the blob is wide.
    double[] trust =
        Arrays.stream(offsetsPx).map(offset -> Math.abs(offset) <= 3 * spreadPx ? 1 : 0).toArray();
    double[] x = new double[UNKNOWNS];
    double scatterPx = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Optional<double[]> solved = solve(crossings, rows, offsetsPx, trust, spreadPx);
      if (solved.isEmpty()) {
        return Optional.empty();
      }
      double[] found = solved.get();
      double[] missesPx =
          IntStream.range(0, rows.length)
              .mapToDouble(i -> dot(rows[i], found) - offsetsPx[i])
              .toArray();
      scatterPx = Statistics.robustSigma(missesPx);
      double cutoffPx = 6 * scatterPx + 0.005 * spreadPx;
      Arrays.setAll(trust, i -> Statistics.biweight(missesPx[i], cutoffPx));
      x = found;
    }
    List<Crossing> inliers =
        IntStream.range(0, trust.length)
            .filter(i -> trust[i] > 0)
            .mapToObj(crossings::get)
            .toList();
    if (!(scatterPx < MOST_SCATTER_SHARE * spreadPx)
        || totalWeight(inliers) < LEAST_INLIER_SHARE * totalWeight(crossings)) {
      return Optional.empty();
    }
    Homography toPanel =
        normalise
            .then(Homography.of(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], 1))
            .then(Homography.of(1, 0, middlePx.x(), 0, 1, middlePx.y(), 0, 0, 1));
    return Optional.of(new StripeMap(toPanel, inliers, scatterPx));
  }

  private static Optional<double[]> solve(
      List<Crossing> crossings,
      double[][] rows,
      double[] offsetsPx,
      double[] trust,
      double spreadPx) {
    NormalEquations equations = new NormalEquations(UNKNOWNS);
    double meanWeight = totalWeight(crossings) / crossings.size();
    for (int i = 0; i < rows.length; i++) {
      equations.add(rows[i], offsetsPx[i], trust[i] * crossings.get(i).weight() / meanWeight);
    }
    // Light priors keep the perspective terms and the pull in bounds when stripes are few.
    equations.addPrior(6, 0, 0.01 * spreadPx * spreadPx);
    equations.addPrior(7, 0, 0.01 * spreadPx * spreadPx);
    equations.addPrior(8, 0, 1e-6);
    return equations.solve();
  }

  /**
   * One crossing's equation. The last unknown is a pull: blur moves a stripe's edge towards the
   * darker side, by the blur's variance times the slope of the logarithm of the light.
   */
  private static double[] row(
      Crossing crossing, double offsetPx, Homography normalise, FloatImage white, double radius) {
    Point2 p = normalise.apply(crossing.patchPx());
    double[] row = new double[UNKNOWNS];
    int first = crossing.axis() == Axis.COLUMN ? 0 : 3;
    row[first] = p.x();
    row[first + 1] = p.y();
    row[first + 2] = 1;
    row[6] = -offsetPx * p.x();
    row[7] = -offsetPx * p.y();
    return row;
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

  private static double[] valuesPx(List<Crossing> crossings, Axis axis) {
    return crossings.stream()
        .filter(crossing -> crossing.axis() == axis)
        .mapToDouble(Crossing::projectorPx)
        .toArray();
  }

  private static double totalWeight(List<Crossing> crossings) {
    return crossings.stream().mapToDouble(Crossing::weight).sum();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
