package org.chiefray.workflow;

import java.util.List;

/**
 * How a calibration was made, so that it can be made again.
 *
 * @param command the command that does so
 * @param inputs the folders or files that it read, as the user named them
 * @param services those that took part, in order
 */
public record Provenance(
    String command, List<String> inputs, Recipe recipe, List<Configured<?>> services) {
  /** Copies the lists. */
  public Provenance {
    inputs = List.copyOf(inputs);
    services = List.copyOf(services);
  }
}
