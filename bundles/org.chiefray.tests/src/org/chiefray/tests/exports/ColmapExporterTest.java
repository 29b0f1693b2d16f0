package org.chiefray.tests.exports;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

class ColmapExporterTest extends InstalledExporter {
  ColmapExporterTest() {
    super("colmap");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    double[] k =
        file.after(
            "\n1 ",
            file.text().contains("FULL_OPENCV") ? 14 : file.text().contains("OPENCV") ? 10 : 6);
    double[] image =
        new Exported(Objects.requireNonNull(output.beside().get("images.txt"))).after("\n1 ", 7);
    Intrinsics lens = new Intrinsics(k[2], k[3], k[4], k[5], Algebra.terms(k, 6));
    return world ->
        lens.project(
                Algebra.turned(image[0], Algebra.point(image, 1), world)
                    .plus(Algebra.point(image, 4)))
            .minus(new Point2(0.5, 0.5));
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    return new Exported(output.content()).literalAfter("# Name: ");
  }
}
