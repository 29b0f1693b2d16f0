package org.chiefray.rays;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Axis;
import org.chiefray.api.Crossing;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/**
 * A blob's crossings as linear equations in a homography and two kinds of nuisance.
 *
 * <ul>
 *   <li>A pull: blur moves a stripe's edge towards the darker side, by the blur's variance times
 *       the slope of the light's logarithm, and an unevenly lit pupil has such slopes.
 *   <li>An offset for each frame: what is left of the scanner's slip. With it the map's scale comes
 *       from the spacing of edges within a frame, which slip cannot change.
 * </ul>
 */
final class StripeEquations {
  private static final int PULL = 8;
  private static final int FIRST_FRAME = 9;

  /**
   * The light's slope is measured over this share of the radius each way, to see past film grain.
   */
  private static final double SLOPE_SPAN_SHARE = 0.06;

  /** A frame's offset is held near zero by this share of its own crossings' weight. */
  private static final double OFFSET_STIFFNESS = 0.03;

  /**
   * An equation has three terms for its axis, two of perspective, the pull and its frame's offset.
   */
  private static final int PULL_TERM = 5;

  private static final int FRAME_TERM = 6;

  private final List<Crossing> crossings;
  private final Point2 middlePx;
  private final Homography normalise;
  private final double[] offsetsPx;
  private final double spreadPx;
  private final double meanWeight;
  private final int unknowns;

  /** For each crossing, the unknown of each term. */
  private final int[][] columns;

  private final double[][] rows;

  /** The crossings must have both axes among them. */
  StripeEquations(List<Crossing> crossings) {
    this.crossings = crossings;
    middlePx =
        new Point2(
            Statistics.median(valuesPx(crossings, Axis.COLUMN)),
            Statistics.median(valuesPx(crossings, Axis.ROW)));
    offsetsPx =
        crossings.stream()
            .mapToDouble(
                c -> c.projectorPx() - (c.axis() == Axis.COLUMN ? middlePx.x() : middlePx.y()))
            .toArray();
    spreadPx = Statistics.quantile(Arrays.stream(offsetsPx).map(Math::abs).toArray(), 0.8);
    normalise = Homography.normalising(crossings.stream().map(Crossing::patchPx).toList());
    meanWeight = crossings.stream().mapToDouble(Crossing::weight).average().orElse(1);
    Map<Integer, int[][]> byFrameAndAxis = new HashMap<>();
    columns = new int[crossings.size()][];
    for (int i = 0; i < columns.length; i++) {
      Crossing crossing = crossings.get(i);
      int[][] byAxis =
          byFrameAndAxis.computeIfAbsent(
              crossing.frame(), frame -> columnsByAxis(FIRST_FRAME + byFrameAndAxis.size()));
      columns[i] = byAxis[crossing.axis() == Axis.COLUMN ? 0 : 1];
    }
    unknowns = FIRST_FRAME + byFrameAndAxis.size();
    rows = IntStream.range(0, offsetsPx.length).mapToObj(this::row).toArray(double[][]::new);
  }

  private static int[][] columnsByAxis(int frameUnknown) {
    return new int[][] {{0, 1, 2, 6, 7, PULL, frameUnknown}, {3, 4, 5, 6, 7, PULL, frameUnknown}};
  }

  static double[] valuesPx(List<Crossing> crossings, Axis axis) {
    return crossings.stream()
        .filter(crossing -> crossing.axis() == axis)
        .mapToDouble(Crossing::projectorPx)
        .toArray();
  }

  /** How far the crossings typically reach from their middle, on the panel. */
  double spreadPx() {
    return spreadPx;
  }

  /** Each crossing's coordinate, from that middle. */
  double[] offsetsPx() {
    return offsetsPx.clone();
  }

  /** One crossing's equation, with the homography's denominator multiplied out. */
  private double[] row(int index) {
    Point2 p = normalise.apply(crossings.get(index).patchPx());
    return new double[] {
      p.x(), p.y(), 1, -offsetsPx[index] * p.x(), -offsetsPx[index] * p.y(), 0, 0
    };
  }

  /** Brings in the nuisances, once a rough solution says which way the stripes run. */
  void addNuisances(double[] rough, FloatImage white, double radius) {
    for (int i = 0; i < rows.length; i++) {
      Point2 slope =
          logSlope(white, crossings.get(i).patchPx(), Math.max(1, SLOPE_SPAN_SHARE * radius));
      rows[i][PULL_TERM] = rough[columns[i][0]] * slope.x() + rough[columns[i][1]] * slope.y();
      rows[i][FRAME_TERM] = 1;
    }
  }

  /** Each crossing counts by its own weight times its trust. */
  Optional<double[]> solve(double[] trust) {
    NormalEquations equations = new NormalEquations(unknowns);
    for (int i = 0; i < rows.length; i++) {
      double weight = trust[i] * crossings.get(i).weight() / meanWeight;
      equations.add(columns[i], rows[i], offsetsPx[i], weight);
      equations.addPrior(columns[i][FRAME_TERM], 0, OFFSET_STIFFNESS * weight + 1e-6);
    }
    // Light priors keep the perspective terms and the pull in bounds when stripes are few.
    equations.addPrior(6, 0, 0.01 * spreadPx * spreadPx);
    equations.addPrior(7, 0, 0.01 * spreadPx * spreadPx);
    equations.addPrior(PULL, 0, 1e-6);
    return equations.solve();
  }

  double[] missesPx(double[] solution) {
    double[] misses = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      misses[i] = -offsetsPx[i];
      for (int k = 0; k < rows[i].length; k++) {
        misses[i] += rows[i][k] * solution[columns[i][k]];
      }
    }
    return misses;
  }

  /** The map from patch to panel in a solution. */
  Homography toPanel(double[] x) {
    return normalise
        .then(Homography.of(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], 1))
        .then(Homography.of(1, 0, middlePx.x(), 0, 1, middlePx.y(), 0, 0, 1));
  }

  /** Up to a factor, which the pull takes up. */
  private static Point2 logSlope(FloatImage white, Point2 at, double span) {
    double sum = 1e-9;
    double alongX = 0;
    double alongY = 0;
    for (int y = -1; y <= 1; y++) {
      for (int x = -1; x <= 1; x++) {
        double light = Math.max(0, white.interpolated(at.x() + x * span, at.y() + y * span));
        sum += light;
        alongX += x * light;
        alongY += y * light;
      }
    }
    return new Point2(alongX, alongY).times(1 / sum);
  }
}
