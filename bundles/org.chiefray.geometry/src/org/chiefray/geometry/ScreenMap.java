package org.chiefray.geometry;

import java.util.List;
import org.chiefray.api.Point2;

/**
 * From a fixed camera's photograph to a flat screen. A pixel p gives q = (p - centre) / radius,
 * which is straightened to q (1 + k1 r^2 + k2 r^4 + k3 r^6) with r = |q|, and then carried by the
 * homography.
 *
 * @param centrePx the centre of the lens's distortion
 * @param radial k1, k2 and k3; they undo the distortion, so they are not OpenCV's
 */
public record ScreenMap(
    Point2 centrePx, double radiusPx, List<Double> radial, Homography straightToMm) {
  /** The number of radial terms. */
  public static final int RADIAL_TERMS = 3;

  /** Copies the list. */
  public ScreenMap {
    radial = List.copyOf(radial);
  }

  public Point2 toScreenMm(Point2 photoPx) {
    return straightToMm.apply(straightened(photoPx));
  }

  Point2 straightened(Point2 photoPx) {
    Point2 q = photoPx.minus(centrePx).times(1 / radiusPx);
    double r2 = q.x() * q.x() + q.y() * q.y();
    return q.times(1 + r2 * (radial.get(0) + r2 * (radial.get(1) + r2 * radial.get(2))));
  }
}
