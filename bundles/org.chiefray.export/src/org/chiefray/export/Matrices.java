package org.chiefray.export;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Poses;

/** Poses as matrices, and changes of axes. Matrices are stored row after row. */
final class Matrices {
  /** Between our x right, y down, z forward and OpenGL's y up, z backward; its own inverse. */
  static final Pose HALF_TURN_ABOUT_X =
      new Pose(
          new Point3(1, 0, 0), new Point3(0, -1, 0), new Point3(0, 0, -1), new Point3(0, 0, 0));

  private Matrices() {}

  /** From the frame of an OpenGL camera at the projector to the world. */
  static Pose eyeToWorld(Pose world) {
    return Poses.chain(HALF_TURN_ABOUT_X, Poses.inverse(world));
  }

  /** Three by three. */
  static double[] rotation(Pose pose) {
    return transposed(
        Stream.of(pose.xAxis(), pose.yAxis(), pose.zAxis())
            .map(Literals::of)
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  /** Four by four, with the translation in the last column. */
  static double[] homogeneous(Pose pose) {
    double[] r = rotation(pose);
    Point3 t = pose.originMm();
    return new double[] {
      r[0], r[1], r[2], t.x(), r[3], r[4], r[5], t.y(), r[6], r[7], r[8], t.z(), 0, 0, 0, 1
    };
  }

  static double[] transposed(double[] square) {
    int side = (int) Math.round(Math.sqrt(square.length));
    return IntStream.range(0, square.length)
        .mapToDouble(i -> square[i % side * side + i / side])
        .toArray();
  }
}
