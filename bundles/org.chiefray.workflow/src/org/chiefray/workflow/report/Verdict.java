package org.chiefray.workflow.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chiefray.api.Intrinsics;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.Calibration;

/**
 * Whether a calibration can be relied on, in plain words. A small residual alone never makes it
 * good.
 *
 * @param reasons whole sentences
 */
public record Verdict(Level level, List<String> reasons) {
  private static final double GOOD_RMS_PX = 1;
  private static final double POOR_RMS_PX = 3;
  private static final double GOOD_STD_SHARE = 0.01;
  private static final double POOR_STD_SHARE = 0.03;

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
        fresh.intrinsics(),
        Optional.of(fresh.solution().std()),
        OptionalDouble.of(fresh.rmsPx()),
        fresh.warnings().size());
  }

  public static Verdict of(SavedCalibration saved) {
    return of(saved.intrinsics(), saved.std(), saved.rmsPx(), saved.warnings().size());
  }

  private static Verdict of(
      Intrinsics lens, Optional<Intrinsics> std, OptionalDouble rmsPx, int warnings) {
    List<Verdict> parts = new ArrayList<>();
    parts.add(
        std.map(known -> certainty(lens, known))
            .orElse(part(Level.FAIR, "The file does not say how certain its values are.")));
    rmsPx.ifPresent(
        rms ->
            parts.add(
                part(
                    graded(rms, GOOD_RMS_PX, POOR_RMS_PX),
                    "The model %s the measurements %s %.2f px RMS.",
                    rms <= GOOD_RMS_PX ? "fits" : "misses",
                    rms <= GOOD_RMS_PX ? "to" : "by",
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
    Level level = graded(Math.max(focalShare, pointShare), GOOD_STD_SHARE, POOR_STD_SHARE);
    return part(
        level,
        "The focal length is %s %.2f %% and the principal point %s %.1f px (one standard deviation).",
        level == Level.GOOD ? "known to" : "uncertain by",
        100 * focalShare,
        level == Level.GOOD ? "to" : "by",
        Math.max(std.cx(), std.cy()));
  }

  private static Level graded(double value, double good, double poor) {
    return value <= good ? Level.GOOD : value <= poor ? Level.FAIR : Level.POOR;
  }

  private static Verdict part(Level level, String format, Object... values) {
    return new Verdict(level, List.of(String.format(Locale.ROOT, format, values)));
  }
}
