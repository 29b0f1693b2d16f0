package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Statistics;

/**
 * Lets the lattices compete for all points. Beside a crease a single point may fit both masks, but
 * a mask ends along a row or a column, so a claim is judged by its whole line.
 */
final class Contest {
  private static final int REACH = 2;
  private static final double LOOK_PITCHES = 0.4;

  private record Claim(int lattice, Node node, double costPx) {}

  /** The points near one row or column, and how far the map misses them. */
  private record Line(double medianPx, double meanPx, long disputed) {
    static final Line UNKNOWN = new Line(Double.POSITIVE_INFINITY, 0, 0);
  }

  private Contest() {}

  /**
   * The lattices with what they win, each point in at most one. Those that are no mask are gone.
   */
  static List<Lattice> settle(List<Lattice> lattices, PointIndex points, Progress progress) {
    BitSet claimed = new BitSet();
    BitSet disputed = new BitSet();
    for (Lattice lattice : lattices) {
      progress.checkCancelled();
      for (Claim claim : claims(0, lattice, lattice.map(), points, new BitSet())) {
        disputed.set(claim.node().index(), claimed.get(claim.node().index()));
        claimed.set(claim.node().index());
      }
    }
    List<Claim> claims = new ArrayList<>();
    List<List<Node>> won = new ArrayList<>();
    for (Lattice lattice : lattices) {
      progress.checkCancelled();
      claims.addAll(claims(won.size(), lattice, impartialMap(lattice, disputed), points, disputed));
      won.add(new ArrayList<>());
    }
    claims.sort(Comparator.comparingDouble(Claim::costPx));
    Set<Integer> given = new HashSet<>();
    for (Claim claim : claims) {
      if (given.add(claim.node().index())) {
        won.get(claim.lattice()).add(claim.node());
      }
    }
    return won.stream()
        .filter(nodes -> !nodes.isEmpty())
        .map(Lattice::new)
        .filter(lattice -> lattice.isMask(points))
        .toList();
  }

  /** A map bends towards the points it was fitted to, which would favour their present holder. */
  private static CellMap impartialMap(Lattice lattice, BitSet disputed) {
    List<Node> safe = lattice.nodes().stream().filter(node -> !disputed.get(node.index())).toList();
    return 2 * safe.size() > lattice.nodes().size() ? new CellMap(safe) : lattice.map();
  }

  private static List<Claim> claims(
      int number, Lattice lattice, CellMap map, PointIndex points, BitSet disputed) {
    List<Node> near = new ArrayList<>();
    Set<Cell> cells = lattice.border(REACH);
    lattice.nodes().forEach(node -> cells.add(node.cell()));
    for (Cell cell : cells) {
      for (int index :
          points.nearest(map.apply(cell.point()), 1, LOOK_PITCHES * map.pitchPx(cell))) {
        near.add(new Node(cell, index, points.get(index)));
      }
    }
    // A line is judged only alongside the lattice, not where it runs on into the next mask.
    Function<Cell, Line> columns =
        lines(lattice.alongside(near, Cell::row), map, disputed, Cell::column);
    Function<Cell, Line> rows =
        lines(lattice.alongside(near, Cell::column), map, disputed, Cell::row);
    List<Claim> claims = new ArrayList<>();
    for (Node node : near) {
      Line column = columns.apply(node.cell());
      Line row = rows.apply(node.cell());
      double worstPx = Math.max(map.missPx(node), Math.max(column.medianPx(), row.medianPx()));
      if (worstPx <= lattice.tolerancePx(node.cell())
          && lattice.neighbours(node.cell(), REACH) > 0) {
        Line alongCrease = column.disputed() >= row.disputed() ? column : row;
        claims.add(new Claim(number, node, alongCrease.meanPx()));
      }
    }
    return claims;
  }

  private static Function<Cell, Line> lines(
      List<Node> nodes, CellMap map, BitSet disputed, Function<Cell, Integer> number) {
    Map<Integer, Line> lines = new HashMap<>();
    nodes.stream()
        .collect(Collectors.groupingBy(node -> number.apply(node.cell())))
        .forEach(
            (key, inLine) -> {
              double[] missesPx = inLine.stream().mapToDouble(map::missPx).toArray();
              long inDispute = inLine.stream().filter(node -> disputed.get(node.index())).count();
              lines.put(
                  key,
                  new Line(
                      Statistics.median(missesPx),
                      Arrays.stream(missesPx).average().orElse(0),
                      inDispute));
            });
    return cell -> lines.getOrDefault(number.apply(cell), Line.UNKNOWN);
  }
}
