package org.chiefray.project;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/** The content of a POSE.json. */
public final class SavedPose {
  /** The newest format that can be read. */
  public static final int FORMAT = 1;

  /** Four decimals, as people copy them, pass. A scale of 1.001 does not. */
  private static final double TOLERANCE = 5e-4;

  private SavedPose() {}

  /** The pose in X_projector = R X_world + t, with R made exactly a rotation. */
  public static Pose read(Path file) {
    Field json = JsonSource.read(file, FORMAT);
    Pose pose = SavedCalibration.pose(json, "translation_mm");
    Point3 x = pose.xAxis();
    Point3 y = pose.yAxis();
    double fault =
        DoubleStream.of(
                x.length() - 1, y.length() - 1, x.dot(y), x.cross(y).minus(pose.zAxis()).length())
            .map(Math::abs)
            .max()
            .orElseThrow();
    if (!(fault <= TOLERANCE)) {
      throw json.get("rotation")
          .wrong("a rotation matrix, with no scale or mirror, to at least four decimals");
    }
    Point3 right = unit(x);
    Point3 forward = unit(x.cross(y));
    return new Pose(right, forward.cross(right), forward, pose.originMm());
  }

  private static Point3 unit(Point3 vector) {
    return vector.times(1 / vector.length());
  }
}
