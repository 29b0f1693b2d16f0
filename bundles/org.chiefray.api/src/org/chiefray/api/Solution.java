package org.chiefray.api;

import java.util.List;

/**
 * A converged fit.
 *
 * @param std the standard deviation of each intrinsic, from noise; zero for a term held fixed
 * @param planePoses one for each plane of the problem
 * @param residuals one for each observation, excluded ones too
 * @param warnings whole sentences: what is weak, and what to do about it
 */
public record Solution(
    Intrinsics intrinsics,
    Intrinsics std,
    List<Pose> planePoses,
    List<Residual> residuals,
    List<String> warnings) {
  /** Copies the lists. */
  public Solution {
    planePoses = List.copyOf(planePoses);
    residuals = List.copyOf(residuals);
    warnings = List.copyOf(warnings);
  }
}
