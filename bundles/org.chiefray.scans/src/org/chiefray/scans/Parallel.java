package org.chiefray.scans;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import org.chiefray.api.Progress;

/** Runs one job for each index on a few threads. */
public final class Parallel {
  private Parallel() {}

  /** As below, on all cores. */
  public static <T> List<T> map(String task, int count, Progress progress, IntFunction<T> job) {
    return map(task, count, Integer.MAX_VALUE, progress, job);
  }

  /**
   * The results in order. Of several failures, the one with the lowest index is thrown, so that the
   * same input always gives the same message.
   */
  public static <T> List<T> map(
      String task, int count, int mostThreads, Progress progress, IntFunction<T> job) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Math.max(1, Math.min(mostThreads, Runtime.getRuntime().availableProcessors())));
    try {
      progress.report(task, 0, count);
      List<Future<T>> futures = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int index = i;
        futures.add(pool.submit(() -> job.apply(index)));
      }
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(await(future, progress));
        progress.report(task, results.size(), count);
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T await(Future<T> future, Progress progress) {
    while (true) {
      progress.checkCancelled();
      try {
        return future.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        continue;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted.");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException(e);
      }
    }
  }
}
