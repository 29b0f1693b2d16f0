package org.chiefray.board;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Axis;
import org.chiefray.api.Crossing;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NormalEquations;

/**
 * A map between two views of a nearly flat board: a homography, plus a polynomial for what lenses
 * and a bowed board add.
 */
public final class SmoothMap {
  private final Homography flat;
  private final Homography normalise;
  private final int degree;
  private final double[] xTerms;
  private final double[] yTerms;

  /** The homography alone. The polynomial takes points as {@code normalise} gives them. */
  SmoothMap(Homography flat, Homography normalise) {
    this(flat, normalise, 0, new double[1], new double[1]);
  }

  private SmoothMap(
      Homography flat, Homography normalise, int degree, double[] xTerms, double[] yTerms) {
    this.flat = flat;
    this.normalise = normalise;
    this.degree = degree;
    this.xTerms = xTerms;
    this.yTerms = yTerms;
  }

  public Point2 apply(Point2 from) {
    double[] powers = powers(from, degree);
    double x = 0;
    double y = 0;
    for (int i = 0; i < powers.length; i++) {
      x += powers[i] * xTerms[i];
      y += powers[i] * yTerms[i];
    }
    return flat.apply(from).plus(new Point2(x, y));
  }

  /** The point that is carried to a given one. */
  public Point2 preimage(Point2 to) {
    Homography back = flat.inverse();
    Point2 from = back.apply(to);
    // The polynomial is small beside the homography, so plain iteration converges.
    for (int step = 0; step < 30; step++) {
      from = back.apply(flat.apply(from).plus(to.minus(apply(from))));
    }
    return from;
  }

  /** The area that a unit square at a place is carried to; negative if it is mirrored. */
  public double areaScale(Point2 from) {
    Point2 across = apply(from.plus(new Point2(1, 0))).minus(apply(from));
    Point2 down = apply(from.plus(new Point2(0, 1))).minus(apply(from));
    return across.x() * down.y() - across.y() * down.x();
  }

  /** Model minus measurement. */
  double miss(Crossing crossing) {
    return along(crossing.axis(), apply(crossing.patchPx())) - crossing.projectorPx();
  }

  /**
   * The same homography with the best polynomial of a degree. Empty if the crossings do not fix it.
   */
  Optional<SmoothMap> refitted(int newDegree, List<Crossing> crossings, double[] weights) {
    int terms = (newDegree + 1) * (newDegree + 2) / 2;
    NormalEquations columns = new NormalEquations(terms);
    NormalEquations rows = new NormalEquations(terms);
    for (int i = 0; i < weights.length; i++) {
      Crossing crossing = crossings.get(i);
      double rest = crossing.projectorPx() - along(crossing.axis(), flat.apply(crossing.patchPx()));
      (crossing.axis() == Axis.COLUMN ? columns : rows)
          .add(powers(crossing.patchPx(), newDegree), rest, weights[i]);
    }
    return columns
        .solve()
        .flatMap(x -> rows.solve().map(y -> new SmoothMap(flat, normalise, newDegree, x, y)));
  }

  private double[] powers(Point2 from, int highest) {
    Point2 p = normalise.apply(from);
    double[] powers = new double[(highest + 1) * (highest + 2) / 2];
    powers[0] = 1;
    for (int order = 1, next = 1; order <= highest; order++) {
      for (int i = 0; i < order; i++, next++) {
        powers[next] = powers[next - order] * p.x();
      }
      powers[next] = powers[next - order - 1] * p.y();
      next++;
    }
    return powers;
  }

  private static double along(Axis axis, Point2 point) {
    return axis == Axis.COLUMN ? point.x() : point.y();
  }
}
