package org.chiefray.geometry;

/** A non-linear least-squares problem with an analytic Jacobian. */
public interface LeastSquares {
  /** Receives one residual after another. */
  interface Rows {
    /** The gradient has an entry for each parameter, and may be reused for the next row. */
    void add(double residual, double[] gradient);
  }

  /** Hands on every residual, already divided by its deviation, always in the same order. */
  void evaluate(double[] parameters, Rows rows);
}
