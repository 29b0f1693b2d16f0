package org.chiefray.tests.exports;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

class UnityExporterTest extends InstalledExporter {
  UnityExporterTest() {
    super("unity");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    boolean json = isJson(type);
    double[] q = file.after(json ? "rotation" : "localRotation", 4);
    Point3 position = Algebra.point(file.after(json ? "position" : "localPosition", 3), 0);
    return world -> {
      Point3 local =
          Algebra.turned(
              -q[3],
              Algebra.point(q, 0),
              new Point3(world.x(), world.y(), -world.z()).times(1e-3).minus(position));
      if (!json) {
        return Algebra.viewport(
            Algebra.byColumns(
                file.after("projectionMatrix =", 16), new Point3(local.x(), local.y(), -local.z())),
            panel);
      }
      double[] lens = file.after("focalLength", 5);
      Point3 onSensor = local.times(lens[0] / local.z());
      return Algebra.pixel(
          0.5 + onSensor.x() / lens[1] - lens[3], 0.5 - onSensor.y() / lens[2] + lens[4], panel);
    };
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    Exported file = new Exported(output.content());
    return isJson(type) ? file.jsonAt("/name") : file.literalAfter("ProjectorName = ");
  }
}
