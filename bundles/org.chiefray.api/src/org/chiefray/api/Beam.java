package org.chiefray.api;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The rays through one pinhole.
 *
 * @param chief the one that leaves the centre of the lens
 * @param inside none, or at least four spread around the blob's middle, which fix its map from
 *     scanner to panel; unlike the chief ray, they do not depend on the pupil's shape
 * @param rim none, or points on the blob's edge, in the frame of {@link Ray#landing}
 */
public record Beam(Ray chief, List<Ray> inside, List<Point2> rim) {
  /** Copies the lists. */
  public Beam {
    inside = List.copyOf(inside);
    rim = List.copyOf(rim);
  }

  /** The same beam with its landing points carried into another frame. */
  public Beam landingIn(UnaryOperator<Point2> frame) {
    UnaryOperator<Ray> carry = ray -> new Ray(frame.apply(ray.landing()), ray.projectorPx());
    return new Beam(
        carry.apply(chief), inside.stream().map(carry).toList(), rim.stream().map(frame).toList());
  }
}
