package org.chiefray.api;

import java.util.concurrent.CancellationException;

/** How long work reports, and learns that it should stop. It may be called from any thread. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (task, done, total) -> {};

  /** Says that {@code done} of {@code total} steps of a task, such as "Reading scans", are over. */
  void report(String task, int done, int total);

  /** Says something that the user must read now, such as to press a button. */
  default void tell(String sentence) {
    report(sentence, 0, 1);
  }

  /** Whether the user has asked to stop. */
  default boolean isCancelled() {
    return false;
  }

  /**
   * Call this at least twice a second.
   *
   * @throws CancellationException if the user has asked to stop
   */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }
}
