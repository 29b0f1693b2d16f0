package org.chiefray.trust;

/**
 * One standard deviation of each error of a rig that a fit may not show.
 *
 * @param stretch the scanner's scale down the scan over that across it, less one
 * @param shearRad the departure of its axes from a right angle
 * @param unevennessMm its smooth error of place along either axis, at the ends of the lit area
 * @param cutter the masks' scale along rows over that along columns, less one; also the departure
 *     of the two from a right angle, in radians
 * @param bowMm how far the lit part of a mask is from flat
 */
public record Tolerances(
    double stretch, double shearRad, double unevennessMm, double cutter, double bowMm) {
  /** An office scanner, and thin sheet cut by laser and held in a frame. */
  public static final Tolerances ORDINARY = new Tolerances(0.0025, 0.001, 0.03, 0.0003, 0.05);

  /** How far an ordinary cutter misplaces each hole. A fit measures this, so only plans need it. */
  public static final double ORDINARY_HOLE_SCATTER_MM = 0.03;

  /** How far a scanner's scales and angle are taken to drift after they were measured. */
  public static final double SCANNER_DRIFT = 1e-4;

  /** What is left of a cutter's grid error once the holes are measured. */
  public static final double MEASURED_CUTTER = 2e-5;
}
