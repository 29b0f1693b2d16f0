package org.chiefray.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.FloatMaps;
import org.chiefray.geometry.PinholeFit;
import org.chiefray.geometry.Poses;
import org.chiefray.geometry.Slopes;
import org.chiefray.geometry.WarpMap;
import org.osgi.service.component.annotations.Component;

/**
 * A VESA MPCDI archive in the shader-lamp profile, which is the one with a projector's own frustum
 * and place.
 */
@Component(service = Exporter.class)
public final class MpcdiExporter implements Exporter {
  private static final Parameter<String> VERSION =
      Parameter.choice(
          "version", List.of("2.0", "1.0"), "1.0 is spelt as the MPCDI C++ library reads it.");
  private static final Parameter<Double> SURFACE =
      Parameter.number(
          "surface",
          3000,
          1,
          1e6,
          "mm",
          "The distance of the flat surface that stands in for the geometry which the format requires.");
  private static final int SURFACE_NODES = 32;

  @Override
  public String id() {
    return "mpcdi";
  }

  @Override
  public String label() {
    return "VESA MPCDI archive, shader-lamp profile";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Unit.MILLIMETRES_FIRST, VERSION, SURFACE);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(new FileType(List.of(".mpcdi", ".zip"), true, true));
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Unit unit = Unit.of(settings.get(Unit.MILLIMETRES_FIRST));
    PanelSize panel = job.panel();
    Intrinsics pinhole = PinholeFit.covering(job.intrinsics(), panel).pinhole();
    Pose eye = unit.poseOf(job).map(Matrices::eyeToWorld).orElse(Poses.IDENTITY);
    float[] warp = WarpMap.of(job.intrinsics(), pinhole, panel, progress);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      add(
          zip,
          "mpcdi.xml",
          MpcdiXml.of(job, Window.of(pinhole, panel), eye, unit, settings.get(VERSION))
              .getBytes(StandardCharsets.UTF_8));
      add(
          zip,
          MpcdiXml.DISTORTION,
          topFirst(
              panel.width(),
              panel.height(),
              (x, y, channel) ->
                  channel < 2 ? warp[2 * (y * panel.width() + x) + channel] : Float.NaN));
      add(zip, MpcdiXml.GEOMETRY, surface(job, eye, unit.fromMm(settings.get(SURFACE))));
      add(zip, MpcdiXml.ALPHA, white(panel));
    } catch (IOException e) {
      throw new UncheckedIOException("Memory can always be written", e);
    }
    return new Output(
        bytes.toByteArray(),
        Map.of(),
        List.of(
            "Its geometry is a flat stand-in: draw your own model through the frustum"
                + (pinhole.equals(job.intrinsics())
                    ? "."
                    : ", and then through the distortion map, without which it is wrong."),
            unit.note()));
  }

  private static byte[] surface(ExportJob job, Pose eye, double distance) {
    return topFirst(
        SURFACE_NODES,
        SURFACE_NODES,
        (x, y, channel) -> {
          Point2 pixel =
              new Point2(
                  x * job.panel().width() / (SURFACE_NODES - 1.0) - 0.5,
                  y * job.panel().height() / (SURFACE_NODES - 1.0) - 0.5);
          Point2 slope = Slopes.of(job.intrinsics(), pixel);
          return (float)
              Literals.of(eye.apply(new Point3(slope.x(), -slope.y(), -1).times(distance)))[
                  channel];
        });
  }

  /** MPCDI's maps have the top row first, unlike other PFM files. */
  private static byte[] topFirst(int width, int height, FloatMaps.Source source) {
    return FloatMaps.pfm(width, height, (x, y, channel) -> source.at(x, height - 1 - y, channel));
  }

  private static byte[] white(PanelSize panel) throws IOException {
    BufferedImage image =
        new BufferedImage(panel.width(), panel.height(), BufferedImage.TYPE_BYTE_GRAY);
    Arrays.fill(((DataBufferByte) image.getRaster().getDataBuffer()).getData(), (byte) 0xFF);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }
}
