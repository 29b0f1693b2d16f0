package org.chiefray.workflow.projects;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.project.Names;
import org.chiefray.project.ProjectFolder;

/** Finds the projects in and under a folder. */
public final class ProjectSearch {
  private static final int DEPTH = 3;

  private ProjectSearch() {}

  /** In name order, three levels deep. Hidden and unreadable folders are passed over. */
  public static List<ProjectFolder> under(Path folder) {
    if (!ProjectFolder.isProject(folder)
        && !(Files.isDirectory(folder) && Files.isReadable(folder))) {
      throw new ChiefrayException(
          folder + " is not a folder that can be read.",
          "Give the folder that holds your projects.");
    }
    return search(folder, DEPTH);
  }

  private static List<ProjectFolder> search(Path folder, int depth) {
    if (ProjectFolder.isProject(folder)) {
      return List.of(ProjectFolder.open(folder));
    }
    if (depth == 0) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Files.isDirectory(entry) && !Names.of(entry).startsWith("."))
          .sorted()
          .flatMap(entry -> search(entry, depth - 1).stream())
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
