package org.chiefray.tests.exports;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

class OpenGlExporterTest extends InstalledExporter {
  OpenGlExporterTest() {
    super("opengl");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    return world ->
        Algebra.viewport(
            Algebra.byColumns(
                file.after("projection", 16), Algebra.byColumns(file.after("view", 16), world)),
            panel);
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    return new Exported(output.content()).jsonAt("/name");
  }
}
