package org.chiefray.device.simulator;

import java.util.List;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Settings;

/** How much light leaves each place on the projector's lens. */
final class Pupil {
  static final Parameter<Double> DIAMETER =
      Parameter.number("pupil", 6, 0.5, 40, "mm", "The diameter of the pupil");
  static final Parameter<Double> VIGNETTING =
      Parameter.number(
          "vignetting",
          0,
          0,
          40,
          "mm",
          "How far the barrel cuts into the pupil at the panel's farthest corner");
  static final Parameter<Integer> LENSLETS =
      Parameter.integer("lenslets", 0, 0, 12, "", "Bright spots across the pupil; 0 for none");
  static final Parameter<Double> UNEVENNESS =
      Parameter.number(
          "pupil-unevenness",
          0.3,
          0,
          1,
          "",
          "The strength of the pupil's dark core and bright side");
  static final List<Parameter<?>> PARAMETERS = List.of(DIAMETER, VIGNETTING, LENSLETS, UNEVENNESS);

  private static final double BETWEEN_SPOTS = 0.15;

  private final double radiusMm;
  private final double perMm;
  private final double barrelMmPerSlope;
  private final int lenslets;
  private final double unevenness;

  Pupil(Projector projector, Settings settings) {
    radiusMm = settings.get(DIAMETER) / 2;
    perMm = 1 / radiusMm;
    barrelMmPerSlope = settings.get(VIGNETTING) / projector.cornerSlope();
    lenslets = settings.get(LENSLETS);
    unevenness = settings.get(UNEVENNESS);
  }

  double radiusMm() {
    return radiusMm;
  }

  /** The centre of the barrel's opening, which is as wide as the pupil, for rays of some slope. */
  Point2 barrelMm(Point2 slope) {
    return slope.times(-barrelMmPerSlope);
  }

  /**
   * The radiance at a place on the lens.
   *
   * @param sharpness one over the width in mm of the edge, which is a ramp so that few rays suffice
   */
  double radiance(double xMm, double yMm, Point2 barrelMm, double sharpness) {
    double x = xMm * perMm;
    double y = yMm * perMm;
    double barrelX = x - barrelMm.x() * perMm;
    double barrelY = y - barrelMm.y() * perMm;
    double r2 = x * x + y * y;
    double barrelR2 = barrelX * barrelX + barrelY * barrelY;
    double open = 0.5 + (1 - (r2 > barrelR2 ? r2 : barrelR2)) * 0.5 * radiusMm * sharpness;
    if (open <= 0) {
      return 0;
    }
    double core = r2 < 0.25 ? (1 - 4 * r2) * (1 - 4 * r2) : 0;
    double radiance =
        (open < 1 ? open : 1) * (1 - unevenness * core) * (1 + unevenness * (0.4 * x - 0.3 * y));
    return lenslets == 0 ? radiance : radiance * (BETWEEN_SPOTS + spot(x) * spot(y));
  }

  private double spot(double radii) {
    double cells = (radii + 1) * lenslets / 2;
    double phase = cells - Math.floor(cells);
    double arch = 4 * phase * (1 - phase);
    return arch * arch;
  }
}
