package org.chiefray.project;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;

/**
 * A finished calibration, whose files lie in runs/ID.
 *
 * @param captureId may name a capture that has since been deleted
 * @param version the product's
 */
public record Run(
    String id, Instant time, String captureId, String version, Setup setup, Headline result) {
  /** A hole of a mask, numbered as in chief-rays.csv. */
  public record Hole(int mask, int column, int row) {
    private static final java.util.regex.Pattern FORM =
        java.util.regex.Pattern.compile("(\\d{1,6}):(-?\\d{1,6}):(-?\\d{1,6})");

    /** Reads {@code MASK:COLUMN:ROW}. */
    public static Hole parse(String text) {
      Matcher parts = FORM.matcher(text.strip());
      if (!parts.matches()) {
        throw new ChiefrayException(
            "\"" + Names.printable(text) + "\" is not a pinhole.",
            "Write MASK:COLUMN:ROW as in chief-rays.csv, such as 0:3:2.");
      }
      return new Hole(
          Integer.parseInt(parts.group(1)),
          Integer.parseInt(parts.group(2)),
          Integer.parseInt(parts.group(3)));
    }

    @Override
    public String toString() {
      return mask + ":" + column + ":" + row;
    }
  }

  /**
   * What it takes to make the run again.
   *
   * @param excluded the rays that the user left out
   */
  public record Setup(
      PanelSize panel, double pitchMm, OptionalDouble dpi, Choices choices, List<Hole> excluded) {
    /** Copies the list. */
    public Setup {
      excluded = List.copyOf(excluded);
    }
  }

  /** Enough of the result for a list. All lengths are in pixels. */
  public record Headline(double fx, double fy, double cx, double cy, double rmsPx, int warnings) {}
}
