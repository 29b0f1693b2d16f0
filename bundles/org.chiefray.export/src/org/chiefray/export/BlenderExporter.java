package org.chiefray.export;

import java.util.List;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** A script that adds the projector to a Blender scene, as its active camera. */
@Component(service = Exporter.class)
public final class BlenderExporter implements Exporter {
  private static final double SENSOR_WIDTH_MM = 36;

  @Override
  public String id() {
    return "blender";
  }

  @Override
  public String label() {
    return "Blender script that adds a camera";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Scene.parameters(Unit.METRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(new FileType(List.of(".py"), false, true));
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Scene scene = Scene.of(settings, Unit.METRES_FIRST);
    Window window = Window.of(job);
    double tallness = job.intrinsics().fx() / job.intrinsics().fy();
    return Output.text(
        """
        # Written by Chiefray. Lengths are in %s.
        import bpy
        from mathutils import Matrix

        name = %s
        lens = bpy.data.cameras.new(name)
        lens.sensor_fit = 'HORIZONTAL'
        lens.sensor_width, lens.lens = %s
        # Both shifts are shares of the width.
        lens.shift_x, lens.shift_y = %s
        lens.clip_start, lens.clip_end = %s

        camera = bpy.data.objects.new(name, lens)
        %s
        scene = bpy.context.scene
        scene.collection.objects.link(camera)
        scene.camera = camera
        scene.render.resolution_x, scene.render.resolution_y = %s, %s
        scene.render.resolution_percentage = 100
        scene.render.pixel_aspect_x, scene.render.pixel_aspect_y = %s
        """
            .formatted(
                scene.unit().symbol(),
                Literals.quoted(job.name()),
                Literals.list(SENSOR_WIDTH_MM, SENSOR_WIDTH_MM / window.width()),
                Literals.list(window.shiftX(), window.shiftY() * window.height() / window.width()),
                Literals.list(scene.near(), scene.far()),
                scene
                    .eyeToWorld(job)
                    .map(
                        eye ->
                            "camera.matrix_world = Matrix((\n"
                                + Literals.rows("    (%s),", ", ", 4, Matrices.homogeneous(eye))
                                + "\n))\n")
                    .orElse(""),
                job.panel().width(),
                job.panel().height(),
                Literals.list(Math.max(1, 1 / tallness), Math.max(1, tallness))),
        "Run it in Blender's Scripting workspace. It also sets the scene's resolution and pixel aspect.",
        scene.unit().note());
  }
}
