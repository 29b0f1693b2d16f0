package org.chiefray.files;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.chiefray.api.Progress;

/** Waits that the user can cancel. An interrupt counts as a cancellation. */
public final class Waiting {
  private static final long STEP_MILLIS = 50;

  private Waiting() {}

  /** Lets some time pass. */
  public static void pause(Duration time, Progress progress) {
    isDone(new CompletableFuture<>(), time, progress);
  }

  /** Whether the work ends, well or badly, within the limit. */
  public static boolean isDone(Future<?> work, Duration limit, Progress progress) {
    long start = System.nanoTime();
    while (true) {
      progress.checkCancelled();
      long leftMillis = limit.minusNanos(System.nanoTime() - start).toMillis();
      try {
        work.get(Math.max(0, Math.min(leftMillis, STEP_MILLIS)), TimeUnit.MILLISECONDS);
        return true;
      } catch (ExecutionException e) {
        return true;
      } catch (TimeoutException e) {
        if (leftMillis <= STEP_MILLIS) {
          return false;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted.");
      }
    }
  }

  /** The value of work that has ended, or else what it threw. */
  public static <T> T result(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw e;
    }
  }

  /** A thread for blocking calls, not yet started, which does not keep the program alive. */
  public static Thread background(Runnable work) {
    Thread thread = new Thread(work, "chiefray-background");
    thread.setDaemon(true);
    return thread;
  }
}
