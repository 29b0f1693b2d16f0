package org.chiefray.scans.checks;

import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.scans.lattice.Pinhole;

/** Judges how many blobs could be read, and how many masks they belong to. */
public final class MaskCount {
  /** The panel's edges cut a fifth to a third of the blobs of a sound capture. */
  private static final double FAIR_SHARE = 0.45;

  private MaskCount() {}

  /**
   * Returns warnings about what is merely weak.
   *
   * @param whiteName what to call the white frame
   * @param found the blobs in that frame
   * @param read those of them that gave a ray
   * @param pinholes of those that lie in a lattice
   * @throws ChiefrayException unless there are two masks or more
   */
  public static List<String> check(String whiteName, int found, int read, List<Pinhole> pinholes) {
    long masks = pinholes.stream().map(Pinhole::mask).distinct().count();
    String blobs = " of the " + found + " blobs in " + whiteName;
    String advice =
        "Check that keystone correction is off, that the patterns are in order and made for this size, and that a blob is at least 20 samples wide and well exposed.";
    if (masks < 2 && read < FAIR_SHARE * found) {
      throw new ChiefrayException(
          "The stripes could be read in only " + read + blobs + ".", advice);
    }
    if (masks == 0) {
      throw new ChiefrayException(
          "No lattice of pinholes fits the " + read + " blobs that were read in " + whiteName + ".",
          "Move the masks away from the projector, so that at least 4 x 4 holes of each are lit, and check the frames' order.");
    }
    if (masks == 1) {
      throw new ChiefrayException(
          "Only one mask is lit, or both lie in one plane: "
              + pinholes.size()
              + blobs
              + " form a single lattice.",
          "Slide the masks until their seam is in the middle of the beam, and tilt each about 20 degrees towards the lens.");
    }
    return pinholes.size() < FAIR_SHARE * found
        ? List.of(
            "Only "
                + pinholes.size()
                + blobs
                + " could be used; overlay.png shows which. "
                + advice)
        : List.of();
  }
}
