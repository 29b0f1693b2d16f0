package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.chiefray.api.Exporter;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.geometry.Rotations;

class MpcdiExporterTest extends InstalledExporter {
  MpcdiExporterTest() {
    super("mpcdi");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {

    byte[] xml = entry(output, "mpcdi.xml");
    Exported index = new Exported(xml);
    double[] angles = Arrays.stream(index.after("<frustum>", 7)).map(Math::toRadians).toArray();
    double[] frame = index.after("<coordinateFrame>", 12);
    double[] edges = Arrays.stream(angles).skip(3).map(Math::tan).toArray();
    FloatBuffer map =
        floats(
            entry(output, Xml.value(xml, "//distortionMap/path")), panel.width(), panel.height());
    Function<Point3, Point2> consumer =
        world -> {
          Point3 eye = world.minus(Algebra.point(frame, 0));
          for (int i = 0; i < 3; i++) {
            eye = Rotations.rotate(Algebra.point(frame, 3 + 3 * i).times(-angles[i]), eye);
          }
          return pixelShowing(
              map,
              panel,
              new Point2(
                  (-eye.x() / eye.z() - edges[1]) / (edges[0] - edges[1]),
                  (edges[2] + eye.y() / eye.z()) / (edges[2] - edges[3])));
        };
    FloatBuffer surface = floats(entry(output, Xml.value(xml, "//geometryWarpFile/path")), 32, 32);
    int node = 3 * (32 * 8 + 20);
    assertThat(
            consumer
                .apply(new Point3(surface.get(node), surface.get(node + 1), surface.get(node + 2)))
                .distanceTo(Algebra.pixel(20 / 31.0, 8 / 31.0, panel)))
        .isLessThan(0.01);
    assertThat(entry(output, Xml.value(xml, "//alphaMap/path"))).startsWith(0x89, 'P', 'N', 'G');
    return consumer;
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    return Optional.of(Xml.value(entry(output, "mpcdi.xml"), "//region/@id"));
  }

  /** Walks to the place where the distortion map reads a given place of the drawn image. */
  private static Point2 pixelShowing(FloatBuffer map, PanelSize panel, Point2 share) {
    Point2 pixel = Algebra.pixel(share.x(), share.y(), panel);
    for (int step = 0; step < 20; step++) {
      Point2 read = new Point2(0, 0);
      for (int corner = 0; corner < 4; corner++) {
        int x = (int) pixel.x() + corner % 2;
        int y = (int) pixel.y() + corner / 2;
        int at = 3 * (y * panel.width() + x);
        read =
            read.plus(
                new Point2(map.get(at), map.get(at + 1))
                    .times((1 - Math.abs(pixel.x() - x)) * (1 - Math.abs(pixel.y() - y))));
      }
      pixel =
          pixel.plus(
              new Point2(
                  (share.x() - read.x()) * panel.width(), (share.y() - read.y()) * panel.height()));
    }
    return pixel;
  }

  private static FloatBuffer floats(byte[] pfm, int width, int height) {
    String header = "PF\n" + width + " " + height + "\n-1.0\n";
    assertThat(pfm)
        .startsWith(header.getBytes(StandardCharsets.US_ASCII))
        .hasSize(header.length() + 12 * width * height);
    return ByteBuffer.wrap(pfm)
        .position(header.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer();
  }

  private static byte[] entry(Exporter.Output output, String name) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(output.content()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals(name)) {
          return zip.readAllBytes();
        }
      }
    }
    throw new AssertionError(name + " is not in the archive");
  }
}
