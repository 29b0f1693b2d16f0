package org.chiefray.trust;

import java.util.Locale;

/** A cause of error in the intrinsics. */
public enum Source {
  /** In the rays. */
  NOISE(
      "noise in the rays",
      "Light more pinholes, expose the scans brighter, or tilt the planes further."),
  /** The same in every blob, so more blobs do not help. */
  BIAS(
      "bias in reading the blobs",
      "Scan at a higher resolution, and move the rig so that the blobs are large but separate."),
  /** Each on its own. */
  HOLES(
      "misplaced pinholes",
      "Measure the masks with rig measure, or scan them more finely if you have."),
  /** Of the surface. */
  STRETCH(
      "the scanner's stretch",
      "Measure it with rig measure (for a screen, measure the printed target), or give --square-pixels if the panel's pixels are square."),
  /** Of the surface. */
  SHEAR("the scanner's shear", "Measure it with rig measure."),
  /** Of the surface. */
  UNEVENNESS(
      "the scanner's uneven scale",
      "Spread the blobs over more of the glass, or use a better scanner."),
  /** Of the masks. */
  CUTTER("a mask grid that is not square", "Measure the masks with rig measure."),
  /** Of the masks. */
  BOW("bowed masks", "Clamp the masks to a flat frame."),
  /** Too small for the rays to show, or not fitted by choice. */
  DISTORTION(
      "lens distortion that is not fitted", "Light pinholes right out to the panel's corners."),
  /** How far the intrinsics would move if every fault were solved for. */
  SUSPECTED(
      "faults that the rays hint at but that were not removed",
      "Use --preset precise and --distortion auto, and measure the rig with rig measure.");

  private final String label;
  private final String advice;

  Source(String label, String advice) {
    this.label = label;
    this.advice = advice;
  }

  /** Words that fit into a sentence. */
  public String label() {
    return label;
  }

  /** A sentence on what would shrink it. */
  public String advice() {
    return advice;
  }

  /** Its name in files. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
