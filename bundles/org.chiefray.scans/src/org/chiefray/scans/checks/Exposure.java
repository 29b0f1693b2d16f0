package org.chiefray.scans.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.Floods;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Survey;

/** Judges a capture by its white and black frames: too dark, clipped, or without blobs. */
public final class Exposure {
  /** Fewer blobs cannot make a lattice on each of two masks. */
  private static final int LEAST_BLOBS = 8;

  /** Bright blobs must stand so many grey levels, and deviations of the noise, above black. */
  private static final double LEAST_LEVELS = 6;

  private static final double LEAST_SIGNAL_TO_NOISE = 12;
  private static final double FAIR_LEVELS = 30;
  private static final double FAIR_SIGNAL_TO_NOISE = 30;

  private static final double MOST_CLIPPED = 0.35;
  private static final double FAIR_CLIPPED = 0.05;
  private static final int PROBES_ACROSS = 7;

  private Exposure() {}

  /**
   * Returns warnings about what is merely weak.
   *
   * @throws ChiefrayException if no calibration can come of these frames
   */
  public static List<String> check(Floods floods, Survey survey) {
    String white = floods.whiteName();
    if (isDark(floods, survey)) {
      throw new ChiefrayException(
          "The scans are too dark: "
              + white
              + " shows next to no light beyond "
              + floods.blackName()
              + ".",
          "Darken the room, turn the scanner's lamp off, raise the exposure, and check that the beam falls through the masks onto the glass.");
    }
    if (survey.spots().size() < LEAST_BLOBS) {
      throw new ChiefrayException(
          white + " shows light, but only " + survey.spots().size() + " separate blobs.",
          "Check that both masks are in the beam, that no light goes round them, and that the scan is fine enough for a blob to be 20 samples wide.");
    }
    double clipped = Arrays.stream(clippedShares(floods, survey.spots())).average().orElse(0);
    String clipping =
        Math.round(100 * clipped)
            + " % of the blobs' area in "
            + white
            + " is clipped at the brightest level.";
    String dim =
        "Lower the exposure or the projector's brightness, and turn automatic contrast off.";
    if (clipped > MOST_CLIPPED) {
      throw new ChiefrayException("The scans are overexposed: " + clipping, dim);
    }
    List<String> warnings = new ArrayList<>();
    if (clipped > FAIR_CLIPPED) {
      warnings.add(clipping + " That costs accuracy. " + dim);
    }
    if (levels(floods, survey) < FAIR_LEVELS) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The scans are dark: the blobs in %s reach only %.1f %% of full scale. That costs accuracy. Raise the exposure, or scan with 16 bits.",
              white,
              100 * survey.contrast()));
    } else if (survey.contrast() < FAIR_SIGNAL_TO_NOISE * survey.noise()) {
      warnings.add(
          "The scans are noisy: the blobs in "
              + white
              + " stand only "
              + Math.round(survey.contrast() / survey.noise())
              + " times above the noise. That costs accuracy. Darken the room, and raise the exposure rather than the gain.");
    }
    return warnings;
  }

  /** Those of the blobs' patches whose light still adds up, as clipped light does not. */
  public static <T> List<T> unclipped(List<T> patches, double[] clippedShares) {
    return IntStream.range(0, patches.size())
        .filter(i -> clippedShares[i] <= FAIR_CLIPPED)
        .mapToObj(patches::get)
        .toList();
  }

  /** Whether white hardly differs from black. */
  public static boolean isDark(Floods floods, Survey survey) {
    return !(levels(floods, survey) >= LEAST_LEVELS
        && survey.contrast() >= LEAST_SIGNAL_TO_NOISE * survey.noise());
  }

  /** For each blob, the share of its middle that lies at the device's ceiling, wherever that is. */
  public static double[] clippedShares(Floods floods, List<Spot> spots) {
    List<double[]> levels = spots.stream().map(spot -> probe(floods, spot)).toList();
    double ceiling =
        Statistics.quantile(levels.stream().flatMapToDouble(Arrays::stream).toArray(), 0.995);
    // Unclipped blobs differ so much in brightness that few samples come this near the brightest.
    double least = 0.995 * ceiling;
    return levels.stream()
        .mapToDouble(
            blob ->
                Arrays.stream(blob).filter(level -> level >= least).count() / (double) blob.length)
        .toArray();
  }

  private static double[] probe(Floods floods, Spot spot) {
    Point2 middle = spot.middleScanPx();
    double step = 0.55 * Math.sqrt(spot.areaSamples()) / (PROBES_ACROSS - 1);
    double[] levels = new double[PROBES_ACROSS * PROBES_ACROSS];
    for (int i = 0; i < levels.length; i++) {
      int across = i % PROBES_ACROSS - PROBES_ACROSS / 2;
      int down = i / PROBES_ACROSS - PROBES_ACROSS / 2;
      levels[i] = floods.whiteAt(middle.plus(new Point2(across, down).times(step)));
    }
    return levels;
  }

  private static double levels(Floods floods, Survey survey) {
    return survey.contrast() * (1 << floods.white().bits());
  }
}
