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

class RosExporterTest extends InstalledExporter {
  RosExporterTest() {
    super("ros");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    double[] k = file.from("camera_matrix").after("data", 9);
    assertThat(file.from("projection_matrix").after("data", 12))
        .containsExactly(k[0], 0, k[2], 0, 0, k[4], k[5], 0, 0, 0, 1, 0);
    return new Intrinsics(
            k[0],
            k[4],
            k[2],
            k[5],
            Algebra.terms(file.from("distortion_coefficients").after("data", 5), 0))
        ::project;
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    return new Exported(output.content()).literalAfter("camera_name: ");
  }
}
