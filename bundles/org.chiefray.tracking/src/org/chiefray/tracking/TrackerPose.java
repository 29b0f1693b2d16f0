package org.chiefray.tracking;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Rotations;

/** The seven numbers that trackers give: x, y, z, qx, qy, qz and qw. */
final class TrackerPose {
  static final List<String> NAMES = List.of("x", "y", "z", "qx", "qy", "qz", "qw");
  static final Parameter<String> UNIT =
      Parameter.choice("unit", List.of("m", "cm", "mm"), "The unit of x, y and z");

  /** Two decimals pass; angles in a quaternion's place hardly ever do. */
  private static final double TOLERANCE = 0.02;

  private static final double FARTHEST_MM = 1e12;

  private TrackerPose() {}

  static double mmPerUnit(Settings settings) {
    return switch (settings.get(UNIT)) {
      case "m" -> 1000;
      case "cm" -> 10;
      default -> 1;
    };
  }

  /**
   * Empty if the numbers say that tracking is lost: by NaN, or by a quaternion of zeros.
   *
   * @throws IllegalArgumentException saying why they are no pose
   */
  static Optional<Pose> of(double[] numbers, double mmPerUnit) {
    Point3 originMm = new Point3(numbers[0], numbers[1], numbers[2]).times(mmPerUnit);
    Point3 axis = new Point3(numbers[3], numbers[4], numbers[5]);
    double length = Math.hypot(axis.length(), numbers[6]);
    if (length == 0 || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    if (Math.abs(length - 1) > TOLERANCE) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "the quaternion's length is %.3g, not 1", length));
    }
    if (originMm.length() > FARTHEST_MM) {
      throw new IllegalArgumentException("the position is impossibly far away");
    }
    double angleRad = 2 * Math.atan2(axis.length(), numbers[6]);
    return Optional.of(
        Rotations.pose(axis.length() == 0 ? axis : axis.times(angleRad / axis.length()), originMm));
  }
}
