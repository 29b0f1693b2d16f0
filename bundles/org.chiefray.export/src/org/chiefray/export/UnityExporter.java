package org.chiefray.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
 * A Unity component, or the same numbers as JSON. Unity's world is left-handed, so z changes sign.
 */
@Component(service = Exporter.class)
public final class UnityExporter implements Exporter {
  private static final FileType SCRIPT = new FileType(List.of(".cs"), false, true);
  private static final FileType DATA = new FileType(List.of(".json"), false, true);
  private static final double FOCAL_LENGTH_MM = 50;

  @Override
  public String id() {
    return "unity";
  }

  @Override
  public String label() {
    return "Unity camera: a C# component, or JSON";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Scene.parameters(Unit.METRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(SCRIPT, DATA);
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Scene scene = Scene.of(settings, Unit.METRES_FIRST);
    String axes =
        "A point (x, y, z) of the pose's world is (x, y, -z) in Unity, in "
            + scene.unit().symbol()
            + ".";
    return job.type().equals(DATA)
        ? Output.text(
            data(job, scene),
            "Read it with JsonUtility; the fields are named as Camera's and Transform's.",
            axes)
        : Output.text(
            script(job, scene),
            "Save it as " + className(job) + ".cs among the assets, and add it to a camera.",
            axes);
  }

  /** Unity wants the file's name, which need not be an identifier. */
  private static String className(ExportJob job) {
    return job.fileStem().matches("[A-Z][A-Za-z0-9_]*")
            && !job.fileStem().matches("Camera|Projector|Quaternion|Transform")
        ? job.fileStem()
        : "CalibratedProjector";
  }

  private static String script(ExportJob job, Scene scene) {
    // Matrix4x4's constructor takes columns.
    double[] projection = Matrices.transposed(Window.of(job).projection(scene));
    String columns =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    "new Vector4(" + floats(Arrays.copyOfRange(projection, 4 * i, 4 * i + 4)) + ")")
            .collect(Collectors.joining(",\n            "));
    return """
        // Written by Chiefray. Render at %s pixels. Lengths are in %s.
        using UnityEngine;

        [ExecuteAlways, RequireComponent(typeof(Camera))]
        public class %s : MonoBehaviour
        {
            public const string ProjectorName = %s;

            void OnEnable()
            {
                Camera view = GetComponent<Camera>();
                view.nearClipPlane = %s;
                view.farClipPlane = %s;
                view.projectionMatrix = new Matrix4x4(
                    %s);
        %s    }

            void OnDisable()
            {
                GetComponent<Camera>().ResetProjectionMatrix();
            }
        }
        """
        .formatted(
            job.panel(),
            scene.unit().symbol(),
            className(job),
            Literals.quoted(job.name()),
            floats(scene.near()),
            floats(scene.far()),
            columns,
            scene
                .eyeToWorld(job)
                .map(
                    eye ->
                        "        transform.localPosition = new Vector3(%s);\n        transform.localRotation = new Quaternion(%s);\n"
                            .formatted(floats(position(eye)), floats(rotation(eye))))
                .orElse(""));
  }

  private static String data(ExportJob job, Scene scene) {
    Window window = Window.of(job);
    ObjectNode json =
        Json.object()
            .put("format", 1)
            .put("name", job.name())
            .put("width", job.panel().width())
            .put("height", job.panel().height())
            .put("unit", scene.unit().symbol())
            .put("nearClipPlane", scene.near())
            .put("farClipPlane", scene.far())
            .put("usePhysicalProperties", true)
            .put("gateFit", "None")
            .put("focalLength", FOCAL_LENGTH_MM);
    putVector(
        json, "sensorSize", FOCAL_LENGTH_MM * window.width(), FOCAL_LENGTH_MM * window.height());
    putVector(json, "lensShift", window.shiftX(), window.shiftY());
    scene
        .eyeToWorld(job)
        .ifPresent(
            eye -> {
              putVector(json, "position", position(eye));
              putVector(json, "rotation", rotation(eye));
            });
    return Json.text(json);
  }

  private static double[] position(Pose eye) {
    return new double[] {eye.originMm().x(), eye.originMm().y(), -eye.originMm().z()};
  }

  /** Mirroring z in both the camera and the world reverses the turns about x and y. */
  private static double[] rotation(Pose eye) {
    Poses.Quaternion q = Poses.quaternion(eye);
    return new double[] {-q.x(), -q.y(), q.z(), q.w()};
  }

  private static void putVector(ObjectNode json, String name, double... values) {
    ObjectNode vector = json.putObject(name);
    for (int i = 0; i < values.length; i++) {
      vector.put("xyzw".substring(i, i + 1), values[i]);
    }
  }

  private static String floats(double... values) {
    return Literals.joined("f, ", values) + "f";
  }
}
