package org.chiefray.api;

import java.util.List;
import java.util.Optional;

/**
 * A converged fit.
 *
 * @param std the standard deviation of each intrinsic, from noise; zero for a term held fixed
 * @param planePoses one for each plane of the problem
 * @param residuals one for each observation, excluded ones too
 * @param warnings whole sentences: what is weak, and what to do about it
 * @param lens from a solver that uses the rays inside the blobs
 */
public record Solution(
    Intrinsics intrinsics,
    Intrinsics std,
    List<Pose> planePoses,
    List<Residual> residuals,
    List<String> warnings,
    Optional<Lens> lens) {
  /** A fit of chief rays alone, which says nothing of the lens. */
  public Solution(
      Intrinsics intrinsics,
      Intrinsics std,
      List<Pose> planePoses,
      List<Residual> residuals,
      List<String> warnings) {
    this(intrinsics, std, planePoses, residuals, warnings, Optional.empty());
  }

  /** Copies the lists. */
  public Solution {
    planePoses = List.copyOf(planePoses);
    residuals = List.copyOf(residuals);
    warnings = List.copyOf(warnings);
  }
}
