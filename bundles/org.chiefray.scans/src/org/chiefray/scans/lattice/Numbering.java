package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;

/** Gives masks, columns and rows their numbers, which follow the panel's axes. */
final class Numbering {
  private Numbering() {}

  /** How many of a first step to take from a second to make that as short as it can be. */
  static int shear(Point2 first, Point2 second) {
    return (int)
        Math.round((first.x() * second.x() + first.y() * second.y()) / Math.pow(first.length(), 2));
  }

  /** Left to right; masks that stand above one another, top to bottom. */
  static List<Lattice> inOrder(List<Lattice> masks) {
    List<Lattice> left = new ArrayList<>(masks);
    left.sort(Comparator.comparingDouble(mask -> centrePx(mask).x()));
    List<Lattice> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      Lattice first = left.get(0);
      List<Lattice> stack =
          left.stream()
              .filter(mask -> mask == first || isStacked(first, mask))
              .sorted(Comparator.comparingDouble(mask -> centrePx(mask).y()))
              .toList();
      ordered.addAll(stack);
      left.removeAll(stack);
    }
    return ordered;
  }

  /** The nodes in the shortest basis, with columns along x and rows along y, both from zero. */
  static List<Node> upright(Lattice mask) {
    Point2 centre =
        Statistics.centroid(mask.nodes().stream().map(node -> node.cell().point()).toList());
    Point2 across = stepPx(mask, centre, new Point2(0.5, 0));
    Point2 down = stepPx(mask, centre, new Point2(0, 0.5));
    int downShear = shear(across, down);
    down = down.minus(across.times(downShear));
    int acrossShear = shear(down, across);
    across = across.minus(down.times(acrossShear));
    boolean swap = Math.abs(across.x()) / across.length() < Math.abs(down.x()) / down.length();
    int columnSign = (swap ? down : across).x() < 0 ? -1 : 1;
    int rowSign = (swap ? across : down).y() < 0 ? -1 : 1;
    List<Node> turned =
        moved(
            mask.nodes(),
            cell -> {
              int first = cell.column() + downShear * cell.row();
              int second = cell.row() + acrossShear * first;
              return new Cell(
                  columnSign * (swap ? second : first), rowSign * (swap ? first : second));
            });
    int firstColumn = turned.stream().mapToInt(node -> node.cell().column()).min().orElse(0);
    int firstRow = turned.stream().mapToInt(node -> node.cell().row()).min().orElse(0);
    return moved(turned, cell -> cell.plus(-firstColumn, -firstRow));
  }

  private static List<Node> moved(List<Node> nodes, UnaryOperator<Cell> move) {
    return nodes.stream()
        .map(node -> new Node(move.apply(node.cell()), node.index(), node.projectorPx()))
        .toList();
  }

  private static Point2 stepPx(Lattice mask, Point2 cell, Point2 half) {
    return mask.map().apply(cell.plus(half)).minus(mask.map().apply(cell.minus(half)));
  }

  private static boolean isStacked(Lattice left, Lattice right) {
    Point2 offset = centrePx(right).minus(centrePx(left));
    return offset.x() < Math.abs(offset.y())
        && left.nodes().stream()
            .anyMatch(node -> node.projectorPx().x() > centrePx(left).x() + offset.x());
  }

  private static Point2 centrePx(Lattice mask) {
    return Statistics.centroid(mask.nodes().stream().map(Node::projectorPx).toList());
  }
}
