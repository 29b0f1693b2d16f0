package org.chiefray.rig;

import java.util.List;
import java.util.Locale;
import org.chiefray.api.Intrinsics;

/** A design in words, for a terminal and for the drawing. */
public final class DesignText {
  private DesignText() {}

  /** What to build, a line for each part. */
  public static List<String> parts(RigDesign design) {
    DesignRequest request = design.request();
    RigLayout layout = design.layout();
    MaskSheet sheet = layout.sheet();
    Glass glass = layout.glass();
    double aim = request.aimDegrees();
    return List.of(
        line(
            "Projector: %s pixels, throw ratio %s, pupil %.1f mm; %s",
            request.panel(),
            Drawing.digits(request.settings().get(DesignRequest.THROW_RATIO)),
            request.pupilMm(),
            Math.abs(aim) < 0.05
                ? "level"
                : line("nose %s by %.1f degrees", aim > 0 ? "down" : "up", Math.abs(aim))),
        line(
            "Masks: two of %s x %s mm, at most %s mm thick; %dx%d holes of %s mm at a pitch of %s mm",
            Drawing.digits(sheet.widthMm()),
            Drawing.digits(sheet.heightMm()),
            Drawing.digits(design.thicknessMm()),
            sheet.columns(),
            sheet.rows(),
            Drawing.digits(sheet.holeMm()),
            Drawing.digits(sheet.pitchMm())),
        line(
            "Seam: %.0f mm from the pupil; outer edges turned %.0f degrees to the lens",
            layout.seamMm(), layout.yawDegrees()),
        line(
            "Scanner: middle %.0f mm from the pupil; %s side level; lower edge %.0f degrees away; %d dpi",
            glass.distanceMm(),
            glass.acrossMm() >= glass.downMm() ? "long" : "short",
            glass.tiltDegrees(),
            design.dpi()),
        line(
            "Blobs: %d, none wider than %.0f %% of the way to the next",
            design.blobs(), 100 * design.fill()));
  }

  /** The predicted errors, as a table with a heading. */
  public static List<String> forecast(RigDesign design) {
    return List.of(
        line("%-26s %12s %17s", "Error, 19 times in 20", "focal length", "principal point"),
        row("rig as built", design.forecast().unmeasured(), design),
        row("after rig measure", design.forecast().measured(), design),
        row("noise alone", design.forecast().noise(), design));
  }

  private static String row(String name, Intrinsics std, RigDesign design) {
    return line(
        "  %-24s %10.3f %% %14.1f px",
        name, Forecast.focalPercent(std, design.request().intrinsics()), Forecast.centrePx(std));
  }

  private static String line(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
