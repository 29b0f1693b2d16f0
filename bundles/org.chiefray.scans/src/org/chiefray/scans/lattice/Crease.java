package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;

/**
 * Finds the row or column at which a lattice passes from one mask to the next. Two maps always fit
 * better than one, so the gain must be more than noise or a smooth bend could give.
 */
final class Crease {
  private static final int MIN_NODES = 20;
  private static final int MOST_SAMPLED = 800;

  /** In variances: about three times what the added terms gain from noise alone. */
  private static final double SIGNIFICANT_GAIN = 60;

  /** What a cubic may leave of a smooth bend, as an RMS. */
  private static final double SMOOTH_REST_PX = 0.25;

  private static final double LEAST_VARIANCE_PX2 = 1e-4;

  private record Cut(Predicate<Cell> larger, double bentPx2, double flatPx2) {}

  private Crease() {}

  /** The cells on the side with more points; empty if the lattice is one plane. */
  static Optional<Predicate<Cell>> largerSide(Lattice lattice, Progress progress) {
    if (lattice.nodes().size() < MIN_NODES) {
      return Optional.empty();
    }
    List<Node> nodes = sample(lattice.nodes());
    List<Cut> cuts = new ArrayList<>();
    for (ToIntFunction<Cell> line : List.<ToIntFunction<Cell>>of(Cell::column, Cell::row)) {
      for (int first :
          nodes.stream().map(Node::cell).mapToInt(line).distinct().sorted().skip(1).toArray()) {
        progress.checkCancelled();
        cuts.add(cut(nodes, cell -> line.applyAsInt(cell) < first));
      }
    }
    double wholePx2 = bentSquares(nodes);
    return cuts.stream()
        .min(Comparator.comparingDouble(Cut::bentPx2))
        .filter(cut -> isCrease(cut, wholePx2, nodes.size()))
        .map(Cut::larger);
  }

  private static boolean isCrease(Cut cut, double wholePx2, int count) {
    double variancePx2 = Math.max(LEAST_VARIANCE_PX2, cut.bentPx2() / (2 * count - 24));
    double bentGain = wholePx2 - cut.bentPx2();
    boolean sharp =
        bentGain
            > Math.max(SIGNIFICANT_GAIN * variancePx2, count * SMOOTH_REST_PX * SMOOTH_REST_PX);
    // Two homographies have no more terms than one cubic, so a smooth bend never favours them.
    boolean flatSides = wholePx2 - cut.flatPx2() > SIGNIFICANT_GAIN / 2 * variancePx2;
    return sharp || flatSides;
  }

  private static Cut cut(List<Node> nodes, Predicate<Cell> before) {
    List<Node> first = nodes.stream().filter(node -> before.test(node.cell())).toList();
    List<Node> second = nodes.stream().filter(node -> !before.test(node.cell())).toList();
    return new Cut(
        first.size() >= second.size() ? before : before.negate(),
        bentSquares(first) + bentSquares(second),
        flatSquares(first) + flatSquares(second));
  }

  private static double bentSquares(List<Node> nodes) {
    return squares(nodes, new CellMap(nodes)::apply);
  }

  private static double flatSquares(List<Node> nodes) {
    return squares(nodes, CellMap.flat(nodes)::apply);
  }

  private static double squares(List<Node> nodes, UnaryOperator<Point2> map) {
    return nodes.stream()
        .mapToDouble(
            node -> Math.pow(map.apply(node.cell().point()).distanceTo(node.projectorPx()), 2))
        .sum();
  }

  private static List<Node> sample(List<Node> nodes) {
    List<Node> shuffled = new ArrayList<>(nodes);
    Collections.shuffle(shuffled, new Random(0));
    return shuffled.subList(0, Math.min(MOST_SAMPLED, shuffled.size()));
  }
}
