package org.chiefray.cli;

import java.io.PrintWriter;
import org.chiefray.api.Progress;

/** A bar on a terminal. In a log, a line now and then, so that a quick run leaves none. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final long BAR_INTERVAL_MS = 80;
  private static final long LOG_INTERVAL_MS = 10_000;

  private final PrintWriter err;
  private final boolean terminal;
  private long lastShownMs = System.currentTimeMillis();
  private String lastTask = "";
  private int shownLength;
  private boolean closed;

  ProgressDisplay(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(String task, int done, int total) {
    long waitedMs = System.currentTimeMillis() - lastShownMs;
    if (closed
        || (terminal
            ? waitedMs < BAR_INTERVAL_MS && task.equals(lastTask)
            : waitedMs < LOG_INTERVAL_MS)) {
      return;
    }
    lastShownMs += waitedMs;
    lastTask = task;
    if (terminal) {
      int filled =
          (int) Math.max(0, Math.min(BAR_WIDTH, (long) BAR_WIDTH * done / Math.max(1, total)));
      overwrite(
          "["
              + "#".repeat(filled)
              + "-".repeat(BAR_WIDTH - filled)
              + "] "
              + done
              + "/"
              + total
              + " "
              + task);
    } else {
      err.println(task + ": " + done + " of " + total);
    }
  }

  /** Wipes the bar, so that the result or the error starts on a clean line. */
  @Override
  public synchronized void close() {
    closed = true;
    if (shownLength > 0) {
      overwrite("");
    }
  }

  private void overwrite(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
    err.flush();
    shownLength = line.length();
  }
}
