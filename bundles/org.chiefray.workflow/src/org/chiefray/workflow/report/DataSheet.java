package org.chiefray.workflow.report;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.geometry.Slopes;

/**
 * A calibration in the terms of a projector's data sheet. The image's edges are taken through its
 * middle, with distortion.
 *
 * @param throwRatio the distance over the image's width
 * @param shiftRight how far the image's middle is to the right of the axis, as a share of its full
 *     width
 * @param shiftUp how far it is above the axis, as a share of its full height
 */
public record DataSheet(
    double throwRatio,
    double horizontalDegrees,
    double verticalDegrees,
    double diagonalDegrees,
    double shiftRight,
    double shiftUp) {

  public static DataSheet of(Intrinsics lens, PanelSize panel) {
    BiFunction<Double, Double, Point3> ray =
        (across, down) -> {
          Point2 slope =
              Slopes.of(
                  lens, new Point2(across * panel.width() - 0.5, down * panel.height() - 0.5));
          return new Point3(slope.x(), slope.y(), 1);
        };
    Point3 left = ray.apply(0.0, 0.5);
    Point3 right = ray.apply(1.0, 0.5);
    return new DataSheet(
        1 / (right.x() - left.x()),
        degrees(left, right),
        degrees(ray.apply(0.5, 0.0), ray.apply(0.5, 1.0)),
        degrees(ray.apply(0.0, 0.0), ray.apply(1.0, 1.0)),
        0.5 - (lens.cx() + 0.5) / panel.width(),
        (lens.cy() + 0.5) / panel.height() - 0.5);
  }

  /** Makers define lens shift in two ways, so both are here. */
  public List<Figure> figures() {
    return List.of(
        Figure.of("Throw ratio", "Distance over image width.", "%.3f : 1", throwRatio),
        Figure.of(
            "Field of view",
            "Between opposite edges: across, down and diagonally.",
            "%.2f\u00B0 \u00D7 %.2f\u00B0, %.2f\u00B0",
            horizontalDegrees,
            verticalDegrees,
            diagonalDegrees),
        new Figure(
            "Lens shift, of the full image",
            shifts(100),
            "At 50 %, the image's edge is on the lens axis."),
        new Figure(
            "Lens shift, of half the image",
            shifts(200),
            "At 100 %, the image's edge is on the lens axis."));
  }

  private String shifts(double percent) {
    return String.format(
        Locale.ROOT,
        "%.1f %% %s, %.1f %% %s",
        percent * Math.abs(shiftUp),
        shiftUp < 0 ? "down" : "up",
        percent * Math.abs(shiftRight),
        shiftRight < 0 ? "left" : "right");
  }

  private static double degrees(Point3 one, Point3 other) {
    return Math.toDegrees(Math.atan2(one.cross(other).length(), one.dot(other)));
  }
}
