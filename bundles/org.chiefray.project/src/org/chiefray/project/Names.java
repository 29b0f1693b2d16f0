package org.chiefray.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;

/** Turns what users call things into what is safe as a folder's name or on a terminal. */
public final class Names {
  private static final int MAX_ID_LENGTH = 60;

  private Names() {}

  /** One path segment of ASCII letters, digits, hyphens and underscores, valid on any system. */
  public static String slug(String name, String fallback) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_]+", "-")
            .replaceAll("^[-_]+|-$", "");
    if (plain.matches("(?i)con|prn|aux|nul|com\\d|lpt\\d")) {
      return plain + "-" + fallback;
    }
    return plain.isEmpty() ? fallback : plain.substring(0, Math.min(MAX_ID_LENGTH, plain.length()));
  }

  /** The last part of a path, also when it is typed as "." or "..". */
  public static String of(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    return Objects.requireNonNullElse(whole.getFileName(), whole).toString();
  }

  /** On one line, and with nothing that a terminal would act on. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** The way from a folder to a place, with forward slashes; absolute only across drives. */
  public static String relative(Path folder, Path place) {
    Path from = real(folder);
    Path to = real(place);
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return way.toString().isEmpty() ? "." : way.toString().replace(File.separatorChar, '/');
  }

  /** Absolute, and without symbolic links as far as it exists. */
  public static Path real(Path path) {
    Path whole = path.toAbsolutePath();
    try {
      return whole.toRealPath();
    } catch (IOException missing) {
      Path parent = whole.getParent();
      return parent == null ? whole : real(parent).resolve(whole.getFileName()).normalize();
    }
  }

  /** An id names a folder, so one from a file must be a single harmless segment. */
  static boolean isId(String text) {
    return text.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");
  }
}
