package org.chiefray.export;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pose;

/** The unit of length in an exported file. */
record Unit(String symbol, double mm) {
  /** The setting of a format that has no customary unit. */
  static final Parameter<String> MILLIMETRES_FIRST = setting("mm", "cm", "m");

  /** The setting of a format whose scenes are in metres. */
  static final Parameter<String> METRES_FIRST = setting("m", "cm", "mm");

  static final Unit CENTIMETRE = new Unit("cm", 10);

  static Unit of(String symbol) {
    return new Unit(
        symbol,
        switch (symbol) {
          case "m" -> 1000;
          case "cm" -> 10;
          default -> 1;
        });
  }

  double fromMm(double lengthMm) {
    return lengthMm / mm;
  }

  /** The job's pose, with its origin in this unit. */
  Optional<Pose> poseOf(ExportJob job) {
    return job.pose()
        .map(
            pose ->
                new Pose(pose.xAxis(), pose.yAxis(), pose.zAxis(), pose.originMm().times(1 / mm)));
  }

  /** For a format that keeps the world's axes. */
  String note() {
    return "Lengths are in " + symbol + ", on the axes of the pose's own points.";
  }

  private static Parameter<String> setting(String... symbols) {
    return Parameter.choice("unit", List.of(symbols), "The unit of length in the file.");
  }
}
