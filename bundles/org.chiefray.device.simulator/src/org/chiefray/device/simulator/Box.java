package org.chiefray.device.simulator;

import java.util.List;
import org.chiefray.api.Point2;

/** An upright rectangle. */
record Box(double left, double top, double right, double bottom) {
  /** The smallest box that holds some points. */
  static Box around(List<Point2> points) {
    var xs = points.stream().mapToDouble(Point2::x).summaryStatistics();
    var ys = points.stream().mapToDouble(Point2::y).summaryStatistics();
    return new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  Point2 centre() {
    return new Point2((left + right) / 2, (top + bottom) / 2);
  }

  List<Point2> corners() {
    return List.of(
        new Point2(left, top),
        new Point2(right, top),
        new Point2(right, bottom),
        new Point2(left, bottom));
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  boolean holds(Point2 point) {
    return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
  }

  boolean meets(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
}
