package org.chiefray.mapping;

/**
 * The three planes through the lens and a triangle's edges. A ray meets the triangle if it is on
 * the inner side of all three, and the three values are in the ratio of its barycentric weights.
 * This holds for a triangle that reaches behind the lens too, so nothing is clipped. Neighbours get
 * exactly opposite values on the edge that they share, so no pixel falls between them.
 */
final class TriangleEdges {
  private final Plane first = new Plane();
  private final Plane second = new Plane();
  private final Plane third = new Plane();
  private double inverseVolume;

  private static final class Plane {
    private double x;
    private double y;
    private double z;

    void through(PlacedVertices at, int from, int to, double sign) {
      x = sign * (at.y[from] * at.z[to] - at.z[from] * at.y[to]);
      y = sign * (at.z[from] * at.x[to] - at.x[from] * at.z[to]);
      z = sign * (at.x[from] * at.y[to] - at.y[from] * at.x[to]);
    }

    double at(double idealX, double idealY) {
      return x * idealX + y * idealY + z;
    }

    boolean excludes(Boxes boxes, int box) {
      return at(
              x > 0 ? boxes.right[box] : boxes.left[box],
              y > 0 ? boxes.bottom[box] : boxes.top[box])
          < 0;
    }
  }

  /** Turns to another triangle. False if the lens sees it edge on. */
  boolean set(PlacedVertices at, int a, int b, int c) {
    first.through(at, b, c, 1);
    double volume = first.x * at.x[a] + first.y * at.y[a] + first.z * at.z[a];
    // Both faces are drawn, since files disagree on which is the outer one.
    double sign = volume < 0 ? -1 : 1;
    first.through(at, b, c, sign);
    second.through(at, c, a, sign);
    third.through(at, a, b, sign);
    inverseVolume = sign / volume;
    return Double.isFinite(inverseVolume);
  }

  /** The weight of the first corner for an ideal pixel, up to a factor that the three share. */
  double first(double x, double y) {
    return first.at(x, y);
  }

  double second(double x, double y) {
    return second.at(x, y);
  }

  double third(double x, double y) {
    return third.at(x, y);
  }

  double inverseDepthPerMm(double sumOfWeights) {
    return sumOfWeights * inverseVolume;
  }

  /** Whether all of a box of ideal pixels is outside one edge. */
  boolean misses(Boxes boxes, int box) {
    return first.excludes(boxes, box) || second.excludes(boxes, box) || third.excludes(boxes, box);
  }
}
