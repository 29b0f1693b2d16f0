package org.chiefray.workflow;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Lens;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Solution;
import org.chiefray.geometry.Disagreement;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.trust.Budget;

/**
 * How far light is expected to miss an object once a pose has been fitted, given the doubt in the
 * intrinsics. All four figures are of one deviation.
 *
 * @param depthMm the object's, from front to back
 * @param maxPx at the worst place, mostly a corner
 */
public record Misregistration(
    double distanceMm, double depthMm, double rmsPx, double rmsMm, double maxPx, double maxMm) {
  /** For a fit that knows no focus distance, or a projector focused beyond any room. */
  private static final double USUAL_DISTANCE_MM = 3000;

  private static final double FARTHEST_FOCUS_MM = 100_000;

  /** Small changes keep the pose fit linear; the result is scaled back up. */
  private static final double PROBE = 0.05;

  /** At the distance that the recipe states, or else the one in focus. */
  static Misregistration of(Solution solution, Budget budget, PanelSize panel, Recipe recipe) {
    double statedMm = RigSettings.of(recipe).get(RigSettings.DISTANCE);
    double distanceMm =
        statedMm > 0
            ? statedMm
            : solution
                .lens()
                .map(Lens::inverseFocusPerMm)
                .filter(power -> power > 1 / FARTHEST_FOCUS_MM)
                .map(power -> 1 / power)
                .orElse(USUAL_DISTANCE_MM);
    Intrinsics lens = solution.intrinsics();
    List<Disagreement> modes =
        budget.modes().stream()
            .map(mode -> Disagreement.of(lens, moved(lens, mode), panel, distanceMm))
            .toList();
    return new Misregistration(
        distanceMm,
        Disagreement.USUAL_DEPTH_SHARE * distanceMm,
        together(modes, Disagreement::rmsPx),
        together(modes, Disagreement::rmsMm),
        together(modes, Disagreement::maxPx),
        together(modes, Disagreement::maxMm));
  }

  private static Intrinsics moved(Intrinsics lens, Intrinsics mode) {
    double[] values = IntrinsicsBlock.values(lens);
    double[] change = IntrinsicsBlock.values(mode);
    Arrays.setAll(values, i -> values[i] + PROBE * change[i]);
    return new IntrinsicsBlock(DistortionModel.FULL, values).intrinsics();
  }

  private static double together(List<Disagreement> modes, ToDoubleFunction<Disagreement> size) {
    return modes.stream().mapToDouble(size).reduce(0, Math::hypot) / PROBE;
  }
}
