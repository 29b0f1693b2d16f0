package org.chiefray.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Distortion;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Json;
import org.chiefray.geometry.Poses;
import org.osgi.service.component.annotations.Component;

/**
 * A lens file for Unreal's Camera Calibration plug-in, or an editor script that adds a cine camera.
 */
@Component(service = Exporter.class)
public final class UnrealExporter implements Exporter {
  private static final FileType LENS_FILE = new FileType(List.of(".ulens", ".json"), true, true);
  private static final FileType SCRIPT = new FileType(List.of(".py"), false, true);
  private static final double SENSOR_WIDTH_MM = 36;
  private static final String AXES =
      "A point (x, y, z) of the pose's world is (x, -y, z) in Unreal, in cm.";

  /**
   * From our world to Unreal's right, up and backward, which is the frame of an OpenGL camera at
   * rest there.
   */
  private static final Pose TO_REST =
      new Pose(
          new Point3(0, 0, -1), new Point3(-1, 0, 0), new Point3(0, 1, 0), new Point3(0, 0, 0));

  @Override
  public String id() {
    return "unreal";
  }

  @Override
  public String label() {
    return "Unreal Engine: a lens file, or a script that adds a cine camera";
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(LENS_FILE, SCRIPT);
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    if (job.type().equals(SCRIPT)) {
      return Output.text(
          script(job),
          "Run it in the editor of Unreal 5.5 or later, and stretch the camera's picture over all "
              + job.panel()
              + " pixels.",
          AXES);
    }
    Window window = Window.of(job);
    boolean offPanel = Math.max(Math.abs(window.shiftX()), Math.abs(window.shiftY())) > 0.5;
    return Output.text(
        lensFile(job),
        "Import it with the Camera Calibration plug-in. A pose is its nodal offset, for a camera left at the origin."
            + (offPanel
                ? " The image centre is outside Unreal's documented range of 0 to 1; the ending .py avoids that."
                : ""),
        AXES);
  }

  private static String lensFile(ExportJob job) {
    Window window = Window.of(job);
    Distortion d = job.intrinsics().distortion();
    ObjectNode json = Json.object();
    // The importer is strict: it wants every one of these fields.
    ObjectNode metadata =
        json.putObject("metadata").put("type", "LensFile").put("version", "0.0.0");
    metadata
        .putObject("lensInfo")
        .put("serialNumber", "None")
        .put("modelName", job.name())
        .put("distortionModel", "Spherical");
    metadata
        .put("name", job.name())
        .put("nodalOffsetCoordinateSystem", "OpenCV")
        .put("fxFyUnits", "Normalized")
        .put("cxCyUnits", "Normalized")
        .putArray("userMetadata");
    json.putObject("sensorDimensions")
        .put("width", SENSOR_WIDTH_MM)
        .put("height", SENSOR_WIDTH_MM * window.height() / window.width())
        .put("units", "Millimeters");
    json.putObject("imageDimensions")
        .put("width", job.panel().width())
        .put("height", job.panel().height());
    ArrayNode tables = json.putArray("cameraParameterTables");
    addTable(tables, "FocalLengthTable", "Fx, Fy", 1 / window.width(), 1 / window.height());
    addTable(tables, "ImageCenterTable", "Cx, Cy", 0.5 - window.shiftX(), 0.5 + window.shiftY());
    Pose offset =
        Unit.CENTIMETRE
            .poseOf(job)
            .map(Poses::inverse)
            .map(toWorld -> Poses.chain(Poses.chain(toWorld, TO_REST), Matrices.HALF_TURN_ABOUT_X))
            .orElse(Poses.IDENTITY);
    Poses.Quaternion q = Poses.quaternion(offset);
    Point3 t = offset.originMm();
    addTable(
        tables,
        "NodalOffsetTable",
        "Qx, Qy, Qz, Qw, Tx, Ty, Tz",
        q.x(),
        q.y(),
        q.z(),
        q.w(),
        t.x(),
        t.y(),
        t.z());
    addTable(
        tables, "DistortionTable", "K1, K2, K3, P1, P2", d.k1(), d.k2(), d.k3(), d.p1(), d.p2());
    json.putArray("encoderTables");
    return Json.text(json);
  }

  private static void addTable(ArrayNode tables, String name, String columns, double... row) {
    tables
        .addObject()
        .put("parameterName", name)
        .put("header", "FocusEncoder, ZoomEncoder, " + columns)
        .put("data", "0.0, 0.0, " + Literals.list(row));
  }

  private static String script(ExportJob job) {
    Window window = Window.of(job);
    double focalMm = SENSOR_WIDTH_MM / window.width();
    double heightMm = focalMm * window.height();
    Optional<Pose> eye = Unit.CENTIMETRE.poseOf(job).map(Matrices::eyeToWorld);
    Point3 place = eye.orElse(Poses.IDENTITY).originMm();
    Heading heading =
        Heading.of(eye.map(toWorld -> Poses.chain(toWorld, TO_REST)).orElse(Poses.IDENTITY));
    return """
        # Written by Chiefray, for Unreal 5.5 or later. Lengths are in cm, and the filmback's in mm.
        import unreal

        name = %s
        x, y, z = %s
        yaw, pitch, roll = %s
        focal, width, height = %s
        right, up = %s

        actor = unreal.get_editor_subsystem(unreal.EditorActorSubsystem).spawn_actor_from_class(
            unreal.CineCameraActor, unreal.Vector(x, y, z), unreal.Rotator(roll=roll, pitch=pitch, yaw=yaw))
        actor.set_actor_label(name)
        camera = actor.get_cine_camera_component()
        camera.set_editor_property('lens_settings', unreal.CameraLensSettings(
            min_focal_length=focal, max_focal_length=focal))
        camera.set_editor_property('current_focal_length', focal)
        camera.set_editor_property('filmback', unreal.CameraFilmbackSettings(
            sensor_width=width, sensor_height=height,
            sensor_horizontal_offset=right, sensor_vertical_offset=up))
        camera.set_editor_property('focus_settings', unreal.CameraFocusSettings(
            focus_method=unreal.CameraFocusMethod.DISABLE))
        """
        .formatted(
            Literals.quoted(job.name()),
            Literals.list(place.x(), -place.y(), place.z()),
            Literals.list(heading.yaw(), heading.pitch(), heading.roll()),
            Literals.list(focalMm, SENSOR_WIDTH_MM, heightMm),
            Literals.list(window.shiftX() * SENSOR_WIDTH_MM, window.shiftY() * heightMm));
  }
}
