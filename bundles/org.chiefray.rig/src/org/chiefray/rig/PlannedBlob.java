package org.chiefray.rig;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.Hit;
import org.chiefray.api.Observation;
import org.chiefray.api.Point3;

/**
 * A blob that a layout will give, uncut by the edge of the image.
 *
 * @param hole on its mask
 * @param holeMm the same in the projector's frame
 * @param fill its width, blur included, over the distance to its nearest neighbour; at 1 they touch
 * @param widthMm its smaller diameter on the glass
 * @param marginMm from its rim to the edge of the glass
 * @param widthPx its diameter on the panel
 * @param blurPx the deviation of its blur on the panel
 * @param slant the tangent of the angle at which its light enters the hole
 */
record PlannedBlob(
    Hit hole,
    Point3 holeMm,
    double fill,
    double widthMm,
    double marginMm,
    double widthPx,
    double blurPx,
    double slant) {
  Observation observation(Beam beam) {
    return new Observation(
        beam.chief().projectorPx(),
        List.of(hole, new Hit(RigOptics.GLASS, beam.chief().landing())),
        Optional.of(beam));
  }
}
