package org.chiefray.mapping;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** An image or, failing that, a plain colour. */
record Material(Optional<Path> image, int colour) {
  /**
   * The file that another one names. Exporters write the paths of their own computer, so the bare
   * name is tried too.
   */
  static Path beside(Path file, String name) {
    String path = name.strip().replace('\\', '/').replaceAll("^\"|\"$", "");
    Path bare = file.resolveSibling(path.substring(path.lastIndexOf('/') + 1));
    // On Windows, merely looking at //host/share would log in to that host.
    return !path.startsWith("//") && Files.isRegularFile(file.resolveSibling(path))
        ? file.resolveSibling(path)
        : bare;
  }
}
