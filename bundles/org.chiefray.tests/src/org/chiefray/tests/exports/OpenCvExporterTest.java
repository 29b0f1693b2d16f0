package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;

class OpenCvExporterTest extends InstalledExporter {
  OpenCvExporterTest() {
    super("opencv");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    double[] k = file.from("camera_matrix").after("data", 9);
    Intrinsics lens =
        new Intrinsics(
            k[0],
            k[4],
            k[2],
            k[5],
            Algebra.terms(file.from("distortion_coefficients").after("data", 5), 0));
    Pose pose =
        Rotations.pose(
            Algebra.point(file.from("rvec").after("data", 3), 0),
            Algebra.point(file.from("tvec").after("data", 3), 0));
    double[] r = file.from("rotation_matrix").after("data", 9);
    assertThat(new Point3(r[1], r[4], r[7]).minus(pose.yAxis()).length()).isLessThan(1e-12);
    return world -> lens.project(pose.apply(world));
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    Exported file = new Exported(output.content());
    if (type.endings().contains(".xml")) {
      return Optional.of(Xml.value(output.content(), "//name").replaceAll("^\"|\"$", ""));
    }
    return isJson(type) ? file.jsonAt("/name") : file.literalAfter("name: ");
  }
}
