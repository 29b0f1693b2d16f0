package org.chiefray.geometry;

import java.util.Arrays;
import java.util.Optional;
import org.chiefray.api.Progress;

/** Minimises a sum of squares, until a full Gauss-Newton step no longer lowers it. */
public final class LevenbergMarquardt {
  private static final int MAX_STEPS = 400;
  private static final double RELATIVE_GAIN = 1e-12;
  private static final double LEAST_DAMPING = 1e-12;
  private static final double MOST_DAMPING = 1e8;

  /**
   * A minimum.
   *
   * @param equations the linearisation there, which gives the cost and the covariance
   * @param rows the number of residuals
   */
  public record Minimum(double[] parameters, NormalEquations equations, int rows) {
    /** The variance of a residual that the fit itself suggests. */
    public double residualVariance() {
      return equations.sumOfSquares() / Math.max(1, rows - parameters.length);
    }
  }

  private LevenbergMarquardt() {}

  /** Empty if it does not converge. */
  public static Optional<Minimum> minimise(
      LeastSquares problem, double[] start, Progress progress) {
    Minimum best = linearise(problem, start);
    double damping = 1e-6;
    for (int step = 0; step < MAX_STEPS && Double.isFinite(cost(best)); step++) {
      progress.checkCancelled();
      Optional<double[]> change = best.equations().solveDamped(damping);
      if (change.isEmpty()) {
        return Optional.empty();
      }
      double[] moved = best.parameters().clone();
      Arrays.setAll(moved, i -> moved[i] + change.get()[i]);
      Minimum tried = linearise(problem, moved);
      double gain = cost(best) - cost(tried);
      boolean flat = Math.abs(gain) <= RELATIVE_GAIN * cost(best);
      if (gain > 0) {
        best = tried;
      }
      // Heavy damping makes any step look flat; but where no step at all helps, this is the end.
      if (flat && damping <= 1e-9 || damping >= MOST_DAMPING) {
        return Optional.of(best);
      }
      damping = gain > 0 ? Math.max(LEAST_DAMPING, damping / 10) : damping * 10;
    }
    return Optional.empty();
  }

  private static double cost(Minimum at) {
    return at.equations().sumOfSquares();
  }

  private static Minimum linearise(LeastSquares problem, double[] parameters) {
    NormalEquations equations = new NormalEquations(parameters.length);
    int[] rows = {0};
    problem.evaluate(
        parameters,
        (residual, gradient) -> {
          equations.add(gradient, -residual, 1);
          rows[0]++;
        });
    return new Minimum(parameters, equations, rows[0]);
  }
}
