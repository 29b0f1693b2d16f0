package org.chiefray.mapping;

import java.util.List;

/**
 * A mesh with its colours.
 *
 * @param warnings whole sentences on what its file lacks
 */
public record Model(Mesh mesh, Paint paint, List<String> warnings) {
  /** Copies the list. */
  public Model {
    warnings = List.copyOf(warnings);
  }
}
