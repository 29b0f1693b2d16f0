package org.chiefray.workflow;

import java.util.Arrays;
import org.chiefray.api.Plugin;
import org.chiefray.api.Settings;

/** A service, and the settings to call it with. */
public record Configured<T extends Plugin>(T service, Settings settings) {
  /** The kind that it serves as. */
  public ServiceKind kind() {
    return Arrays.stream(ServiceKind.values())
        .filter(kind -> kind.type().isInstance(service))
        .findFirst()
        .orElseThrow();
  }
}
