package org.chiefray.api;

import java.util.Optional;

/** Finds the chief ray of a blob. */
public interface ChiefRayExtractor extends Plugin {
  /** Empty if the blob is cut by an edge or cannot be read. Called from several threads at once. */
  Optional<Beam> extract(Blob blob, PanelSize panel, Settings settings);
}
