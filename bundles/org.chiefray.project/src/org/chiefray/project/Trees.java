package org.chiefray.project;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;

/** Copies and deletes folders, and never follows a symbolic link to write or delete. */
final class Trees {
  private Trees() {}

  /** A folder of the project that is safe to write in, made if need be. */
  static Path inside(Path project, String name) throws IOException {
    Path folder = project.resolve(name);
    if (Files.isSymbolicLink(folder)
        || !Files.createDirectories(folder).toRealPath().startsWith(project.toRealPath())) {
      throw new ChiefrayException(
          folder + " is a link, and Chiefray changes nothing outside a project.",
          "Replace it with a real folder; chiefray project add --link keeps scans elsewhere.");
    }
    return folder;
  }

  static void delete(Path top) throws IOException {
    BasicFileAttributes kind;
    try {
      kind = Files.readAttributes(top, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException alreadyGone) {
      return;
    }
    // A Windows junction is a directory and "other" at once.
    if (kind.isDirectory() && !kind.isOther()) {
      for (Path entry : entries(top)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(top);
  }

  /** Copies a file or a folder. Links stay links. */
  static void copy(Path from, Path to, Progress progress) throws IOException {
    progress.checkCancelled();
    Files.copy(from, to, LinkOption.NOFOLLOW_LINKS);
    if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : entries(from)) {
        copy(entry, to.resolve(entry.getFileName()), progress);
      }
    }
  }

  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  static ChiefrayException refusal(String action, IOException failure) {
    String file =
        failure instanceof FileSystemException system ? " (" + system.getFile() + ")" : "";
    return new ChiefrayException(
        "Cannot " + action + ": " + AtomicFiles.reason(failure) + file + ".",
        "Check the path, that you may write there, and that the disk has room.",
        failure);
  }
}
