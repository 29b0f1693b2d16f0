package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiefray.api.Distortion;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

/** The other programs' arithmetic, written apart from the exporters'. */
final class Algebra {
  private Algebra() {}

  static Point3 point(double[] values, int first) {
    return new Point3(values[first], values[first + 1], values[first + 2]);
  }

  static Distortion terms(double[] values, int first) {
    double[] d = Arrays.copyOfRange(values, first, first + 5);
    return new Distortion(d[0], d[1], d[2], d[3], d[4]);
  }

  /** A matrix of four by four times a point, with the division by w. */
  static Point3 byRows(double[] m, Point3 p) {
    return new Point3(
            point(m, 0).dot(p) + m[3], point(m, 4).dot(p) + m[7], point(m, 8).dot(p) + m[11])
        .times(1 / (point(m, 12).dot(p) + m[15]));
  }

  static Point3 byColumns(double[] m, Point3 p) {
    return byRows(IntStream.range(0, 16).mapToDouble(i -> m[i % 4 * 4 + i / 4]).toArray(), p);
  }

  /** Into the frame of an object with this rigid matrix, given by rows. */
  static Point3 into(double[] m, Point3 p) {
    Point3 offset = p.minus(new Point3(m[3], m[7], m[11]));
    return point(m, 0)
        .times(offset.x())
        .plus(point(m, 4).times(offset.y()))
        .plus(point(m, 8).times(offset.z()));
  }

  /** Turns by a quaternion; a negated w turns back. */
  static Point3 turned(double w, Point3 axis, Point3 p) {
    Point3 twice = axis.cross(p).times(2);
    return p.plus(twice.times(w)).plus(axis.cross(twice));
  }

  /** From OpenGL's device coordinates, which must be between the clipping planes. */
  static Point2 viewport(Point3 device, PanelSize panel) {
    assertThat(device.z()).isBetween(-1.0, 1.0);
    return pixel((device.x() + 1) / 2, (1 - device.y()) / 2, panel);
  }

  /** From shares of the image, counted from its left and top edges. */
  static Point2 pixel(double across, double down, PanelSize panel) {
    return new Point2(across * panel.width() - 0.5, down * panel.height() - 0.5);
  }
}
