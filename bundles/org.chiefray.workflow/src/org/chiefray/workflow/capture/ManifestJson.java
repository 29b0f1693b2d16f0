package org.chiefray.workflow.capture;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.workflow.Assignment;

/** A manifest as JSON. */
final class ManifestJson {
  private static final int FORMAT = 1;
  private static final int MAX_BYTES = 4_000_000;

  private final Path file;

  private ManifestJson(Path file) {
    this.file = file;
  }

  static ObjectNode of(CaptureManifest manifest) {
    ObjectNode json = Json.object().put("format", FORMAT);
    json.put("width", manifest.panel().width()).put("height", manifest.panel().height());
    json.put("patterns", manifest.patterns()).put("device", manifest.device());
    manifest.display().ifPresent(id -> json.put("display", id));
    ObjectNode values = json.putObject("set");
    manifest.settings().forEach(one -> values.put(one.serviceId() + "." + one.name(), one.value()));
    json.put("settle_s", manifest.settleSeconds()).put("rig_check", manifest.rigCheck());
    json.put("frame_count", manifest.frameCount()).put("finished", manifest.finished());
    ArrayNode frames = json.putArray("frames");
    for (StoredFrame frame : manifest.frames()) {
      ObjectNode entry = frames.addObject().put("index", frame.index()).put("file", frame.file());
      entry.put("shows", frame.shows()).put("sha256", frame.sha256());
    }
    return json;
  }

  static CaptureManifest read(Path file) {
    ManifestJson reader = new ManifestJson(file);
    JsonNode json = reader.tree();
    int format = reader.whole(json, "format", 1, Integer.MAX_VALUE);
    if (format > FORMAT) {
      throw new ChiefrayException(
          file + " has format " + format + ", and this Chiefray reads format " + FORMAT + ".",
          "Use a newer Chiefray.");
    }
    return reader.manifest(json);
  }

  private JsonNode tree() {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
        throw damaged("it is not a file of under 4 MB");
      }
      return new ObjectMapper().readTree(Files.readAllBytes(file));
    } catch (JsonProcessingException e) {
      throw damaged("it is not whole JSON");
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + file + ": " + AtomicFiles.reason(e) + ".",
          "Check the file and its disk.",
          e);
    }
  }

  private CaptureManifest manifest(JsonNode json) {
    int count = whole(json, "frame_count", 2, 100_000);
    List<StoredFrame> frames = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (JsonNode entry : json.path("frames")) {
      int index = whole(entry, "index", 0, count - 1);
      // A name from the file must not lead out of the folder.
      String name = text(entry, "file", "0*" + index + "\\.png");
      if (!seen.add(index)) {
        throw damaged("it lists " + name + " twice");
      }
      frames.add(
          new StoredFrame(
              index, name, entry.path("shows").asText(), text(entry, "sha256", "[0-9a-f]{64}")));
    }
    List<Assignment> settings = new ArrayList<>();
    for (Map.Entry<String, JsonNode> one : json.path("set").properties()) {
      if (!one.getKey().matches("[^.=]+\\.[^=]+") || !one.getValue().isValueNode()) {
        throw damaged(one.getKey() + " is not a setting");
      }
      settings.add(Assignment.parse(one.getKey() + "=" + one.getValue().asText()));
    }
    return new CaptureManifest(
        new PanelSize(whole(json, "width", 16, 16_384), whole(json, "height", 16, 16_384)),
        text(json, "patterns", ".+"),
        text(json, "device", ".+"),
        json.has("display") ? Optional.of(text(json, "display", ".+")) : Optional.empty(),
        settings,
        json.path("settle_s").asDouble(),
        json.path("rig_check").asBoolean(true),
        count,
        frames);
  }

  private int whole(JsonNode json, String field, int minimum, int maximum) {
    JsonNode value = json.path(field);
    if (!value.isInt() || value.intValue() < minimum || value.intValue() > maximum) {
      throw damaged("\"" + field + "\" is missing or wrong");
    }
    return value.intValue();
  }

  private String text(JsonNode json, String field, String form) {
    JsonNode value = json.path(field);
    if (!value.isTextual() || !value.asText().matches(form)) {
      throw damaged("\"" + field + "\" is missing or wrong");
    }
    return value.asText();
  }

  private ChiefrayException damaged(String how) {
    return new ChiefrayException(
        file + " is not a capture's manifest: " + how + ".",
        "Restore it, or move it away and give --projector to use the folder as bare scans.");
  }
}
