package org.chiefray.export;

import java.util.List;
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

/** mrcal's {@code .cameramodel}, a Python literal. */
@Component(service = Exporter.class)
public final class MrcalExporter implements Exporter {
  @Override
  public String id() {
    return "mrcal";
  }

  @Override
  public String label() {
    return "mrcal camera model";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Unit.MILLIMETRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(new FileType(List.of(".cameramodel"), true, true));
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Unit unit = Unit.of(settings.get(Unit.MILLIMETRES_FIRST));
    Intrinsics k = job.intrinsics();
    boolean pinhole = k.distortion().equals(Distortion.NONE);
    Pose pose = unit.poseOf(job).orElse(Poses.IDENTITY);
    String rt =
        Literals.list(Literals.of(Poses.rotationVector(pose)))
            + ", "
            + Literals.list(Literals.of(pose.originMm()));
    return Output.text(
        """
        # Written by Chiefray. Lengths are in %s.
        # Before mrcal 2.5, rt_cam_ref was called extrinsics.
        # Name: %s
        {
            'lensmodel': '%s',
            'intrinsics': [ %s, ],
            'rt_cam_ref': [ %s, ],
            'extrinsics': [ %s, ],
            'imagersize': [ %s, %s, ],
        }
        """
            .formatted(
                unit.symbol(),
                Literals.quoted(job.name()),
                pinhole ? "LENSMODEL_PINHOLE" : "LENSMODEL_OPENCV5",
                Literals.list(k.fx(), k.fy(), k.cx(), k.cy())
                    + (pinhole ? "" : ", " + Literals.list(Literals.of(k.distortion()))),
                rt,
                rt,
                job.panel().width(),
                job.panel().height()),
        "mrcal can project with it and compare it, but has no observations to tell uncertainty from.",
        unit.note());
  }
}
