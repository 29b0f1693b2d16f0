package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chiefray.api.Progress;

/** Grows a lattice ring by ring, fitting its map anew after each ring. */
final class Growth {
  /** Up to three empty rows or columns are stepped over. */
  private static final int MOST_REACH = 4;

  private static final int MAX_RINGS = 300;
  private static final int MAX_CUTS = 8;

  private final PointIndex points;
  private final Progress progress;

  Growth(PointIndex points, Progress progress) {
    this.points = points;
    this.progress = progress;
  }

  /** Grows over one mask: where it leaks across a crease, it is cut back and fenced in. */
  Lattice overOneMask(Lattice seed, BitSet taken) {
    Predicate<Cell> fence = cell -> true;
    Lattice lattice = inside(fence, seed, taken);
    for (int cut = 0; cut < MAX_CUTS; cut++) {
      Optional<Predicate<Cell>> side = Crease.largerSide(lattice, progress);
      if (side.isEmpty()) {
        break;
      }
      fence = fence.and(side.get());
      List<Node> kept =
          lattice.nodes().stream().filter(node -> side.get().test(node.cell())).toList();
      lattice = inside(fence, new Lattice(kept), taken);
    }
    return lattice;
  }

  /** Grows as far as the fence and the points allow. */
  Lattice inside(Predicate<Cell> fence, Lattice start, BitSet taken) {
    // A point is tried once, so that dropping and adding cannot take turns for ever.
    BitSet tried = new BitSet();
    tried.or(taken);
    start.nodes().forEach(node -> tried.set(node.index()));
    Lattice lattice = trimmed(start);
    int reach = 1;
    for (int ring = 0; ring < MAX_RINGS && reach <= MOST_REACH && lattice.isTight(); ring++) {
      progress.checkCancelled();
      List<Node> nodes = new ArrayList<>(lattice.nodes());
      for (Node node : ring(lattice, reach, fence, tried)) {
        if (!tried.get(node.index())) {
          tried.set(node.index());
          nodes.add(node);
        }
      }
      if (nodes.size() > lattice.nodes().size()) {
        lattice = trimmed(new Lattice(nodes));
        reach = 1;
      } else {
        reach++;
      }
    }
    return lattice;
  }

  private List<Node> ring(Lattice lattice, int reach, Predicate<Cell> fence, BitSet tried) {
    List<Node> found = new ArrayList<>();
    for (Cell cell : lattice.border(reach)) {
      if (fence.test(cell)) {
        points.nearest(lattice.map().apply(cell.point()), 1, lattice.tolerancePx(cell)).stream()
            .filter(index -> !tried.get(index))
            .forEach(index -> found.add(new Node(cell, index, points.get(index))));
      }
    }
    if (reach == 1) {
      return found;
    }
    // Beyond a gap, a lone match is more likely chance than a hole.
    Set<Cell> cells = found.stream().map(Node::cell).collect(Collectors.toSet());
    return found.stream()
        .filter(node -> node.cell().around(2).stream().filter(cells::contains).count() > 1)
        .toList();
  }

  private static Lattice trimmed(Lattice lattice) {
    List<Node> kept =
        lattice.nodes().stream()
            .filter(node -> lattice.map().missPx(node) <= lattice.tolerancePx(node.cell()))
            .toList();
    return kept.isEmpty() || kept.size() == lattice.nodes().size() ? lattice : new Lattice(kept);
  }
}
