package org.chiefray.imaging.formats;

import java.util.Optional;
import org.chiefray.api.Resolution;

/** A file's statement of its resolution. */
final class Densities {
  static final double PER_INCH = 1;
  static final double PER_CENTIMETRE = 2.54;
  static final double PER_METRE = 0.0254;

  private Densities() {}

  /** Empty for the zeros and ones that programs write when they do not know. */
  static Optional<Resolution> of(double x, double y, double unit) {
    double xDpi = dpi(x, unit);
    double yDpi = dpi(y, unit);
    return xDpi > PER_CENTIMETRE && yDpi > PER_CENTIMETRE && Double.isFinite(xDpi + yDpi)
        ? Optional.of(new Resolution(xDpi, yDpi))
        : Optional.empty();
  }

  /** By JFIF's code for the unit: 1 for the inch, 2 for the centimetre. */
  static Optional<Resolution> ofUnit(double x, double y, long code) {
    return code == 1 || code == 2
        ? of(x, y, code == 1 ? PER_INCH : PER_CENTIMETRE)
        : Optional.empty();
  }

  /** A whole number per metre cannot say 600 dpi, only 599.9988. */
  private static double dpi(double density, double unit) {
    double dpi = density * unit;
    return unit != PER_INCH && Math.abs(dpi - Math.rint(dpi)) < PER_METRE ? Math.rint(dpi) : dpi;
  }
}
