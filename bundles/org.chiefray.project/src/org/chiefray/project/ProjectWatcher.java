package org.chiefray.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.chiefray.api.ChiefrayException;

/** Follows a project's file. It polls, since network drives send no notices of change. */
public final class ProjectWatcher implements AutoCloseable {
  private static final int INTERVAL_MS = 400;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "Project watcher");
            thread.setDaemon(true);
            return thread;
          });
  private String seen = "";

  /**
   * Reports the content at once and after each change, on a thread of its own.
   *
   * @param onFailure hears that the file is gone or broken; watching goes on
   */
  public ProjectWatcher(
      ProjectFolder project, Consumer<Project> onChange, Consumer<ChiefrayException> onFailure) {
    timer.scheduleWithFixedDelay(
        () -> {
          String state = state(project.file());
          if (!state.equals(seen)) {
            seen = state;
            try {
              onChange.accept(project.read());
            } catch (ChiefrayException e) {
              onFailure.accept(e);
            }
          }
        },
        0,
        INTERVAL_MS,
        TimeUnit.MILLISECONDS);
  }

  private static String state(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.fileKey() + " " + now.lastModifiedTime() + " " + now.size();
    } catch (IOException e) {
      return "unreadable";
    }
  }

  @Override
  public void close() {
    timer.shutdown();
  }
}
