package org.chiefray.device.simulator;

import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

/** The inverse of a lens's radial distortion. */
final class Slopes {
  private static final int MAX_STEPS = 30;

  private Slopes() {}

  /**
   * The ideal slope (x/z, y/z) of a pixel.
   *
   * @throws ChiefrayException if the distortion folds the image before it reaches that pixel
   */
  static Point2 of(Intrinsics lens, Point2 pixel) {
    Point2 seen =
        new Point2((pixel.x() - lens.cx()) / lens.fx(), (pixel.y() - lens.cy()) / lens.fy());
    double seenSquared = seen.x() * seen.x() + seen.y() * seen.y();
    double k1 = lens.distortion().k1();
    double k2 = lens.distortion().k2();
    double scale = 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      double r2 = scale * scale * seenSquared;
      double growth = 1 + r2 * (3 * k1 + 5 * k2 * r2);
      if (growth <= 0 || scale <= 0) {
        break;
      }
      double excess = scale * (1 + r2 * (k1 + k2 * r2)) - 1;
      scale -= excess / growth;
      if (Math.abs(excess) < 1e-7) {
        return seen.times(scale);
      }
    }
    throw new ChiefrayException(
        "A simulated lens with k1 " + k1 + " and k2 " + k2 + " folds its image over.",
        "Give it less distortion or a narrower field.");
  }

  static Point2 of(Point3 direction) {
    return new Point2(direction.x() / direction.z(), direction.y() / direction.z());
  }

  /** The direction of a slope, with z = 1. */
  static Point3 direction(Point2 slope) {
    return new Point3(slope.x(), slope.y(), 1);
  }
}
