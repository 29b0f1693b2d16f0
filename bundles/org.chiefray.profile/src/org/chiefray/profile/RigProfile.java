package org.chiefray.profile;

import java.util.List;
import org.chiefray.api.Point2;

/**
 * What was measured of a scanner and its masks.
 *
 * @param holeStdMm the deviation of each measured place, along one axis
 * @param masks for each mask, how far each hole is from where it should be
 */
public record RigProfile(
    double pitchMm, Scanner scanner, double holeStdMm, List<List<Hole>> masks) {
  /**
   * A point that a scan puts at (x, y) is really at (x + shear y, y + stretch y).
   *
   * @param std the deviation of stretch and of shear, as measured
   * @param unevenness by how much the scale along one axis varied under the masks
   */
  public record Scanner(double stretch, double shearRad, double std, double unevenness) {
    /** Takes out stretch and shear, in any unit. */
    public Point2 corrected(Point2 scanned) {
      return new Point2(scanned.x() + shearRad * scanned.y(), (1 + stretch) * scanned.y());
    }
  }

  /** Copies the lists. */
  public RigProfile {
    masks = masks.stream().<List<Hole>>map(List::copyOf).toList();
  }

  /** The root mean square of a mask's errors, along one axis. */
  public double holeErrorMm(int mask) {
    return Patterns.sizeMm(masks.get(mask));
  }
}
