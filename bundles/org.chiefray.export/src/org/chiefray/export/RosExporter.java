package org.chiefray.export;

import java.util.List;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Poses;
import org.osgi.service.component.annotations.Component;

/** The YAML of ROS's {@code camera_calibration_parsers}. */
@Component(service = Exporter.class)
public final class RosExporter implements Exporter {
  @Override
  public String id() {
    return "ros";
  }

  @Override
  public String label() {
    return "ROS camera_info YAML";
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(new FileType(List.of(".yaml", ".yml"), true, false));
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Intrinsics k = job.intrinsics();
    return Output.text(
        "image_width: "
            + job.panel().width()
            + "\nimage_height: "
            + job.panel().height()
            + "\ncamera_name: "
            + Literals.quoted(job.name())
            + "\n"
            + matrix("camera_matrix", 3, Literals.of(k))
            + "distortion_model: plumb_bob\n"
            + matrix("distortion_coefficients", 1, Literals.of(k.distortion()))
            + matrix("rectification_matrix", 3, Matrices.rotation(Poses.IDENTITY))
            + matrix(
                "projection_matrix", 3, k.fx(), 0, k.cx(), 0, 0, k.fy(), k.cy(), 0, 0, 0, 1, 0),
        "Give its path as a node's camera_info_url.");
  }

  private static String matrix(String name, int rows, double... values) {
    return "%s:\n  rows: %s\n  cols: %s\n  data: [%s]\n"
        .formatted(name, rows, values.length / rows, Literals.list(values));
  }
}
