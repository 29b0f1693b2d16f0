package org.chiefray.scans.lattice;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;

/** The points given to one mask so far, each in a cell of its own, and how well they fit. */
final class Lattice {
  private static final int MIN_NODES = 12;
  private static final int MIN_SQUARES = 4;
  private static final double MOST_NOISE_PITCHES = 0.085;
  private static final double LEAST_TOLERANCE_PITCHES = 0.03;
  private static final double MOST_TOLERANCE_PITCHES = 0.27;
  private static final double MOST_INTRUDED_SHARE = 0.45;
  private static final double MOST_HALFWAY_SHARE = 0.15;
  private static final List<Point2> HALF_STEPS =
      List.of(new Point2(0.5, 0), new Point2(0, 0.5), new Point2(0.5, 0.5));

  /** The median length of a Gaussian offset in a plane, in deviations along one axis. */
  private static final double MEDIAN_PER_SIGMA = 1.177;

  private final List<Node> nodes;
  private final Set<Cell> cells;
  private final CellMap map;
  private final double sigmaPx;

  /** Needs at least one node. */
  Lattice(List<Node> nodes) {
    this.nodes = List.copyOf(nodes);
    cells = nodes.stream().map(Node::cell).collect(Collectors.toSet());
    map = new CellMap(nodes);
    sigmaPx =
        Statistics.median(nodes.stream().mapToDouble(map::missPx).toArray()) / MEDIAN_PER_SIGMA;
  }

  List<Node> nodes() {
    return nodes;
  }

  CellMap map() {
    return map;
  }

  /** How far a point may be from its cell: told by the residuals, and looser while they are few. */
  double tolerancePx(Cell cell) {
    double pitchPx = map.pitchPx(cell);
    double leastPx = pitchPx * Math.max(LEAST_TOLERANCE_PITCHES, 1.5 / nodes.size());
    return Math.min(MOST_TOLERANCE_PITCHES * pitchPx, Math.max(leastPx, 5.5 * sigmaPx));
  }

  /** The empty cells that are at most some steps from a full one. */
  Set<Cell> border(int reach) {
    Set<Cell> border = new LinkedHashSet<>();
    for (Node node : nodes) {
      node.cell().around(reach).stream().filter(cell -> !cells.contains(cell)).forEach(border::add);
    }
    return border;
  }

  /** How many of the cells up to some steps from a cell are full, not counting that one. */
  long neighbours(Cell cell, int reach) {
    return cell.around(reach).stream()
        .filter(other -> !other.equals(cell) && cells.contains(other))
        .count();
  }

  /** Those of some nodes that are in a column (or a row) that this lattice has points in. */
  List<Node> alongside(List<Node> others, Function<Cell, Integer> line) {
    Set<Integer> own = cells.stream().map(line).collect(Collectors.toSet());
    return others.stream().filter(node -> own.contains(line.apply(node.cell()))).toList();
  }

  /** Whether the points sit closer to their cells than chance would put them. */
  boolean isTight() {
    double pitchPx =
        Statistics.median(nodes.stream().mapToDouble(node -> map.pitchPx(node.cell())).toArray());
    return sigmaPx < MOST_NOISE_PITCHES * pitchPx;
  }

  /**
   * Whether this can be a mask: tight, wide enough for a homography, and with little between its
   * points. A doubled basis, or a chance pattern in a cloud, has points inside its squares.
   */
  boolean isMask(PointIndex points) {
    if (nodes.size() < MIN_NODES
        || !isTight()
        || fullLines(Cell::column) < 3
        || fullLines(Cell::row) < 3) {
      return false;
    }
    int squares = 0;
    int intruded = 0;
    for (Node node : nodes) {
      List<Cell> corners =
          List.of(
              node.cell(), node.cell().plus(1, 0), node.cell().plus(0, 1), node.cell().plus(1, 1));
      if (corners.stream().filter(cells::contains).count() >= 3) {
        Point2 middlePx = map.apply(node.cell().point().plus(new Point2(0.5, 0.5)));
        double clearPx =
            corners.stream()
                .mapToDouble(cell -> map.apply(cell.point()).distanceTo(middlePx))
                .min()
                .orElse(0);
        squares++;
        intruded += points.nearest(middlePx, 1, 0.75 * clearPx).size();
      }
    }
    return squares >= MIN_SQUARES
        && intruded < MOST_INTRUDED_SHARE * squares
        && HALF_STEPS.stream().noneMatch(half -> hasPointsAt(half, points));
  }

  /** Strays seldom land just halfway, so this shows a doubled basis even if many holes are dark. */
  private boolean hasPointsAt(Point2 half, PointIndex points) {
    int found = 0;
    for (Node node : nodes) {
      found +=
          points
              .nearest(
                  map.apply(node.cell().point().plus(half)), 1, 0.12 * map.pitchPx(node.cell()))
              .size();
    }
    return found > MOST_HALFWAY_SHARE * nodes.size();
  }

  private long fullLines(Function<Cell, Integer> line) {
    return cells.stream()
        .collect(Collectors.groupingBy(line, Collectors.counting()))
        .values()
        .stream()
        .filter(count -> count >= 2)
        .count();
  }
}
