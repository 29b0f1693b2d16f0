package org.chiefray.workflow.mapping;

import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;
import org.chiefray.geometry.Slopes;

/**
 * A calibrated projector, and where it stands.
 *
 * @param world carries the tracker's frame into the projector's
 */
public record Stage(PanelSize panel, Intrinsics intrinsics, Pose world) {
  private static final double DEMO_DISTANCE_MM = 3000;

  /** A projector with the throw and lens shift of the paper's first, facing the world's origin. */
  public static Stage demo(PanelSize panel) {
    double focalPx = 3.42 * panel.height();
    return facingOrigin(
        panel,
        new Intrinsics(
            focalPx,
            focalPx,
            panel.width() / 2.0,
            1.23 * panel.height(),
            new Distortion(-0.05, 0, 0, 0, 0)));
  }

  /** Puts the world's origin 3 m along the middle pixel's ray, with y up and z towards the lens. */
  public static Stage facingOrigin(PanelSize panel, Intrinsics intrinsics) {
    Point2 slope =
        Slopes.of(intrinsics, new Point2(panel.width() - 1, panel.height() - 1).times(0.5));
    return new Stage(
        panel,
        intrinsics,
        Rotations.pose(
            new Point3(Math.PI, 0, 0),
            new Point3(slope.x(), slope.y(), 1).times(DEMO_DISTANCE_MM)));
  }

  /** The same projector, standing elsewhere. */
  public Stage in(Pose otherWorld) {
    return new Stage(panel, intrinsics, otherWorld);
  }
}
