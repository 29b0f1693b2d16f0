package org.chiefray.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A hidden folder in which a capture or a run is put together, so that it appears whole or not at
 * all. Its owner locks a marker beside it; a folder whose marker is free was left by a kill.
 */
final class Staging implements AutoCloseable {
  static final String FOLDER_NAME = ".partial";

  private static final String MARKER = ".lock";

  /** Opening and closing one of this process's own markers would drop its lock. */
  private static final Set<String> OURS = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path marker;
  private final FileChannel held;

  private Staging(Path area) throws IOException {
    String name = UUID.randomUUID().toString();
    folder = area.resolve(name);
    marker = area.resolve(name + MARKER);
    held = ProjectLock.open(marker);
    held.lock();
    OURS.add(name + MARKER);
    Files.createDirectory(folder);
  }

  /** Also clears away what killed processes left. */
  static Staging in(Path project) {
    return ProjectLock.holding(
        project,
        () -> {
          Path area = Trees.inside(project, FOLDER_NAME);
          for (Path entry : Trees.entries(area)) {
            String name = entry.getFileName().toString();
            if (name.matches("[0-9a-f-]{36}\\" + MARKER) && !OURS.contains(name) && isFree(entry)) {
              discard(area.resolve(name.replace(MARKER, "")), entry);
            }
          }
          return new Staging(area);
        });
  }

  private static boolean isFree(Path marker) {
    try (FileChannel channel = ProjectLock.open(marker)) {
      return channel.tryLock() != null;
    } catch (IOException anotherUsers) {
      return false;
    }
  }

  private static void discard(Path folder, Path marker) {
    try {
      Trees.delete(folder);
      Files.deleteIfExists(marker);
    } catch (IOException e) {
      // The marker stays, so the next staging tries again.
    }
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    discard(folder, marker);
    try {
      held.close();
    } catch (IOException e) {
      // Nothing was written to it, and the lock ends with the process.
    }
    OURS.remove(marker.getFileName().toString());
  }
}
