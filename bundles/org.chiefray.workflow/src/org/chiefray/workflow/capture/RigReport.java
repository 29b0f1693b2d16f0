package org.chiefray.workflow.capture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.Floods;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Survey;
import org.chiefray.scans.checks.Exposure;
import org.chiefray.scans.lattice.Labelling;
import org.chiefray.scans.lattice.Pinhole;

/**
 * A rig that passed its check.
 *
 * @param blobsPerMask the blobs in each mask's lattice
 * @param contrast bright blobs' height above black, as a share of full scale
 */
public record RigReport(
    int blobs, List<Integer> blobsPerMask, double contrast, List<String> warnings) {
  /** A mask with less than this share of the best lit one's blobs is poorly placed. */
  private static final double FAIR_SHARE = 0.3;

  /**
   * Shares of the light. Stray light stays below the first; past the second, the lattices cannot be
   * checked.
   */
  private static final double FAIR_MERGED = 0.12;

  private static final double MOST_MERGED = 0.4;
  private static final String PART_THEM =
      "Move the scanner nearer to the masks, or use a wider pitch.";

  /** Copies the lists. */
  public RigReport {
    blobsPerMask = List.copyOf(blobsPerMask);
    warnings = List.copyOf(warnings);
  }

  /**
   * Checks exposure, blobs, overlap and masks.
   *
   * @throws ChiefrayException saying what to move or set
   */
  static RigReport of(Floods floods, Survey survey, Progress progress) {
    boolean touching = survey.mergedShare() > FAIR_MERGED && !Exposure.isDark(floods, survey);
    String overlap =
        Math.round(100 * survey.mergedShare())
            + " % of the white scan's light is in blobs that run together.";
    if (touching && survey.mergedShare() > MOST_MERGED) {
      throw new ChiefrayException(
          overlap,
          PART_THEM
              + " Check that no light goes round the masks. To capture all the same, give --no-rig-check.");
    }
    List<String> warnings = new ArrayList<>(Exposure.check(floods, survey));
    if (touching) {
      warnings.add(overlap + " " + PART_THEM);
    }
    List<Point2> middles = survey.spots().stream().map(Spot::middleScanPx).toList();
    // The scanner sees each mask's holes through a homography, just as the panel does.
    List<Optional<Pinhole>> labels = Labelling.label(middles, progress);
    Map<Integer, List<Point2>> masks = new TreeMap<>();
    for (int i = 0; i < middles.size(); i++) {
      Point2 middle = middles.get(i);
      labels
          .get(i)
          .ifPresent(
              hole -> masks.computeIfAbsent(hole.mask(), mask -> new ArrayList<>()).add(middle));
    }
    if (masks.isEmpty()) {
      throw new ChiefrayException(
          "The " + middles.size() + " blobs of the white scan form no lattice.",
          "Centre the masks in the beam and move them away from the projector, so that more holes are lit; if this is not a pinhole rig, give --no-rig-check.");
    }
    if (masks.size() == 1) {
      throw new ChiefrayException(
          "The "
              + middles.size()
              + " blobs of the white scan form a single lattice: only one mask is lit, or both lie in one plane.",
          "Slide the masks until their seam is in the middle of the beam, and turn each about 20 degrees towards the lens.");
    }
    List<Integer> counts = masks.values().stream().map(List::size).toList();
    for (List<Point2> mask : masks.values()) {
      if (mask.size() < FAIR_SHARE * Collections.max(counts)) {
        warnings.add(
            "The mask at the "
                + side(Statistics.centroid(mask).minus(Statistics.centroid(middles)))
                + " of the scan gives only "
                + mask.size()
                + " of the "
                + middles.size()
                + " blobs. Slide the masks so that more of it is in the beam.");
      }
    }
    return new RigReport(middles.size(), counts, survey.contrast(), warnings);
  }

  /** The counts and the brightness, as a sentence. */
  public String summary() {
    return blobs
        + " blobs, at "
        + Math.round(100 * contrast)
        + " % of full scale. Of those, "
        + blobsPerMask.stream().map(String::valueOf).collect(Collectors.joining(" and "))
        + " were matched to the masks.";
  }

  private static String side(Point2 offset) {
    if (Math.abs(offset.x()) > Math.abs(offset.y())) {
      return offset.x() < 0 ? "left" : "right";
    }
    return offset.y() < 0 ? "top" : "bottom";
  }
}
