package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

class TouchDesignerExporterTest extends InstalledExporter {
  TouchDesignerExporterTest() {
    super("touchdesigner");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    double[] camera =
        new Exported(Objects.requireNonNull(output.beside().get("Left-pose.tsv"))).after("", 16);
    assertThat(file.text().lines()).hasSize(4).allMatch(line -> line.split("\t").length == 4);
    return world ->
        Algebra.viewport(
            Algebra.byRows(file.after("", 16), Algebra.into(camera, world.times(1e-3))), panel);
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    return Optional.empty();
  }
}
