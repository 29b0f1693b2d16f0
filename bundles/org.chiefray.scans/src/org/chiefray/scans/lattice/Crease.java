package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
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

  /** The rims' own faint bias leaves this much, as an RMS in pitches. No hole is cut so exactly. */
  private static final double FLAT_REST_PITCHES = 0.002;

  private static final double FAR_BETTER = 2;
  private static final double LEAST_VARIANCE_PX2 = 1e-4;

  private record Cut(Predicate<Cell> larger, double bentPx2, double flatPx2) {}

  private Crease() {}

  /** The cells on the side with more points; empty if the lattice is one plane. */
  static Optional<Predicate<Cell>> largerSide(Lattice lattice, Progress progress) {
    if (lattice.nodes().size() < MIN_NODES) {
      return Optional.empty();
    }
    List<Node> nodes = sample(lattice.nodes());
    double restPx = FLAT_REST_PITCHES * lattice.map().pitchPx(nodes.get(0).cell());
    if (flatSquares(nodes) < nodes.size() * restPx * restPx) {
      return Optional.empty();
    }
    List<Cut> cuts = new ArrayList<>();
    for (ToIntFunction<Cell> line : List.<ToIntFunction<Cell>>of(Cell::column, Cell::row)) {
      for (int first :
          nodes.stream().map(Node::cell).mapToInt(line).distinct().sorted().skip(1).toArray()) {
        progress.checkCancelled();
        cuts.add(cut(nodes, cell -> line.applyAsInt(cell) < first));
      }
    }
    Cut bent = Collections.min(cuts, Comparator.comparingDouble(Cut::bentPx2));
    Cut flat = Collections.min(cuts, Comparator.comparingDouble(Cut::flatPx2));
    double wholePx2 = bentSquares(nodes);
    double variancePx2 = Math.max(LEAST_VARIANCE_PX2, bent.bentPx2() / (2 * nodes.size() - 24));
    // Two homographies have fewer terms than one cubic, so a smooth bend does not favour them.
    double flatGain = (wholePx2 - flat.flatPx2()) / variancePx2;
    boolean farBetterThanOne =
        flatSquares(nodes) > FAR_BETTER * Math.max(flat.flatPx2(), nodes.size() * variancePx2);
    if (flatGain > (farBetterThanOne ? 0 : SIGNIFICANT_GAIN / 2)) {
      return Optional.of(flat.larger());
    }
    double leastGainPx2 =
        Math.max(SIGNIFICANT_GAIN * variancePx2, nodes.size() * SMOOTH_REST_PX * SMOOTH_REST_PX);
    return wholePx2 - bent.bentPx2() > leastGainPx2 ? Optional.of(bent.larger()) : Optional.empty();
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
    return new CellMap(nodes).bentPx2();
  }

  private static double flatSquares(List<Node> nodes) {
    return CellMap.squares(nodes, CellMap.flat(nodes)::apply);
  }

  private static List<Node> sample(List<Node> nodes) {
    List<Node> shuffled = new ArrayList<>(nodes);
    Collections.shuffle(shuffled, new Random(0));
    return shuffled.subList(0, Math.min(MOST_SAMPLED, shuffled.size()));
  }
}
