package org.chiefray.api;

import java.util.List;

/** What every service has in common. Register an implementation under one of the sub-interfaces. */
public interface Plugin {
  /** The name that users type: lower-case letters, digits and hyphens, unique across all kinds. */
  String id();

  /** One short line for lists and menus. */
  String label();

  /** The one declaration behind {@code --set}, listings, editors and stored settings. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }
}
