package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;

/**
 * Splits chief rays between the masks and labels them one-to-one with pinholes. Lattices are grown
 * from seeds and cut at creases; pieces of one mask are joined; then all compete for the points.
 */
public final class Labelling {
  /** The points that failed starts may go through together. This bounds the time on noise. */
  private static final int FAILURE_BUDGET = 20_000;

  private static final int ROUNDS = 3;
  private static final double JOINED_SHARE = 0.6;

  private final PointIndex points;
  private final Progress progress;
  private final Growth growth;
  private final BitSet taken = new BitSet();

  private Labelling(List<Point2> projectorPx, Progress progress) {
    this.points = new PointIndex(projectorPx);
    this.progress = progress;
    growth = new Growth(points, progress);
  }

  /**
   * The pinhole of each point, in the same order; empty for a point in no lattice. Masks are
   * numbered left to right, then top to bottom.
   */
  public static List<Optional<Pinhole>> label(List<Point2> projectorPx, Progress progress) {
    List<Lattice> masks = Numbering.inOrder(new Labelling(projectorPx, progress).masks());
    List<Optional<Pinhole>> labels = new ArrayList<>();
    projectorPx.forEach(point -> labels.add(Optional.empty()));
    for (int mask = 0; mask < masks.size(); mask++) {
      for (Node node : Numbering.upright(masks.get(mask))) {
        labels.set(
            node.index(), Optional.of(new Pinhole(mask, node.cell().column(), node.cell().row())));
      }
    }
    return List.copyOf(labels);
  }

  private List<Lattice> masks() {
    List<Integer> seeds = new ArrayList<>(points.all());
    Collections.shuffle(seeds, new Random(0));
    List<Lattice> masks = new ArrayList<>();
    int spent = 0;
    for (int i = 0; i < seeds.size() && spent < FAILURE_BUDGET; i++) {
      progress.checkCancelled();
      if (!taken.get(seeds.get(i))) {
        Optional<Lattice> grown =
            Seed.at(seeds.get(i), points, taken).map(seed -> growth.overOneMask(seed, taken));
        if (grown.isPresent() && grown.get().isMask(points)) {
          add(grown.get(), masks);
        } else {
          spent += grown.map(lattice -> lattice.nodes().size()).orElse(4);
        }
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      // Pieces may only join once a contest has freed them of a neighbour's points.
      List<Lattice> pieces = Contest.settle(masks, points, progress);
      masks.clear();
      pieces.forEach(piece -> add(piece, masks));
    }
    return Contest.settle(masks, points, progress);
  }

  private void add(Lattice found, List<Lattice> masks) {
    Lattice whole = found;
    for (Lattice other : List.copyOf(masks)) {
      Optional<Lattice> joined = joined(whole, other);
      if (joined.isPresent()) {
        masks.remove(other);
        whole = joined.get();
      }
    }
    whole.nodes().forEach(node -> taken.set(node.index()));
    masks.add(whole);
  }

  /** One lattice over both, if the larger grows over the smaller without a crease. */
  private Optional<Lattice> joined(Lattice one, Lattice other) {
    List<Node> both = Stream.concat(one.nodes().stream(), other.nodes().stream()).toList();
    BitSet barred = new BitSet();
    points.all().forEach(barred::set);
    both.forEach(node -> barred.clear(node.index()));
    Lattice larger = one.nodes().size() > other.nodes().size() ? one : other;
    Lattice grown = growth.inside(cell -> true, larger, barred);
    int size = larger.nodes().size();
    return grown.nodes().size() - size >= JOINED_SHARE * (both.size() - size)
            && Crease.largerSide(grown, progress).isEmpty()
        ? Optional.of(grown)
        : Optional.empty();
  }
}
