package org.chiefray.geometry;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Point2;

/** A convex polygon, seen from its centre of area. */
public final class ConvexOutline {
  private final Point2 centre;
  private final double area;

  /** For each side, its outward normal divided by its distance from the centre. */
  private final List<Point2> sides = new ArrayList<>();

  /** The corners go round in either sense. */
  public ConvexOutline(List<Point2> corners) {
    double twiceArea = 0;
    Point2 moment = new Point2(0, 0);
    for (int i = 0; i < corners.size(); i++) {
      Point2 a = corners.get(i);
      Point2 b = corners.get((i + 1) % corners.size());
      twiceArea += cross(a, b);
      moment = moment.plus(a.plus(b).times(cross(a, b)));
    }
    centre = moment.times(1 / (3 * twiceArea));
    area = Math.abs(twiceArea) / 2;
    for (int i = 0; i < corners.size(); i++) {
      Point2 a = corners.get(i).minus(centre);
      Point2 b = corners.get((i + 1) % corners.size()).minus(centre);
      if (cross(a, b) != 0) {
        sides.add(new Point2(b.y() - a.y(), a.x() - b.x()).times(1 / cross(a, b)));
      }
    }
  }

  public Point2 centre() {
    return centre;
  }

  /** The radius of the disc with the same area. */
  public double radius() {
    return Math.sqrt(area / Math.PI);
  }

  /** How far out a point lies: zero at the centre, one on the outline. */
  public double reach(Point2 point) {
    double x = point.x() - centre.x();
    double y = point.y() - centre.y();
    double most = 0;
    for (Point2 side : sides) {
      double reach = side.x() * x + side.y() * y;
      most = reach > most ? reach : most;
    }
    return most;
  }

  private static double cross(Point2 a, Point2 b) {
    return a.x() * b.y() - a.y() * b.x();
  }
}
