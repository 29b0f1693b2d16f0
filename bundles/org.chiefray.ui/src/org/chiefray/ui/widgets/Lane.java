package org.chiefray.ui.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.chiefray.api.Progress;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/**
 * Runs one task at a time, and only the newest one counts: what a view needs to load its content.
 */
public final class Lane {
  private final ISchedulingRule turn = new Turn();
  private final Watched<Optional<Task>> newest = new Watched<>(Optional.empty());

  /** The lane's task is dropped when its owner is disposed. */
  public Lane(Widget owner) {
    owner.addListener(SWT.Dispose, event -> drop());
  }

  /** Drops the last task, and starts this one when that has ended. */
  public <T> void start(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    drop();
    Task task = new Task(title);
    newest.set(Optional.of(task));
    task.start(
        turn,
        work,
        result -> end(task, () -> done.accept(result)),
        failure -> end(task, () -> failed.accept(failure)));
  }

  /** The task that is running. Cancelling it is heard as a failure. */
  public Optional<Task> task() {
    return newest.get();
  }

  /** Cancels the task, and hears no more of it. */
  public void drop() {
    task().ifPresent(Task::cancel);
    newest.set(Optional.empty());
  }

  private void end(Task task, Runnable hearing) {
    if (task().equals(Optional.of(task))) {
      newest.set(Optional.empty());
      hearing.run();
    }
  }

  @NonNullByDefault({})
  private static final class Turn implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule other) {
      return other == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule other) {
      return other == this;
    }
  }
}
