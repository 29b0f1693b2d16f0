package org.chiefray.rays;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point2;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/** The points at (x, y) from the centre for which xx x² + xy x y + yy y² = 1. */
record Ellipse(Point2 centre, double xx, double xy, double yy) {
  /** The algebraic fit about a point inside. Empty if the best conic is no ellipse. */
  static Optional<Ellipse> fit(List<Point2> border) {
    Point2 origin = Statistics.centroid(border);
    NormalEquations conic = new NormalEquations(5);
    for (Point2 point : border) {
      Point2 p = point.minus(origin);
      conic.add(new double[] {p.x() * p.x(), p.x() * p.y(), p.y() * p.y(), p.x(), p.y()}, 1, 1);
    }
    return conic.solve().filter(q -> 4 * q[0] * q[2] > q[1] * q[1]).map(q -> centred(q, origin));
  }

  private static Ellipse centred(double[] q, Point2 origin) {
    Point2 offset =
        new Point2(q[1] * q[4] - 2 * q[2] * q[3], q[1] * q[3] - 2 * q[0] * q[4])
            .times(1 / (4 * q[0] * q[2] - q[1] * q[1]));
    double level = 1 - (q[3] * offset.x() + q[4] * offset.y()) / 2;
    return new Ellipse(origin.plus(offset), q[0] / level, q[1] / level, q[2] / level);
  }

  /** How far out a point lies: zero at the centre, one on the ellipse. */
  double reach(Point2 point) {
    Point2 p = point.minus(centre);
    return Math.sqrt(xx * p.x() * p.x() + xy * p.x() * p.y() + yy * p.y() * p.y());
  }

  /** The long axis over the short one. */
  double aspect() {
    double spread = Math.hypot(xx - yy, xy);
    return Math.sqrt((xx + yy + spread) / (xx + yy - spread));
  }
}
