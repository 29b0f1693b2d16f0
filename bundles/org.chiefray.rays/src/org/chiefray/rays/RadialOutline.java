package org.chiefray.rays;

import java.util.Arrays;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;

/**
 * A closed curve, as its distance from a middle in each direction. Unlike a hull it may have dents.
 */
final class RadialOutline {
  private final Point2 middle;
  private final double[] radii = new double[Rim.DIRECTIONS];

  RadialOutline(List<Point2> points, Point2 middle) {
    this.middle = middle;
    Arrays.fill(
        radii, Statistics.median(points.stream().mapToDouble(middle::distanceTo).toArray()));
    points.forEach(point -> radii[sector(point)] = point.distanceTo(middle));
  }

  /** How far out a point lies: zero at the middle, one on the curve. */
  double reach(Point2 point) {
    return point.distanceTo(middle) / radii[sector(point)];
  }

  private int sector(Point2 point) {
    double turns = Math.atan2(point.y() - middle.y(), point.x() - middle.x()) / (2 * Math.PI);
    return Math.floorMod(Math.round(turns * radii.length), radii.length);
  }
}
