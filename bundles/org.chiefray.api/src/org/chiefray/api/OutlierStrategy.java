package org.chiefray.api;

import java.util.Set;
import java.util.function.Function;

/** Decides which observations to leave out. */
public interface OutlierStrategy extends Plugin {
  /**
   * Chooses by solving as often as it needs.
   *
   * @param problem whatever it already excludes stays excluded
   * @param solver the user's solver, with its settings
   * @return the indices of all observations to exclude
   */
  Set<Integer> select(
      Problem problem, Function<Problem, Solution> solver, Settings settings, Progress progress);
}
