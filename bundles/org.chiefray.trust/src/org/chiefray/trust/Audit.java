package org.chiefray.trust;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.DistortionModel;

/**
 * What is known of a fit's errors.
 *
 * @param removed the flaws of the rig that were solved for and taken out
 * @param wanted the distortion that held-out observations call for
 */
public record Audit(
    Budget budget,
    Optional<SplitHalf> splitHalf,
    Structure structure,
    List<Removed> removed,
    DistortionModel wanted) {
  /**
   * One source's flaws.
   *
   * @param size in the unit of its tolerance; signed for stretch and shear
   * @param tolerances how many times its tolerance that is
   */
  public record Removed(Source source, double size, double tolerances) {}

  /** Copies the list. */
  public Audit {
    removed = List.copyOf(removed);
  }
}
