package org.chiefray.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point2;

/** A circle in a plane. */
public record Circle(Point2 centre, double radius) {
  private static final int ROUNDS = 8;
  private static final double CUTOFF_SIGMAS = 4.7;

  /** A fit that stray points do not move. Empty for fewer than five points, or a straight line. */
  public static Optional<Circle> fit(List<Point2> points) {
    if (points.size() < 5) {
      return Optional.empty();
    }
    double[] weights = new double[points.size()];
    Arrays.fill(weights, 1);
    Optional<Circle> circle = fitWeighted(points, weights);
    for (int round = 0; round < ROUNDS && circle.isPresent(); round++) {
      double[] misses = circle.get().misses(points);
      double cutoff = CUTOFF_SIGMAS * Statistics.robustSigma(misses) + 1e-6 * circle.get().radius;
      Arrays.setAll(weights, i -> Statistics.biweight(misses[i], cutoff));
      circle = fitWeighted(points, weights);
    }
    return circle;
  }

  /** How far each point lies outside the circle. */
  public double[] misses(List<Point2> points) {
    return points.stream().mapToDouble(point -> point.distanceTo(centre) - radius).toArray();
  }

  private static Optional<Circle> fitWeighted(List<Point2> points, double[] weights) {
    Point2 origin = Statistics.centroid(points);
    NormalEquations equations = new NormalEquations(3);
    for (int i = 0; i < weights.length; i++) {
      Point2 p = points.get(i).minus(origin);
      equations.add(
          new double[] {2 * p.x(), 2 * p.y(), 1}, p.x() * p.x() + p.y() * p.y(), weights[i]);
    }
    return equations
        .solve()
        .map(
            x ->
                new Circle(
                    origin.plus(new Point2(x[0], x[1])),
                    Math.sqrt(x[2] + x[0] * x[0] + x[1] * x[1])));
  }
}
