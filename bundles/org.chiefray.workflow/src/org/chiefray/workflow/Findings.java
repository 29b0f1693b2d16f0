package org.chiefray.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Problem;
import org.chiefray.geometry.Statistics;
import org.chiefray.trust.Audit;
import org.chiefray.trust.Budget;
import org.chiefray.trust.Refinement;

/** Puts what is wrong or weak about a fit into words. */
final class Findings {
  private static final double MOST_EXCLUDED_SHARE = 0.15;

  /** An error past this share of the panel's diagonal is weak; past ten times that, wrong. */
  private static final double WEAK_RMS_SHARE = 0.001;

  /** Shared misses below this share of the diagonal do not matter to any use. */
  private static final double STRUCTURE_SHARE = 0.0001;

  /** Chance stays below this many deviations. */
  private static final double BEYOND_CHANCE = 4.5;

  private static final double BEYOND_TOLERANCE = 5;

  /** A deviation past this share of the focal length is about twice an unmeasured rig's. */
  private static final double WEAK_STD_SHARE = 0.01;

  private Findings() {}

  /**
   * The warnings.
   *
   * @throws ChiefrayException if no projector fits the points
   */
  static List<String> of(Refinement.Result result) {
    Problem problem = result.problem();
    Audit audit = result.audit();
    double diagonalPx = Math.hypot(problem.panel().width(), problem.panel().height());
    List<String> warnings = new ArrayList<>();
    errors(Statistics.rms(Calibration.distancesPx(problem, result.solution())), diagonalPx)
        .ifPresent(warnings::add);
    doubt(result.solution().intrinsics(), audit.budget()).ifPresent(warnings::add);
    int total = problem.observations().size();
    if (problem.excluded().size() > MOST_EXCLUDED_SHARE * total) {
      warnings.add(
          problem.excluded().size()
              + " of "
              + total
              + " points were left out. So many point to a fault in the model or the rig, not to noise: look at where they lie.");
    }
    if (problem.distortion() == DistortionModel.NONE && audit.wanted() != DistortionModel.NONE) {
      warnings.add(
          "The lens seems to distort: distortion terms predict held-out points clearly better. Left out, they can move the principal point far. Run again with --distortion auto.");
    } else if (audit.structure().deviations() > BEYOND_CHANCE
        && audit.structure().sizePx() > STRUCTURE_SHARE * diagonalPx) {
      warnings.add(
          text(
              "Neighbouring points are missed alike, by %.2f px, so the model does not fit. Likely causes: keystone correction, overscan or other scaling of the image, a plane that is not flat, or optics that are no pinhole, such as a mirror or a fisheye.",
              audit.structure().sizePx()));
    }
    audit
        .splitHalf()
        .filter(halves -> halves.deviations() > BEYOND_CHANCE)
        .ifPresent(
            halves ->
                warnings.add(
                    text(
                        "Two halves of the points disagree by %.1f times their noise (%.1f px in focal length, %.1f px in the principal point), so the stated deviations may be too small. Look for wrong points.",
                        halves.deviations(), halves.focalPx(), halves.centrePx())));
    audit.removed().stream()
        .filter(flaw -> flaw.tolerances() > BEYOND_TOLERANCE)
        .max(Comparator.comparingDouble(Audit.Removed::tolerances))
        .ifPresent(
            flaw ->
                warnings.add(
                    text(
                        "The fit corrected for %s, at %.0f times its tolerance. Keystone correction, overscan or a wrong --square-pixels can look the same and would make this result wrong: rule them out.",
                        flaw.source().label(), flaw.tolerances())));
    return warnings;
  }

  /** Solvers warn of noise alone, but slight tilts magnify the rig's flaws far more. */
  private static Optional<String> doubt(Intrinsics lens, Budget budget) {
    Intrinsics std = budget.total();
    double share = largestPx(std) / lens.fx();
    return share > WEAK_STD_SHARE && largestPx(std) > 2 * largestPx(budget.noise())
        ? Optional.of(
            text(
                "This result is uncertain, by %.1f %% in focal length and %.0f px in the principal point (one standard deviation), mostly from %s. Turn each mask by 20 degrees or more, tilt the scanner by 30 to 45, and run rig measure.",
                100 * Math.max(std.fx(), std.fy()) / lens.fx(),
                Math.max(std.cx(), std.cy()),
                budget.dominant().label()))
        : Optional.empty();
  }

  private static double largestPx(Intrinsics std) {
    return Math.max(Math.max(std.fx(), std.fy()), Math.max(std.cx(), std.cy()));
  }

  private static Optional<String> errors(double rmsPx, double diagonalPx) {
    double weakPx = Math.max(1, WEAK_RMS_SHARE * diagonalPx);
    if (!(rmsPx < 10 * weakPx)) {
      throw new ChiefrayException(
          text("No projector fits these points: the best misses them by %.0f px.", rmsPx),
          "Check that each point belongs to its pixel, that every plane is flat, and that nothing moved.");
    }
    return rmsPx < weakPx
        ? Optional.empty()
        : Optional.of(
            text(
                "The fit misses its points by %.1f px, which is much. Check that keystone correction is off and that every plane is flat.",
                rmsPx));
  }

  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
