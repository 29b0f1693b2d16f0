package org.chiefray.cli;

import java.time.Duration;
import org.chiefray.api.Progress;
import org.chiefray.files.Waiting;

/** Turns Ctrl+C into a cancellation, for a command that ends that way and still has a result. */
final class Interruption implements Progress, AutoCloseable {
  /** Java halts when its hooks have ended, so this is the time left for printing. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final Progress progress;
  private final Thread hook = new Thread(this::stop, "chiefray-interruption");
  private volatile boolean stopped;

  Interruption(Progress progress) {
    this.progress = progress;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stop() {
    stopped = true;
    Waiting.pause(GRACE, Progress.NONE);
  }

  @Override
  public void report(String task, int done, int total) {
    progress.report(task, done, total);
  }

  @Override
  public boolean isCancelled() {
    return stopped || progress.isCancelled();
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // Java is shutting down already.
      stopped = true;
    }
  }
}
