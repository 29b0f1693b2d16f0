package org.chiefray.workflow.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.Calibration;

/**
 * Whether a calibration can be relied on, in plain words. A small residual alone never makes it
 * good.
 *
 * @param reasons whole sentences
 */
public record Verdict(Level level, List<String> reasons) {
  /** A miss is small up to this share of the panel's diagonal, or up to a pixel. */
  private static final double GOOD_MISS_SHARE = 0.001;

  private static final double POOR_OVER_GOOD = 3;
  private static final double GOOD_STD_SHARE = 0.01;

  /** From best to worst. */
  public enum Level {
    GOOD("Good: this calibration can be used."),
    FAIR("Fair: use this calibration with care."),
    POOR("Poor: calibrate again.");

    private final String headline;

    Level(String headline) {
      this.headline = headline;
    }
  }

  /** Copies the list. */
  public Verdict {
    reasons = List.copyOf(reasons);
  }

  public static Verdict of(Calibration fresh) {
    return of(
        fresh.problem().panel(),
        fresh.intrinsics(),
        Optional.of(fresh.solution().std()),
        OptionalDouble.of(fresh.rmsPx()),
        OptionalDouble.of(fresh.misregistration().rmsPx()),
        fresh.warnings().size());
  }

  public static Verdict of(SavedCalibration saved) {
    return of(
        saved.panel(),
        saved.intrinsics(),
        saved.std(),
        saved.rmsPx(),
        saved.misregistrationPx(),
        saved.warnings().size());
  }

  private static Verdict of(
      PanelSize panel,
      Intrinsics lens,
      Optional<Intrinsics> std,
      OptionalDouble rmsPx,
      OptionalDouble misregistrationPx,
      int warnings) {
    double goodPx = Math.max(1, GOOD_MISS_SHARE * Math.hypot(panel.width(), panel.height()));
    List<Verdict> parts = new ArrayList<>();
    parts.add(
        std.map(known -> certainty(lens, known))
            .orElse(part(Level.FAIR, "The file does not say how certain its values are.")));
    misregistrationPx.ifPresent(
        miss ->
            parts.add(
                part(
                    graded(miss, goodPx),
                    "Once a pose is fitted, light is expected to miss an object by %.2f px.",
                    miss)));
    rmsPx.ifPresent(
        rms ->
            parts.add(
                part(
                    graded(rms, goodPx),
                    rms <= goodPx
                        ? "The model fits the measurements to %.3f px RMS."
                        : "The model misses the measurements by %.2f px RMS.",
                    rms)));
    if (warnings > 0) {
      parts.add(
          part(
              Level.FAIR,
              warnings == 1 ? "There is a warning to read." : "There are %d warnings to read.",
              warnings));
    }
    parts.sort(Comparator.comparing(Verdict::level).reversed());
    return new Verdict(
        parts.get(0).level(), parts.stream().flatMap(part -> part.reasons().stream()).toList());
  }

  /** One sentence. */
  public String headline() {
    return level.headline;
  }

  /** The principal point counts as an angle, so that resolution does not matter. */
  private static Verdict certainty(Intrinsics lens, Intrinsics std) {
    double focalShare = Math.max(std.fx() / lens.fx(), std.fy() / lens.fy());
    double pointShare = Math.max(std.cx() / lens.fx(), std.cy() / lens.fy());
    Level level = graded(Math.max(focalShare, pointShare), GOOD_STD_SHARE);
    return part(
        level,
        "The focal length is %s %.2f %% and the principal point %s %.1f px (one standard deviation).",
        level == Level.GOOD ? "known to" : "uncertain by",
        100 * focalShare,
        level == Level.GOOD ? "to" : "by",
        Math.max(std.cx(), std.cy()));
  }

  private static Level graded(double value, double good) {
    return value <= good ? Level.GOOD : value <= POOR_OVER_GOOD * good ? Level.FAIR : Level.POOR;
  }

  private static Verdict part(Level level, String format, Object... values) {
    return new Verdict(level, List.of(String.format(Locale.ROOT, format, values)));
  }
}
