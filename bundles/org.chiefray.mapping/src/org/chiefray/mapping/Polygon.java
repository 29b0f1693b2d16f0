package org.chiefray.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point3;

/** Cuts a face into triangles by clipping ears, since a fan would spill out of a concave one. */
final class Polygon {
  private final List<Point3> points;
  private final Point3 normal;

  /** The corners that have not been cut off. */
  private final List<Integer> ring;

  /** Only a corner that turns the wrong way can lie inside an ear. */
  private final List<Point3> dents;

  private Polygon(List<Point3> points) {
    this.points = points;
    ring = new ArrayList<>(IntStream.range(0, points.size()).boxed().toList());
    normal =
        ring.stream()
            .map(i -> at(i).minus(at(0)).cross(at(i + 1).minus(at(0))))
            .reduce(Point3::plus)
            .orElseThrow();
    dents = ring.stream().filter(i -> turn(at(i - 1), at(i), at(i + 1)) < 0).map(this::at).toList();
  }

  /** Three indices into the points for each triangle. */
  static int[] triangles(List<Point3> points) {
    if (points.size() <= 3) {
      return points.size() == 3 ? new int[] {0, 1, 2} : new int[0];
    }
    return new Polygon(points).clipped();
  }

  private int[] clipped() {
    IntStream.Builder triangles = IntStream.builder();
    boolean hasEars = true;
    for (int tip = 1, misses = 0; ring.size() >= 3; tip %= ring.size()) {
      // One that crosses itself may have none.
      hasEars &= misses < ring.size();
      if (!hasEars || isEar(at(tip - 1), at(tip), at(tip + 1))) {
        triangles.add(corner(tip - 1)).add(corner(tip)).add(corner(tip + 1));
        ring.remove(tip);
        misses = 0;
      } else {
        tip++;
        misses++;
      }
    }
    return triangles.build().toArray();
  }

  private boolean isEar(Point3 a, Point3 b, Point3 c) {
    return turn(a, b, c) >= 0
        && dents.stream()
            .noneMatch(
                dent -> turn(a, b, dent) > 0 && turn(b, c, dent) > 0 && turn(c, a, dent) >= 0);
  }

  private double turn(Point3 a, Point3 b, Point3 c) {
    return b.minus(a).cross(c.minus(b)).dot(normal);
  }

  private int corner(int place) {
    return ring.get(Math.floorMod(place, ring.size()));
  }

  private Point3 at(int place) {
    return points.get(corner(place));
  }
}
