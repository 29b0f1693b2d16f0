package org.chiefray.workflow;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Lens;
import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.api.Settings;
import org.chiefray.files.Json;

/** The file calibration.json. */
public final class ResultJson {
  /** Its name in a result folder. */
  public static final String FILE_NAME = "calibration.json";

  private static final int FORMAT = 1;

  private ResultJson() {}

  /** The fields that every method writes. A method may add its own. */
  public static ObjectNode of(Calibration calibration) {
    ObjectNode json = Json.object().put("format", FORMAT);
    Problem problem = calibration.problem();
    json.put("width", problem.panel().width()).put("height", problem.panel().height());
    putIntrinsics(json, calibration.intrinsics());
    putIntrinsics(json.putObject("std"), calibration.solution().std());
    json.put("mean_px", calibration.meanPx()).put("rms_px", calibration.rmsPx());
    json.putObject("points")
        .put("used", calibration.used())
        .put("excluded", problem.excluded().size());
    calibration.warnings().forEach(json.putArray("warnings")::add);
    UncertaintyJson.put(json, calibration);
    calibration.solution().lens().ifPresent(lens -> putLens(json.putObject("lens"), lens));
    ArrayNode planes = json.putArray("planes");
    for (int i = 0; i < problem.planes().size(); i++) {
      ObjectNode plane = planes.addObject().put("name", problem.planes().get(i));
      putPose(plane, calibration.solution().planePoses().get(i), "translation");
      plane.put("unit", calibration.planeUnits().get(i));
    }
    putSettings(json.putObject("settings"), calibration.provenance());
    json.put("distortion_model", problem.distortion().name().toLowerCase(Locale.ROOT));
    return json.put("version", Product.version());
  }

  /** Adds fx, fy, cx, cy and distortion. */
  public static void putIntrinsics(ObjectNode json, Intrinsics intrinsics) {
    json.put("fx", intrinsics.fx())
        .put("fy", intrinsics.fy())
        .put("cx", intrinsics.cx())
        .put("cy", intrinsics.cy());
    Distortion d = intrinsics.distortion();
    json.putArray("distortion").add(d.k1()).add(d.k2()).add(d.p1()).add(d.p2()).add(d.k3());
  }

  /** Adds a rotation matrix, by rows, and a translation. */
  public static void putPose(ObjectNode json, Pose pose, String translationName) {
    ArrayNode rotation = json.putArray("rotation");
    rotation.addArray().add(pose.xAxis().x()).add(pose.yAxis().x()).add(pose.zAxis().x());
    rotation.addArray().add(pose.xAxis().y()).add(pose.yAxis().y()).add(pose.zAxis().y());
    rotation.addArray().add(pose.xAxis().z()).add(pose.yAxis().z()).add(pose.zAxis().z());
    json.putArray(translationName)
        .add(pose.originMm().x())
        .add(pose.originMm().y())
        .add(pose.originMm().z());
  }

  private static void putSettings(ObjectNode json, Provenance provenance) {
    json.put("command", provenance.command());
    provenance.inputs().forEach(json.putArray("inputs")::add);
    json.put("preset", provenance.recipe().preset().name().toLowerCase(Locale.ROOT));
    json.put("distortion", provenance.recipe().distortion().name().toLowerCase(Locale.ROOT));
    provenance.services().forEach(used -> json.put(used.kind().option(), used.service().id()));
    ObjectNode values = json.putObject("set");
    provenance.services().forEach(used -> putValues(values, used.service(), used.settings()));
  }

  /** Adds each of a service's parameters as ID.NAME. */
  public static void putValues(ObjectNode json, Plugin service, Settings settings) {
    for (Parameter<?> parameter : service.parameters()) {
      json.set(service.id() + "." + parameter.name(), Json.valueOf(settings.get(parameter)));
    }
  }

  /** A lens focused at or beyond infinity has no focus distance. */
  private static void putLens(ObjectNode json, Lens lens) {
    if (lens.inverseFocusPerMm() > 0) {
      json.put("focus_mm", 1 / lens.inverseFocusPerMm());
    }
    json.put("inverse_focus_per_mm", lens.inverseFocusPerMm()).put("pupil_mm", lens.pupilMm());
  }
}
