package org.chiefray.geometry;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point2;
import org.ejml.data.DMatrixRMaj;

/** A projective map between two planes. */
public final class Homography {
  private static final int UNKNOWNS = 9;

  private final double[] h;

  private Homography(double[] rowMajor) {
    this.h = rowMajor;
  }

  /** From a 3 x 3 matrix, row after row. */
  public static Homography of(double... rowMajor) {
    if (rowMajor.length != UNKNOWNS) {
      throw new IllegalArgumentException("A homography has nine entries");
    }
    return new Homography(rowMajor.clone());
  }

  /**
   * The direct linear transform on normalised points.
   *
   * @return empty if there are fewer than four pairs, or they do not fix one map
   */
  public static Optional<Homography> fit(List<Point2> from, List<Point2> to) {
    if (from.size() < 4) {
      return Optional.empty();
    }
    Homography normaliseFrom = normalising(from);
    Homography normaliseTo = normalising(to);
    DMatrixRMaj design = new DMatrixRMaj(Math.max(UNKNOWNS, 2 * from.size()), UNKNOWNS);
    for (int i = 0; i < from.size(); i++) {
      Point2 p = normaliseFrom.apply(from.get(i));
      Point2 q = normaliseTo.apply(to.get(i));
      double[] rows = {
        p.x(),
        p.y(),
        1,
        0,
        0,
        0,
        -q.x() * p.x(),
        -q.x() * p.y(),
        -q.x(),
        0,
        0,
        0,
        p.x(),
        p.y(),
        1,
        -q.y() * p.x(),
        -q.y() * p.y(),
        -q.y()
      };
      System.arraycopy(rows, 0, design.data, i * rows.length, rows.length);
    }
    return NullVector.of(design)
        .map(Homography::new)
        .filter(normalised -> Math.abs(normalised.determinant()) > 1e-9)
        .map(normalised -> normaliseFrom.then(normalised).then(normaliseTo.inverse()));
  }

  /** The shift and scale that give points a mean of zero and a mean distance from it of one. */
  public static Homography normalising(List<Point2> points) {
    Point2 centre = Statistics.centroid(points);
    double spread = points.stream().mapToDouble(centre::distanceTo).average().orElse(0);
    double scale = spread > 0 ? 1 / spread : 1;
    return of(scale, 0, -scale * centre.x(), 0, scale, -scale * centre.y(), 0, 0, 1);
  }

  /** One entry of the matrix, whose scale and sign are arbitrary. */
  public double at(int row, int column) {
    return h[3 * row + column];
  }

  public Point2 apply(Point2 p) {
    double w = h[6] * p.x() + h[7] * p.y() + h[8];
    return new Point2(
        (h[0] * p.x() + h[1] * p.y() + h[2]) / w, (h[3] * p.x() + h[4] * p.y() + h[5]) / w);
  }

  /** This map followed by another. */
  public Homography then(Homography next) {
    double[] product = new double[UNKNOWNS];
    for (int i = 0; i < UNKNOWNS; i++) {
      for (int k = 0; k < 3; k++) {
        product[i] += next.at(i / 3, k) * at(k, i % 3);
      }
    }
    return new Homography(product);
  }

  public Homography inverse() {
    // The adjugate will do, as scale is free.
    double[] adjugate = new double[UNKNOWNS];
    for (int i = 0; i < UNKNOWNS; i++) {
      adjugate[i] = cofactor(i % 3, i / 3);
    }
    return new Homography(adjugate);
  }

  private double determinant() {
    return h[0] * cofactor(0, 0) + h[1] * cofactor(0, 1) + h[2] * cofactor(0, 2);
  }

  private double cofactor(int row, int column) {
    return at((row + 1) % 3, (column + 1) % 3) * at((row + 2) % 3, (column + 2) % 3)
        - at((row + 1) % 3, (column + 2) % 3) * at((row + 2) % 3, (column + 1) % 3);
  }
}
