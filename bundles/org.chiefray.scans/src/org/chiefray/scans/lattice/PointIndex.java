package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;

/** The points to label, in a k-d tree. One that is not finite is never found. */
final class PointIndex {
  private record Found(int index, double distancePx) {}

  private final List<Point2> points;
  private final List<Integer> tree;

  PointIndex(List<Point2> projectorPx) {
    points = List.copyOf(projectorPx);
    tree = new ArrayList<>();
    IntStream.range(0, points.size())
        .filter(i -> Double.isFinite(get(i).length()))
        .forEach(tree::add);
    // From here on, the order in which the points came does not matter.
    tree.sort(Comparator.comparingDouble(i -> get(i).y()));
    arrange(0, tree.size(), true);
  }

  Point2 get(int index) {
    return points.get(index);
  }

  /** The indices of all finite points. */
  List<Integer> all() {
    return List.copyOf(tree);
  }

  /** The indices of up to {@code count} points within a radius, nearest first. */
  List<Integer> nearest(Point2 centrePx, int count, double radiusPx) {
    List<Found> found = new ArrayList<>();
    search(0, tree.size(), true, centrePx, count, radiusPx, found);
    return found.stream().map(Found::index).toList();
  }

  private void arrange(int from, int to, boolean byX) {
    if (to - from > 1) {
      tree.subList(from, to).sort(Comparator.comparingDouble(i -> byX ? get(i).x() : get(i).y()));
      int middle = (from + to) / 2;
      arrange(from, middle, !byX);
      arrange(middle + 1, to, !byX);
    }
  }

  /** Returns the radius that is still worth searching. */
  private double search(
      int from,
      int to,
      boolean byX,
      Point2 centrePx,
      int count,
      double radiusPx,
      List<Found> found) {
    if (from >= to) {
      return radiusPx;
    }
    int middle = (from + to) / 2;
    Point2 offset = centrePx.minus(get(tree.get(middle)));
    double beyond = byX ? offset.x() : offset.y();
    double radius =
        search(
            beyond < 0 ? from : middle + 1,
            beyond < 0 ? middle : to,
            !byX,
            centrePx,
            count,
            radiusPx,
            found);
    if (offset.length() < radius) {
      found.add(new Found(tree.get(middle), offset.length()));
      found.sort(Comparator.comparingDouble(Found::distancePx));
      if (found.size() >= count) {
        found.subList(count, found.size()).clear();
        radius = found.get(count - 1).distancePx();
      }
    }
    return Math.abs(beyond) < radius
        ? search(
            beyond < 0 ? middle + 1 : from,
            beyond < 0 ? to : middle,
            !byX,
            centrePx,
            count,
            radius,
            found)
        : radius;
  }
}
