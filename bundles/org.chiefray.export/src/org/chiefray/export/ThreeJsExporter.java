package org.chiefray.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Json;
import org.chiefray.geometry.Poses;
import org.osgi.service.component.annotations.Component;

/**
 * A {@code PerspectiveCamera} with a view offset, which survives {@code updateProjectionMatrix}.
 */
@Component(service = Exporter.class)
public final class ThreeJsExporter implements Exporter {
  private static final FileType MODULE = new FileType(List.of(".js", ".mjs"), false, true);
  private static final FileType OBJECT = new FileType(List.of(".json"), false, true);

  private record Frustum(double fov, double aspect, double offsetX, double offsetY) {
    static Frustum of(ExportJob job) {
      Window window = Window.of(job);
      return new Frustum(
          Math.toDegrees(2 * Math.atan(window.height() / 2)),
          window.width() / window.height(),
          window.shiftX() * job.panel().width(),
          -window.shiftY() * job.panel().height());
    }
  }

  @Override
  public String id() {
    return "threejs";
  }

  @Override
  public String label() {
    return "three.js camera: a module, or JSON for ObjectLoader";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Scene.parameters(Unit.METRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(MODULE, OBJECT);
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Scene scene = Scene.of(settings, Unit.METRES_FIRST);
    return job.type().equals(OBJECT)
        ? Output.text(
            object(job, scene),
            "Parse it with ObjectLoader, then call updateProjectionMatrix(): the loader does not.",
            scene.unit().note())
        : Output.text(
            module(job, scene),
            "Import createCamera from it, and render at " + job.panel() + ".",
            scene.unit().note());
  }

  private static String module(ExportJob job, Scene scene) {
    Frustum frustum = Frustum.of(job);
    String size = job.panel().width() + ", " + job.panel().height();
    // A name must not end the script element of a page that this is pasted into.
    String name = Literals.quoted(job.name()).replace("<", "\\x3c");
    return """
        // Written by Chiefray. Render at %s pixels. Lengths are in %s.
        import { PerspectiveCamera } from 'three';

        export function createCamera() {
          const camera = new PerspectiveCamera(%s);
          camera.name = %s;
          camera.setViewOffset(%s, %s, %s);
          // After setViewOffset, which resets it.
          camera.aspect = %s;
          camera.updateProjectionMatrix();
        %s  camera.updateMatrixWorld();
          return camera;
        }
        """
        .formatted(
            job.panel(),
            scene.unit().symbol(),
            Literals.list(frustum.fov(), frustum.aspect(), scene.near(), scene.far()),
            name,
            size,
            Literals.list(frustum.offsetX(), frustum.offsetY()),
            size,
            Literals.number(frustum.aspect()),
            scene.eyeToWorld(job).map(ThreeJsExporter::placing).orElse(""));
  }

  private static String placing(Pose eye) {
    Poses.Quaternion q = Poses.quaternion(eye);
    return "  camera.position.set(%s);\n  camera.quaternion.set(%s);\n"
        .formatted(
            Literals.list(Literals.of(eye.originMm())), Literals.list(q.x(), q.y(), q.z(), q.w()));
  }

  private static String object(ExportJob job, Scene scene) {
    Frustum frustum = Frustum.of(job);
    ObjectNode json = Json.object();
    json.putObject("metadata")
        .put("version", 4.6)
        .put("type", "Object")
        .put("generator", "Chiefray");
    ObjectNode camera =
        json.putObject("object")
            .put(
                "uuid",
                UUID.nameUUIDFromBytes(job.toString().getBytes(StandardCharsets.UTF_8)).toString())
            .put("type", "PerspectiveCamera")
            .put("name", job.name())
            .put("fov", frustum.fov())
            .put("aspect", frustum.aspect())
            .put("near", scene.near())
            .put("far", scene.far());
    camera
        .putObject("view")
        .put("enabled", true)
        .put("fullWidth", job.panel().width())
        .put("fullHeight", job.panel().height())
        .put("offsetX", frustum.offsetX())
        .put("offsetY", frustum.offsetY())
        .put("width", job.panel().width())
        .put("height", job.panel().height());
    Literals.put(
        camera,
        "matrix",
        Matrices.transposed(Matrices.homogeneous(scene.eyeToWorld(job).orElse(Poses.IDENTITY))));
    return Json.text(json);
  }
}
