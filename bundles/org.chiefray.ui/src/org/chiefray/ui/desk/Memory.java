package org.chiefray.ui.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;

/** The file workbench.json: open projects, layout and theme. Losing it loses no work. */
public final class Memory {
  private static final int FORMAT = 1;

  private final Path file;
  private final ObjectNode json;

  /** A missing or damaged file counts as an empty one. Fields of a newer version are kept. */
  public Memory(Path file) {
    this.file = file;
    json = read(file);
    json.put("format", Math.max(FORMAT, json.path("format").asInt()));
  }

  /** The one in the user's folder for settings. */
  public static Memory ofUser() {
    Path folder =
        Stream.of("XDG_CONFIG_HOME", "APPDATA")
            .map(name -> System.getenv().getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .map(Path::of)
            .orElse(Path.of(System.getProperty("user.home"), ".config"));
    return new Memory(folder.resolve("chiefray").resolve("workbench.json"));
  }

  private static ObjectNode read(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile()) instanceof ObjectNode stored
          ? stored
          : Json.object();
    } catch (IOException missingOrDamaged) {
      return Json.object();
    }
  }

  public String text(String name, String fallback) {
    return json.path(name).isTextual() ? json.path(name).asText() : fallback;
  }

  public List<String> texts(String name) {
    return items(name).filter(JsonNode::isTextual).map(JsonNode::asText).toList();
  }

  /** As many whole numbers as the fallback has, or else the fallback. */
  public int[] numbers(String name, int... fallback) {
    int[] stored = items(name).filter(JsonNode::isInt).mapToInt(JsonNode::asInt).toArray();
    return stored.length == fallback.length ? stored : fallback;
  }

  /** Keeps a text, a list of texts or an array of numbers, until {@link #save}. */
  public <T> void put(String name, T value) {
    json.set(name, Json.valueOf(value));
  }

  /** A failure is only logged, so that a read-only home folder does not stop the work. */
  public void save() {
    try {
      AtomicFiles.write(file, Json.text(json));
    } catch (ChiefrayException e) {
      System.err.println("chiefray: " + e.getMessage());
    }
  }

  private Stream<JsonNode> items(String name) {
    return StreamSupport.stream(json.path(name).spliterator(), false);
  }
}
