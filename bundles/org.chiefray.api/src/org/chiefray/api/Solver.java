package org.chiefray.api;

/** Fits intrinsics and plane poses to observations. */
public interface Solver extends Plugin {
  /**
   * Runs to convergence.
   *
   * @throws ChiefrayException if the observations are too few, are degenerate, or do not converge
   */
  Solution solve(Problem problem, Settings settings, Progress progress);
}
