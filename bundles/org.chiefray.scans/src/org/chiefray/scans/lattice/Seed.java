package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point2;

/** Starts a lattice: a point whose neighbours nearly fill three rows and three columns. */
final class Seed {
  private static final int NEIGHBOURS = 8;
  private static final int MIN_NODES = 7;
  private static final double MOST_ASPECT = 3;
  private static final double TOLERANCE_PITCHES = 0.22;

  private Seed() {}

  /** Tries the shortest steps first, and uses no point that is taken. */
  static Optional<Lattice> at(int index, PointIndex points, BitSet taken) {
    Point2 centrePx = points.get(index);
    List<Point2> steps =
        points.nearest(centrePx, NEIGHBOURS + 1, Double.POSITIVE_INFINITY).stream()
            .filter(other -> !taken.get(other))
            .map(other -> points.get(other).minus(centrePx))
            .filter(step -> step.length() > 0)
            .toList();
    for (int second = 1; second < steps.size(); second++) {
      for (Point2 shorter : steps.subList(0, second)) {
        Point2 longer = steps.get(second);
        if (Numbering.shear(shorter, longer) == 0
            && longer.length() < MOST_ASPECT * shorter.length()) {
          List<Node> nodes = block(centrePx, shorter, longer, points);
          if (nodes.size() >= MIN_NODES
              && nodes.stream().noneMatch(node -> taken.get(node.index()))) {
            return Optional.of(new Lattice(nodes));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Node> block(
      Point2 centrePx, Point2 shorter, Point2 longer, PointIndex points) {
    List<Node> nodes = new ArrayList<>();
    for (Cell cell : new Cell(0, 0).around(1)) {
      Point2 expectedPx =
          centrePx.plus(shorter.times(cell.column())).plus(longer.times(cell.row()));
      for (int index : points.nearest(expectedPx, 1, TOLERANCE_PITCHES * shorter.length())) {
        nodes.add(new Node(cell, index, points.get(index)));
      }
    }
    return nodes;
  }
}
