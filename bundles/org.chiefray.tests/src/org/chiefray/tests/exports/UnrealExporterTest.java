package org.chiefray.tests.exports;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Distortion;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.geometry.Rotations;

class UnrealExporterTest extends InstalledExporter {
  UnrealExporterTest() {
    super("unreal");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    return world -> {
      Point3 cm = new Point3(world.x(), -world.y(), world.z()).times(0.1);
      return isJson(type) ? byLensFile(file, cm, panel) : byCineCamera(file, cm, panel);
    };
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    Exported file = new Exported(output.content());
    return isJson(type) ? file.jsonAt("/metadata/name") : file.literalAfter("name = ");
  }

  private static Point2 byLensFile(Exported file, Point3 cm, PanelSize panel) {
    double[] f = file.after("FocalLengthTable", 4);
    double[] c = file.after("ImageCenterTable", 4);
    double[] nodal = file.after("NodalOffsetTable", 9);
    double[] d = file.after("DistortionTable", 7);
    Point3 seen =
        Algebra.turned(
            -nodal[5],
            Algebra.point(nodal, 2),
            new Point3(cm.y(), -cm.z(), cm.x()).minus(Algebra.point(nodal, 6)));
    Point2 share =
        new Intrinsics(f[2], f[3], c[2], c[3], new Distortion(d[2], d[3], d[5], d[6], d[4]))
            .project(seen);
    return Algebra.pixel(share.x(), share.y(), panel);
  }

  private static Point2 byCineCamera(Exported file, Point3 cm, PanelSize panel) {
    double[] angles = Arrays.stream(file.after("roll =", 3)).map(Math::toRadians).toArray();
    double[] lens = file.after("height =", 5);
    Point3 local = cm.minus(Algebra.point(file.after("z =", 3), 0));
    // Yaw takes x to y, pitch takes x to z, and roll takes z to y.
    local = Rotations.rotate(new Point3(0, 0, -angles[0]), local);
    local = Rotations.rotate(new Point3(0, angles[1], 0), local);
    local = Rotations.rotate(new Point3(angles[2], 0, 0), local);
    Point3 onSensor = local.times(lens[0] / local.x());
    return Algebra.pixel(
        0.5 + (onSensor.y() - lens[3]) / lens[1], 0.5 - (onSensor.z() - lens[4]) / lens[2], panel);
  }
}
