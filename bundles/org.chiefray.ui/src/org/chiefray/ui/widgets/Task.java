package org.chiefray.ui.widgets;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.chiefray.api.Progress;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** Work that runs as a job. Its end is heard on the UI thread. */
public final class Task implements Progress {
  /** How far the work has come. */
  public record Step(String name, int done, int total) {}

  private final Display display = Display.getCurrent();
  private final String title;
  private final Watched<Step> step = new Watched<>(new Step("", 0, 0));
  private final AtomicReference<@Nullable Step> unshown = new AtomicReference<>();
  private volatile boolean cancelled;

  public Task(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public Step step() {
    return step.get();
  }

  /**
   * Starts the work. Exactly one of the two consumers is called.
   *
   * @param rule tasks with one rule run one after another
   * @param failed also hears of cancellation
   */
  public <T> void start(
      @Nullable ISchedulingRule rule,
      Function<Progress, T> work,
      Consumer<T> done,
      Consumer<Throwable> failed) {
    Job job =
        Job.create(
            title,
            monitor -> {
              try {
                checkCancelled();
                T result = work.apply(this);
                later(
                    () -> {
                      if (cancelled) {
                        failed.accept(new CancellationException());
                      } else {
                        done.accept(result);
                      }
                    });
              } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
                later(() -> failed.accept(cancelled ? new CancellationException() : failure));
              }
              return Status.OK_STATUS;
            });
    job.setRule(rule);
    job.schedule();
  }

  public void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void report(String name, int done, int total) {
    // However often work reports, at most one update waits for the UI thread.
    if (unshown.getAndSet(new Step(name, done, total)) == null) {
      later(() -> step.set(Objects.requireNonNull(unshown.getAndSet(null))));
    }
  }

  private void later(Runnable action) {
    onUi(display, action);
  }

  /** Runs an action on the UI thread, unless the workbench has closed. */
  public static void onUi(Display display, Runnable action) {
    synchronized (Device.class) {
      if (!display.isDisposed()) {
        display.asyncExec(action);
      }
    }
  }
}
