package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

class ThreeJsExporterTest extends InstalledExporter {
  ThreeJsExporterTest() {
    super("threejs");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    boolean json = isJson(type);
    double height =
        2 * Math.tan(Math.toRadians(file.after(json ? "fov" : "new PerspectiveCamera", 1)[0]) / 2);
    double width = height * file.after("aspect", 1)[0];
    double[] view = file.after(json ? "fullWidth" : "setViewOffset", 4);
    return world -> {
      Point3 eye = json ? byMatrix(file, world.times(1e-3)) : byQuaternion(file, world.times(1e-3));
      return Algebra.pixel(
          0.5 - eye.x() / eye.z() / width - view[2] / view[0],
          0.5 + eye.y() / eye.z() / height - view[3] / view[1],
          panel);
    };
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    Exported file = new Exported(output.content());
    if (isJson(type)) {
      return file.jsonAt("/object/name");
    }
    assertThat(file.text()).doesNotContain("<");
    return file.literalAfter("camera.name = ");
  }

  private static Point3 byMatrix(Exported file, Point3 metres) {
    double[] m = file.after("matrix", 16);
    Point3 offset = metres.minus(Algebra.point(m, 12));
    return new Point3(
        Algebra.point(m, 0).dot(offset),
        Algebra.point(m, 4).dot(offset),
        Algebra.point(m, 8).dot(offset));
  }

  private static Point3 byQuaternion(Exported file, Point3 metres) {
    double[] q = file.after("quaternion.set", 4);
    return Algebra.turned(
        -q[3], Algebra.point(q, 0), metres.minus(Algebra.point(file.after("position.set", 3), 0)));
  }
}
