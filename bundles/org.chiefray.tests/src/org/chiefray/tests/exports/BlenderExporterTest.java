package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

class BlenderExporterTest extends InstalledExporter {
  BlenderExporterTest() {
    super("blender");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    double[] lens = file.after("lens.lens =", 2);
    double[] shift = file.after("shift_y =", 2);
    double[] aspect = file.after("pixel_aspect_y =", 2);
    assertThat(Math.min(aspect[0], aspect[1])).isEqualTo(1);
    double heightShare = panel.height() * aspect[1] / (panel.width() * aspect[0]);
    return world -> {
      Point3 eye = Algebra.into(file.after("matrix_world", 16), world.times(1e-3));
      Point3 onSensor = eye.times(-lens[1] / lens[0] / eye.z());
      return Algebra.pixel(
          0.5 + onSensor.x() - shift[0], 0.5 - (onSensor.y() - shift[1]) / heightShare, panel);
    };
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    return new Exported(output.content()).literalAfter("name = ");
  }
}
