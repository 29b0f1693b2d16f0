package org.chiefray.rays;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Circle;
import org.chiefray.geometry.Statistics;

/**
 * Tells a pupil's rim from other shapes. A pupil is a disc, or an oval where the barrel clips it.
 */
final class PupilShape {
  /** A rim that scatters about its shape by more than this share of the radius is no pupil. */
  private static final double MOST_RAGGEDNESS = 0.15;

  /** An oval has more terms to fit with, so less is forgiven. */
  private static final double MOST_OVAL_RAGGEDNESS = 0.08;

  private static final double MOST_ASPECT = 3;

  private PupilShape() {}

  /** The middle of a rim on the panel. Empty if it is neither round nor oval. */
  static Optional<Point2> centre(List<Point2> rimPx) {
    return Circle.fit(rimPx)
        .filter(circle -> Statistics.rms(circle.misses(rimPx)) < MOST_RAGGEDNESS * circle.radius())
        .map(Circle::centre)
        .or(() -> ovalCentre(rimPx));
  }

  private static Optional<Point2> ovalCentre(List<Point2> rimPx) {
    return Ellipse.fit(rimPx)
        .filter(oval -> oval.aspect() < MOST_ASPECT)
        .filter(
            oval ->
                Statistics.rms(rimPx.stream().mapToDouble(point -> oval.reach(point) - 1).toArray())
                    < MOST_OVAL_RAGGEDNESS)
        .map(Ellipse::centre);
  }
}
