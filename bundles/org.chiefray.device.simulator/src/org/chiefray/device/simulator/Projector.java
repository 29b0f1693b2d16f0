package org.chiefray.device.simulator;

import java.util.List;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pattern;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** A thin lens in front of a panel. */
final class Projector {
  static final Parameter<Double> THROW_RATIO =
      Parameter.number("throw-ratio", 2.5, 0.5, 10, "", "fx over the panel's width");
  static final Parameter<Double> PIXEL_ASPECT =
      Parameter.number("pixel-aspect", 1, 0.4, 2.5, "", "fy over fx");
  static final Parameter<Double> SHIFT_X =
      Parameter.number(
          "shift-x", 0.005, -1.5, 1.5, "widths", "How far cx is right of the panel's centre");
  static final Parameter<Double> SHIFT_Y =
      Parameter.number(
          "shift-y", 0.7, -1.5, 1.5, "heights", "How far cy is below the panel's centre");
  static final Parameter<Double> K1 =
      Parameter.number("k1", 0, -1, 1, "", "The projector's first radial distortion term");
  static final Parameter<Double> K2 =
      Parameter.number("k2", 0, -1, 1, "", "The projector's second radial distortion term");
  static final Parameter<Double> FOCUS =
      Parameter.number("focus", 1000, 100, 100_000, "mm", "The depth that is in focus on the axis");
  static final Parameter<Double> FIELD_CURVATURE =
      Parameter.number(
          "field-curvature",
          0,
          -5,
          5,
          "",
          "1/focus grows by this share for each unit of squared slope");
  static final Parameter<Double> GAMMA =
      Parameter.number("projector-gamma", 1, 0.3, 4, "", "Light is the grey level to this power");
  static final List<Parameter<?>> PARAMETERS =
      List.of(THROW_RATIO, PIXEL_ASPECT, SHIFT_X, SHIFT_Y, K1, K2, FOCUS, FIELD_CURVATURE, GAMMA);

  private final PanelSize panel;
  private final Intrinsics intrinsics;
  private final double focusMm;
  private final double fieldCurvature;
  private final double gamma;
  private final double cornerSlope;

  Projector(PanelSize panel, Settings settings) {
    this.panel = panel;
    double fx = settings.get(THROW_RATIO) * panel.width();
    intrinsics =
        new Intrinsics(
            fx,
            fx * settings.get(PIXEL_ASPECT),
            (panel.width() - 1) / 2.0 + settings.get(SHIFT_X) * panel.width(),
            (panel.height() - 1) / 2.0 + settings.get(SHIFT_Y) * panel.height(),
            new Distortion(settings.get(K1), settings.get(K2), 0, 0, 0));
    focusMm = settings.get(FOCUS);
    fieldCurvature = settings.get(FIELD_CURVATURE);
    gamma = settings.get(GAMMA);
    cornerSlope =
        panelPx().corners().stream()
            .mapToDouble(corner -> Slopes.of(intrinsics, corner).length())
            .max()
            .orElseThrow();
  }

  PanelSize panel() {
    return panel;
  }

  Intrinsics intrinsics() {
    return intrinsics;
  }

  /** The outer edges of the outer pixels. */
  Box panelPx() {
    return new Box(0, 0, panel.width() - 1, panel.height() - 1).grown(0.5);
  }

  /** The steepest slope of any pixel. */
  double cornerSlope() {
    return cornerSlope;
  }

  /**
   * Whether a point is within a margin of the lit field. Far outside it, the distortion polynomial
   * turns back on to the panel.
   */
  boolean nearField(Point3 pointMm, double marginMm) {
    return pointMm.z() > 0
        && Slopes.of(pointMm).length() < 1.1 * cornerSlope + marginMm / pointMm.z();
  }

  /** The frame at the lens that looks along the ray of the panel's centre. */
  Pose aim() {
    return Poses.lookingAlong(
        Slopes.direction(Slopes.of(intrinsics, panelPx().centre())), Poses.ORIGIN);
  }

  /** The pixel that sends a ray of some slope from some place on the lens. */
  Point2 pixelOf(Point2 slope, Point2 lensMm) {
    Point2 bend = lensMm.times(1 / focusMm);
    Point2 field = slope.plus(bend);
    double squared = field.x() * field.x() + field.y() * field.y();
    return intrinsics.pixelOf(field.plus(bend.times(fieldCurvature * squared)));
  }

  PanelLight show(Pattern pattern, Progress progress) {
    return PanelLight.of(pattern, panel, gamma, progress);
  }
}
