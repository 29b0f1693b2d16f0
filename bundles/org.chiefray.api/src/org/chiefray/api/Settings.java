package org.chiefray.api;

import java.util.HashMap;
import java.util.Map;

/** The values chosen for one service's parameters. Any not chosen has its default. */
public final class Settings {
  /** Every parameter at its default. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, Object> byName;

  private Settings(Map<String, Object> byName) {
    this.byName = byName;
  }

  /** The chosen value, or else the default. */
  public <T> T get(Parameter<T> parameter) {
    return parameter.type().cast(byName.getOrDefault(parameter.name(), parameter.defaultValue()));
  }

  /**
   * A copy with one value changed.
   *
   * @throws ChiefrayException if the parameter does not allow the value
   */
  public <T> Settings with(Parameter<T> parameter, T value) {
    Map<String, Object> changed = new HashMap<>(byName);
    changed.put(parameter.name(), parameter.checked(value));
    return new Settings(changed);
  }
}
