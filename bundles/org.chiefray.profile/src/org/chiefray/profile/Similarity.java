package org.chiefray.profile;

import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;

/** A turn and a scale, as one complex factor, and then a shift. */
record Similarity(Point2 factor, Point2 shift) {
  /** By least squares. */
  static Similarity fit(List<Point2> from, List<Point2> to) {
    Point2 fromMiddle = Statistics.centroid(from);
    Point2 toMiddle = Statistics.centroid(to);
    Point2 sum = new Point2(0, 0);
    double squares = 0;
    for (int i = 0; i < from.size(); i++) {
      Point2 a = from.get(i).minus(fromMiddle);
      sum = sum.plus(times(new Point2(a.x(), -a.y()), to.get(i).minus(toMiddle)));
      squares += a.length() * a.length();
    }
    Point2 factor = sum.times(1 / squares);
    return new Similarity(factor, toMiddle.minus(times(factor, fromMiddle)));
  }

  Point2 apply(Point2 point) {
    return times(factor, point).plus(shift);
  }

  Similarity inverse() {
    Point2 back = new Point2(factor.x(), -factor.y()).times(1 / (scale() * scale()));
    return new Similarity(back, times(back, shift).times(-1));
  }

  double scale() {
    return factor.length();
  }

  double angleRad() {
    return Math.atan2(factor.y(), factor.x());
  }

  static Point2 times(Point2 a, Point2 b) {
    return new Point2(a.x() * b.x() - a.y() * b.y(), a.x() * b.y() + a.y() * b.x());
  }
}
