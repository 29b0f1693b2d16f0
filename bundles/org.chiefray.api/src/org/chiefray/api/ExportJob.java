package org.chiefray.api;

import java.util.Optional;

/**
 * What an {@link Exporter} is asked for.
 *
 * @param name the user's own text, on one line; an exporter must quote it
 * @param pose of the world, in X_projector = R X_world + t
 * @param type one of the exporter's
 * @param fileStem the file's name without its ending
 */
public record ExportJob(
    String name,
    PanelSize panel,
    Intrinsics intrinsics,
    Optional<Pose> pose,
    Exporter.FileType type,
    String fileStem) {
  private static final int MAX_NAME_LENGTH = 200;

  /** Turns control characters in the name into spaces, and refuses an empty or very long one. */
  public ExportJob {
    name = name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ").strip();
    if (name.isEmpty() || name.length() > MAX_NAME_LENGTH) {
      throw new ChiefrayException(
          "A name of " + name.length() + " characters cannot be exported.",
          "Give one of 1 to " + MAX_NAME_LENGTH + ".");
    }
  }
}
