package org.chiefray.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;

/** Copies a project beside its target, and gives the copy its name only when it is whole. */
final class Duplication {
  private static final Set<String> LEFT_BEHIND =
      Set.of(ProjectFolder.FILE_NAME, ProjectLock.FILE_NAME, Staging.FOLDER_NAME, ".git");

  private Duplication() {}

  static void copy(ProjectFolder source, Path target, String name, Progress progress) {
    Path from = Names.real(source.path());
    Path to = Names.real(target);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) || to.startsWith(from)) {
      throw new ChiefrayException(
          target + " exists already, or lies inside the project.",
          "Name a new folder outside " + source.path() + ".");
    }
    Field stored = source.stored();
    Project project = ProjectReader.read(stored);
    List<Capture> captures = new ArrayList<>();
    for (Capture capture : project.captures()) {
      Path scans = source.captures().place(capture);
      captures.add(
          capture.linked() && !scans.startsWith(from)
              ? new Capture(capture.id(), capture.name(), Names.relative(to, scans), true)
              : capture);
    }
    Path partial = to.resolveSibling(".chiefray-" + UUID.randomUUID() + ".partial");
    try {
      try {
        Files.createDirectories(partial);
        for (Path entry : Trees.entries(from)) {
          if (!LEFT_BEHIND.contains(entry.getFileName().toString())) {
            Trees.copy(entry, partial.resolve(entry.getFileName()), progress);
          }
        }
        AtomicFiles.write(
            partial.resolve(ProjectFolder.FILE_NAME),
            ProjectWriter.text(project.withName(name).withCaptures(captures), stored));
        Files.move(partial, to);
      } finally {
        Trees.delete(partial);
      }
    } catch (IOException e) {
      throw Trees.refusal("copy the project to " + target, e);
    }
  }
}
