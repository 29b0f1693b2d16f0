package org.chiefray.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.chiefray.api.PanelSize;
import org.chiefray.files.Json;

/** From a {@link Project} to project.json, with keys in a fixed order. */
public final class ProjectWriter {
  static final int FORMAT = 1;

  private ProjectWriter() {}

  /** The fields that this version knows. */
  public static ObjectNode json(Project project) {
    ObjectNode json = Json.object().put("format", FORMAT).put("name", project.name());
    Project.Projector projector = project.projector();
    ObjectNode notes = json.putObject("projector");
    projector.size().ifPresent(size -> putSize(notes, size));
    notes
        .put("model", projector.model())
        .put("zoom", projector.zoom())
        .put("focus", projector.focus());
    putScale(json.putObject("rig"), project.rig().pitchMm(), project.rig().dpi())
        .put("notes", project.rig().notes());
    putChoices(json.putObject("settings"), project.choices());
    json.putArray("captures").addAll(project.captures().stream().map(ProjectWriter::json).toList());
    json.putArray("runs").addAll(project.runs().stream().map(ProjectWriter::json).toList());
    return json;
  }

  /** One entry of "captures". */
  public static ObjectNode json(Capture capture) {
    return Json.object()
        .put("id", capture.id())
        .put("name", capture.name())
        .put("path", capture.path())
        .put("linked", capture.linked());
  }

  /** One entry of "runs". */
  public static ObjectNode json(Run run) {
    ObjectNode json =
        Json.object()
            .put("id", run.id())
            .put("time", run.time().toString())
            .put("capture", run.captureId())
            .put("version", run.version());
    Run.Setup setup = run.setup();
    ObjectNode settings = putSize(json.putObject("settings"), setup.panel());
    putChoices(putScale(settings, setup.pitchMm(), setup.dpi()), setup.choices());
    setup.excluded().stream().map(Run.Hole::toString).forEach(settings.putArray("excluded")::add);
    Run.Headline result = run.result();
    json.putObject("result")
        .put("fx", result.fx())
        .put("fy", result.fy())
        .put("cx", result.cx())
        .put("cy", result.cy())
        .put("rms_px", result.rmsPx())
        .put("warnings", result.warnings());
    return json;
  }

  /** The text of a changed project, with whatever else its stored form held. */
  static String text(Project changed, Field stored) {
    ObjectNode json = json(changed);
    keepUnknown(json, json(ProjectReader.read(stored)), stored.node());
    return Json.text(json);
  }

  /** A field is unknown if reading and writing the stored file would lose it. */
  private static void keepUnknown(JsonNode fresh, JsonNode known, JsonNode stored) {
    if (fresh instanceof ObjectNode object) {
      for (Map.Entry<String, JsonNode> field : stored.properties()) {
        String name = field.getKey();
        if (known.has(name)) {
          keepUnknown(fresh.path(name), known.get(name), field.getValue());
        } else {
          object.putIfAbsent(name, field.getValue());
        }
      }
    } else if (fresh.isArray()) {
      Map<JsonNode, JsonNode> byId = new HashMap<>();
      fresh.forEach(entry -> byId.put(entry.path("id"), entry));
      for (int i = 0; i < known.size(); i++) {
        keepUnknown(
            byId.getOrDefault(known.get(i).path("id"), MissingNode.getInstance()),
            known.get(i),
            stored.path(i));
      }
    }
  }

  private static ObjectNode putSize(ObjectNode json, PanelSize size) {
    return json.put("width", size.width()).put("height", size.height());
  }

  private static ObjectNode putScale(ObjectNode json, double pitchMm, OptionalDouble dpi) {
    json.put("pitch_mm", pitchMm);
    dpi.ifPresent(known -> json.put("dpi", known));
    return json;
  }

  private static void putChoices(ObjectNode json, Choices choices) {
    json.put("preset", choices.preset()).put("distortion", choices.distortion());
    choices.services().forEach(json.putObject("services")::put);
    choices.parameters().forEach(json.putObject("parameters")::put);
  }
}
