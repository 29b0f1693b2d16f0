package org.chiefray.geometry.lens;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Circle;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/**
 * The one circle that all rims lie on, once they are carried back to the lens. A barrel that clips
 * the pupil can only take light away, so the circle is their outer envelope, and each blob's centre
 * is placed by the part of its rim that reaches it.
 *
 * @param centresMm for each rim, the pupil's centre
 */
public record Pupil(double radiusMm, List<Point2> centresMm) {
  /** Dents deeper than these shares of the radius are ignored, in turn. */
  private static final double[] DENT_SHARES = {0.3, 0.15, 0.08, 0.05, 0.03, 0.02, 0.02};

  /** A bulge, which only dust or a neighbour makes, is ignored past this share. */
  private static final double BULGE_SHARE = 0.15;

  private static final int STEPS_PER_CUTOFF = 3;

  /** Each rim is a list of points in the lens's plane, all round the blob. */
  public static Pupil fit(List<List<Point2>> rimsMm) {
    List<Point2> centres = new ArrayList<>(rimsMm.stream().map(Statistics::centroid).toList());
    // Clipping leaves the full diameter in one direction until half the pupil is gone.
    double radius = Statistics.median(rimsMm.stream().mapToDouble(Pupil::widestSpan).toArray()) / 2;
    for (double dentShare : DENT_SHARES) {
      for (int step = 0; step < STEPS_PER_CUTOFF; step++) {
        double[] excess = new double[2];
        for (int i = 0; i < centres.size(); i++) {
          centres.set(
              i, improve(new Circle(centres.get(i), radius), rimsMm.get(i), dentShare, excess));
        }
        radius += dentShare <= 0.05 && excess[1] > 0 ? excess[0] / excess[1] : 0;
      }
    }
    return new Pupil(radius, centres);
  }

  /** One weighted step of a circle's centre. Adds the weighted miss, and the weight, to excess. */
  private static Point2 improve(
      Circle circle, List<Point2> rimMm, double dentShare, double[] excess) {
    NormalEquations equations = new NormalEquations(2);
    for (Point2 point : rimMm) {
      Point2 out = point.minus(circle.centre());
      double miss = out.length() - circle.radius();
      double weight =
          Statistics.biweight(
              miss, circle.radius() * (miss < 0 ? dentShare : Math.max(dentShare, BULGE_SHARE)));
      equations.add(new double[] {out.x() / out.length(), out.y() / out.length()}, miss, weight);
      excess[0] += weight * miss;
      excess[1] += weight;
    }
    return equations
        .solveDamped(1e-3)
        .map(step -> circle.centre().plus(new Point2(step[0], step[1])))
        .orElse(circle.centre());
  }

  private static double widestSpan(List<Point2> points) {
    double widest = 0;
    for (Point2 a : points) {
      for (Point2 b : points) {
        widest = Math.max(widest, a.distanceTo(b));
      }
    }
    return widest;
  }
}
