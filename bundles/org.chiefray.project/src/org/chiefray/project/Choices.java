package org.chiefray.project;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Services and their parameters. All are text, so that they survive while a plug-in is missing.
 *
 * @param services ids that override the preset's, by the word for their kind, such as "solver"
 * @param parameters values by {@code ID.NAME}
 */
public record Choices(
    String preset,
    String distortion,
    Map<String, String> services,
    Map<String, String> parameters) {
  /** What holds when the file says nothing. */
  public static final Choices DEFAULT = new Choices("precise", "default", Map.of(), Map.of());

  /** Copies the maps in key order, which is the order in the file. */
  public Choices {
    services = Collections.unmodifiableMap(new TreeMap<>(services));
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** The same with one kind of service, or one {@code ID.NAME}, back at its default. */
  public Choices without(String key) {
    Map<String, String> fewerServices = new TreeMap<>(services);
    Map<String, String> fewerParameters = new TreeMap<>(parameters);
    fewerServices.remove(key);
    fewerParameters.remove(key);
    return new Choices(preset, distortion, fewerServices, fewerParameters);
  }
}
