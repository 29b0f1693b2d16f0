package org.chiefray.scans.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/**
 * Where the cells of one mask appear on the panel: a homography, plus a cubic for lens distortion
 * and other smooth offsets. The cubic is held back, so that a few points do not bend it.
 */
final class CellMap {
  /** Fewer points give a perspective that is mostly noise. */
  private static final int MIN_FOR_PERSPECTIVE = 20;

  /** The weights of the prior on each term, in units of the pitch. */
  private static final double[] STIFFNESS = {1e-6, 1e-6, 1e-6, 3, 3, 3, 300, 300, 300, 300};

  /** In variances: twice what the cubic's terms gain from noise alone. */
  private static final double SIGNIFICANT_BEND = 24;

  private final Homography flat;
  private final Point2 centrePx;
  private final double scalePx;
  private final double[] bendX;
  private final double[] bendY;
  private final double bentPx2;

  /** Needs at least one node. */
  CellMap(List<Node> nodes) {
    flat = flat(nodes);
    Point2 centre = Statistics.centroid(nodes.stream().map(node -> node.cell().point()).toList());
    centrePx = flat.apply(centre);
    scalePx =
        1e-9
            + Math.max(
                centrePx.distanceTo(flat.apply(centre.plus(new Point2(1, 0)))),
                centrePx.distanceTo(flat.apply(centre.plus(new Point2(0, 1)))));
    bendX = bend(nodes, Point2::x);
    bendY = bend(nodes, Point2::y);
    // A bend that only follows noise spoils what is predicted beyond the last row or column.
    bentPx2 = squares(nodes, this::apply);
    if ((squares(nodes, flat::apply) - bentPx2) * (2 * nodes.size() - 20)
        < SIGNIFICANT_BEND * bentPx2) {
      Arrays.fill(bendX, 0);
      Arrays.fill(bendY, 0);
    }
  }

  /** The best map without a bend. */
  static Homography flat(List<Node> nodes) {
    Optional<Homography> perspective =
        nodes.size() < MIN_FOR_PERSPECTIVE
            ? Optional.empty()
            : Homography.fit(
                nodes.stream().map(node -> node.cell().point()).toList(),
                nodes.stream().map(Node::projectorPx).toList());
    return perspective.orElseGet(() -> affine(nodes));
  }

  /** The sum of the squared distances by which some map misses the nodes. */
  static double squares(List<Node> nodes, UnaryOperator<Point2> map) {
    return nodes.stream()
        .mapToDouble(
            node -> Math.pow(map.apply(node.cell().point()).distanceTo(node.projectorPx()), 2))
        .sum();
  }

  Point2 apply(Point2 cell) {
    Point2 flatPx = flat.apply(cell);
    double[] terms = terms(flatPx);
    double x = flatPx.x();
    double y = flatPx.y();
    for (int i = 0; i < terms.length; i++) {
      x += bendX[i] * terms[i];
      y += bendY[i] * terms[i];
    }
    return new Point2(x, y);
  }

  /** The squared misses that the cubic leaves, whether or not it was worth keeping. */
  double bentPx2() {
    return bentPx2;
  }

  double missPx(Node node) {
    return apply(node.cell().point()).distanceTo(node.projectorPx());
  }

  /** The shorter step to a next cell. */
  double pitchPx(Cell cell) {
    Point2 here = flat.apply(cell.point());
    return Math.min(
        here.distanceTo(flat.apply(cell.plus(1, 0).point())),
        here.distanceTo(flat.apply(cell.plus(0, 1).point())));
  }

  private static Homography affine(List<Node> nodes) {
    double[] x = linear(nodes, Point2::x);
    double[] y = linear(nodes, Point2::y);
    return Homography.of(x[0], x[1], x[2], y[0], y[1], y[2], 0, 0, 1);
  }

  private static double[] linear(List<Node> nodes, ToDoubleFunction<Point2> axis) {
    NormalEquations equations = new NormalEquations(3);
    for (Node node : nodes) {
      equations.add(
          new double[] {node.cell().column(), node.cell().row(), 1},
          axis.applyAsDouble(node.projectorPx()),
          1);
    }
    // The priors let a single row or column be fitted too.
    equations.addPrior(0, 0, 1e-6);
    equations.addPrior(1, 0, 1e-6);
    return equations.solve().orElseGet(() -> new double[3]);
  }

  private double[] bend(List<Node> nodes, ToDoubleFunction<Point2> axis) {
    NormalEquations equations = new NormalEquations(STIFFNESS.length);
    for (int i = 0; i < STIFFNESS.length; i++) {
      equations.addPrior(i, 0, STIFFNESS[i]);
    }
    for (Node node : nodes) {
      Point2 flatPx = flat.apply(node.cell().point());
      equations.add(terms(flatPx), axis.applyAsDouble(node.projectorPx().minus(flatPx)), 1);
    }
    return equations.solve().orElseGet(() -> new double[STIFFNESS.length]);
  }

  private double[] terms(Point2 flatPx) {
    double x = (flatPx.x() - centrePx.x()) / scalePx;
    double y = (flatPx.y() - centrePx.y()) / scalePx;
    return new double[] {1, x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y};
  }
}
