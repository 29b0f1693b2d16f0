package org.chiefray.scans.lattice;

import java.util.ArrayList;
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
 * a mask ends along a row or a column, so a claim is judged by its whole row and column too.
 */
final class Contest {
  private static final int REACH = 2;
  private static final double LOOK_PITCHES = 0.4;

  private record Claim(int lattice, Node node, double costPx) {}

  private Contest() {}

  /**
   * The lattices with what they win, each point in at most one. Those that are no mask are gone.
   */
  static List<Lattice> settle(List<Lattice> lattices, PointIndex points, Progress progress) {
    List<Claim> claims = new ArrayList<>();
    List<List<Node>> won = new ArrayList<>();
    for (int i = 0; i < lattices.size(); i++) {
      progress.checkCancelled();
      claims.addAll(claims(i, lattices.get(i), points));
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

  private static List<Claim> claims(int number, Lattice lattice, PointIndex points) {
    CellMap map = lattice.map();
    List<Node> near = new ArrayList<>();
    Set<Cell> cells = lattice.border(REACH);
    lattice.nodes().forEach(node -> cells.add(node.cell()));
    for (Cell cell : cells) {
      for (int index :
          points.nearest(map.apply(cell.point()), 1, LOOK_PITCHES * map.pitchPx(cell))) {
        near.add(new Node(cell, index, points.get(index)));
      }
    }
    Map<Integer, Double> columnPx = medianMisses(near, map, Cell::column);
    Map<Integer, Double> rowPx = medianMisses(near, map, Cell::row);
    List<Claim> claims = new ArrayList<>();
    for (Node node : near) {
      Cell cell = node.cell();
      double linePx =
          Math.max(columnPx.getOrDefault(cell.column(), 0.0), rowPx.getOrDefault(cell.row(), 0.0));
      if (Math.max(map.missPx(node), linePx) <= lattice.tolerancePx(cell)
          && lattice.neighbours(cell, REACH) > 0) {
        claims.add(new Claim(number, node, linePx + map.missPx(node) / 8));
      }
    }
    return claims;
  }

  private static Map<Integer, Double> medianMisses(
      List<Node> nodes, CellMap map, Function<Cell, Integer> line) {
    Map<Integer, Double> medians = new HashMap<>();
    nodes.stream()
        .collect(Collectors.groupingBy(node -> line.apply(node.cell())))
        .forEach(
            (key, inLine) ->
                medians.put(
                    key, Statistics.median(inLine.stream().mapToDouble(map::missPx).toArray())));
    return medians;
  }
}
