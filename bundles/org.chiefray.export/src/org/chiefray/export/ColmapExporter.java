package org.chiefray.export;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chiefray.api.Distortion;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Poses;
import org.osgi.service.component.annotations.Component;

/** A COLMAP text model of one camera and one image. Its origin is the corner of the first pixel. */
@Component(service = Exporter.class)
public final class ColmapExporter implements Exporter {
  private static final String HEADING = "# Written by Chiefray.\n";

  @Override
  public String id() {
    return "colmap";
  }

  @Override
  public String label() {
    return "COLMAP text model";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Unit.MILLIMETRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(new FileType(List.of(".txt"), true, true));
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Unit unit = Unit.of(settings.get(Unit.MILLIMETRES_FIRST));
    Intrinsics k = job.intrinsics();
    Distortion d = k.distortion();
    String model = d.equals(Distortion.NONE) ? "PINHOLE" : d.k3() == 0 ? "OPENCV" : "FULL_OPENCV";
    double[] all = {
      k.fx(), k.fy(), k.cx() + 0.5, k.cy() + 0.5, d.k1(), d.k2(), d.p1(), d.p2(), d.k3(), 0, 0, 0
    };
    int count = d.equals(Distortion.NONE) ? 4 : d.k3() == 0 ? 8 : all.length;
    String cameras =
        "# Name: %s\n# CAMERA_ID MODEL WIDTH HEIGHT PARAMS\n1 %s %s %s %s\n"
            .formatted(
                Literals.quoted(job.name()),
                model,
                job.panel().width(),
                job.panel().height(),
                Literals.joined(" ", Arrays.copyOf(all, count)));
    String images =
        "# IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME, then a line of points\n"
            + unit.poseOf(job).map(ColmapExporter::image).orElse("");
    return new Output(
        file(cameras),
        Map.of("images.txt", file(images), "points3D.txt", file("")),
        List.of(
            job.fileStem().equals("cameras")
                ? "Give COLMAP the folder."
                : "Name the file cameras.txt, and give COLMAP the folder.",
            unit.note()));
  }

  private static String image(Pose pose) {
    Poses.Quaternion q = Poses.quaternion(pose);
    return "1 %s %s 1 projector.png\n\n"
        .formatted(
            Literals.joined(" ", q.w(), q.x(), q.y(), q.z()),
            Literals.joined(" ", Literals.of(pose.originMm())));
  }

  private static byte[] file(String body) {
    return (HEADING + body).getBytes(StandardCharsets.UTF_8);
  }
}
