package org.chiefray.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Json;
import org.chiefray.geometry.Poses;
import org.osgi.service.component.annotations.Component;

/**
 * Projection and view matrices, in the order that {@code glUniformMatrix4fv} takes untransposed.
 */
@Component(service = Exporter.class)
public final class OpenGlExporter implements Exporter {
  @Override
  public String id() {
    return "opengl";
  }

  @Override
  public String label() {
    return "OpenGL projection and view matrices";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Scene.parameters(Unit.MILLIMETRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(new FileType(List.of(".json"), false, true));
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Scene scene = Scene.of(settings, Unit.MILLIMETRES_FIRST);
    ObjectNode json =
        Json.object()
            .put("format", 1)
            .put("name", job.name())
            .put("width", job.panel().width())
            .put("height", job.panel().height())
            .put("unit", scene.unit().symbol())
            .put("near", scene.near())
            .put("far", scene.far())
            .put("order", "column-major");
    Literals.put(json, "projection", Matrices.transposed(Window.of(job).projection(scene)));
    scene
        .eyeToWorld(job)
        .ifPresent(
            eye ->
                Literals.put(
                    json, "view", Matrices.transposed(Matrices.homogeneous(Poses.inverse(eye)))));
    return Output.text(
        Json.text(json),
        "The matrices are column-major, for a viewport of " + job.panel() + ".",
        scene.unit().note());
  }
}
