package org.chiefray.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.api.Solver;
import org.chiefray.trust.Tolerances;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.Services;

/** From a data sheet to a rig. It takes some seconds, and can be cancelled. */
public final class DesignRig {
  private static final double[] SHEETS_MM = {0.5, 0.3, 0.2, 0.15, 0.1, 0.05};

  /**
   * A hole whose far end is seen this many diameters aside still passes about half of its light.
   */
  private static final double MOST_TUNNEL = 0.45;

  private static final int[] RESOLUTIONS_DPI = {300, 600, 1200};
  private static final double LEAST_BLOB_SAMPLES = 22;
  private static final double MM_PER_INCH = 25.4;

  private final Configured<Solver> solver;
  private final Tolerances tolerances;
  private final Progress progress;

  /** The prediction uses the recipe's solver and tolerances. */
  public DesignRig(Recipe recipe, Services services, Progress progress) {
    solver = recipe.configure(Solver.class, services);
    tolerances = RigSettings.tolerances(recipe);
    this.progress = progress;
  }

  /**
   * Chooses the layout and predicts its accuracy.
   *
   * @throws ChiefrayException saying which limit to relax, if no rig fits
   */
  public RigDesign run(DesignRequest request) {
    Candidate best = new LayoutSearch(request).best(progress);
    double thickestMm =
        MOST_TUNNEL * best.layout().sheet().holeMm() / best.most(PlannedBlob::slant);
    double leastDpi = LEAST_BLOB_SAMPLES * MM_PER_INCH / best.least(PlannedBlob::widthMm);
    return new RigDesign(
        request,
        best.layout(),
        Arrays.stream(SHEETS_MM)
            .filter(mm -> mm <= thickestMm)
            .findFirst()
            .orElse(SHEETS_MM[SHEETS_MM.length - 1]),
        Arrays.stream(RESOLUTIONS_DPI)
            .filter(dpi -> dpi >= leastDpi)
            .findFirst()
            .orElse(RESOLUTIONS_DPI[RESOLUTIONS_DPI.length - 1]),
        best.blobs().size(),
        best.most(PlannedBlob::fill),
        forecast(request, best),
        warnings(request, best));
  }

  private Forecast forecast(DesignRequest request, Candidate best) {
    try {
      return new Rehearsal(best, request.panel(), solver, progress).forecast(tolerances);
    } catch (ChiefrayException e) {
      throw new ChiefrayException(
          "Even the best rig could not calibrate this projector. " + e.problem(),
          "Raise --farthest or use a larger scanner.",
          e);
    }
  }

  private static List<String> warnings(DesignRequest request, Candidate best) {
    List<String> warnings = new ArrayList<>();
    if (request.guessesPupil()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The pupil of %.1f mm is a guess, and a wider one may merge the blobs. Give --pupil, or --f-number and --focal-length, before you cut.",
              request.pupilMm()));
    }
    if (best.coverage() < 1) {
      warnings.add(
          "The rig uses only the middle "
              + Math.round(100 * best.coverage())
              + " % of the image's width and height, so distortion beyond that goes unmeasured. Shade the light that passes the masks, or use a larger scanner.");
    }
    return warnings;
  }
}
