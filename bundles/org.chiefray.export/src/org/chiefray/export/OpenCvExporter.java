package org.chiefray.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Json;
import org.chiefray.files.Markup;
import org.chiefray.geometry.Poses;
import org.osgi.service.component.annotations.Component;

/** A file for OpenCV's {@code FileStorage}, under the names of its calibration sample. */
@Component(service = Exporter.class)
public final class OpenCvExporter implements Exporter {
  private static final FileType YAML = new FileType(List.of(".yml", ".yaml"), true, true);
  private static final FileType XML = new FileType(List.of(".xml"), true, true);
  private static final FileType JSON = new FileType(List.of(".json"), true, true);

  private record Matrix(String name, int columns, double[] values) {
    String in(String format, String separator) {
      return format.formatted(
          name, values.length / columns, columns, Literals.joined(separator, values));
    }
  }

  @Override
  public String id() {
    return "opencv";
  }

  @Override
  public String label() {
    return "OpenCV FileStorage: YAML, XML or JSON";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Unit.MILLIMETRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(YAML, XML, JSON);
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Unit unit = Unit.of(settings.get(Unit.MILLIMETRES_FIRST));
    List<Matrix> matrices =
        new ArrayList<>(
            List.of(
                new Matrix("camera_matrix", 3, Literals.of(job.intrinsics())),
                new Matrix(
                    "distortion_coefficients", 1, Literals.of(job.intrinsics().distortion()))));
    unit.poseOf(job)
        .ifPresent(
            pose -> {
              matrices.add(new Matrix("rotation_matrix", 3, Matrices.rotation(pose)));
              matrices.add(new Matrix("rvec", 1, Literals.of(Poses.rotationVector(pose))));
              matrices.add(new Matrix("tvec", 1, Literals.of(pose.originMm())));
            });
    String text =
        job.type().equals(XML)
            ? xml(job, matrices)
            : job.type().equals(JSON) ? json(job, matrices) : yaml(job, matrices);
    return Output.text(text, "Read it with cv::FileStorage.", unit.note());
  }

  private static String yaml(ExportJob job, List<Matrix> matrices) {
    return "%%YAML:1.0\n---\nname: %s\nimage_width: %s\nimage_height: %s\n%s"
        .formatted(
            Literals.quoted(job.name()),
            job.panel().width(),
            job.panel().height(),
            all(
                matrices,
                "%s: !!opencv-matrix\n   rows: %s\n   cols: %s\n   dt: d\n   data: [ %s ]\n",
                ", "));
  }

  private static String xml(ExportJob job, List<Matrix> matrices) {
    return """
        <?xml version="1.0"?>
        <opencv_storage>
        <name>"%s"</name>
        <image_width>%s</image_width>
        <image_height>%s</image_height>
        %s</opencv_storage>
        """
        .formatted(
            Markup.escaped(job.name()),
            job.panel().width(),
            job.panel().height(),
            all(
                matrices,
                """
        <%1$s type_id="opencv-matrix">
          <rows>%2$s</rows>
          <cols>%3$s</cols>
          <dt>d</dt>
          <data>%4$s</data>
        </%1$s>
        """,
                " "));
  }

  private static String json(ExportJob job, List<Matrix> matrices) {
    ObjectNode json =
        Json.object()
            .put("name", job.name())
            .put("image_width", job.panel().width())
            .put("image_height", job.panel().height());
    for (Matrix matrix : matrices) {
      ObjectNode node =
          json.putObject(matrix.name())
              .put("type_id", "opencv-matrix")
              .put("rows", matrix.values().length / matrix.columns())
              .put("cols", matrix.columns())
              .put("dt", "d");
      Literals.put(node, "data", matrix.values());
    }
    return Json.text(json);
  }

  private static String all(List<Matrix> matrices, String format, String separator) {
    return matrices.stream()
        .map(matrix -> matrix.in(format, separator))
        .collect(Collectors.joining());
  }
}
