package org.chiefray.ui.desk;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiefray.api.Progress;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Task;
import org.chiefray.ui.widgets.Watched;

/** The work that the status line shows. */
public final class Tasks {
  private final Watched<List<Task>> running = new Watched<>(List.of());
  private final Watched<String> lastWord = new Watched<>("");

  /** Starts work whose failure is a dialog. */
  public <T> void start(String title, Function<Progress, T> work, Consumer<T> done) {
    start(title, work, done, failure -> {});
  }

  /** As above, with something to do however the work ends. */
  public <T> void start(
      String title,
      Function<Progress, T> work,
      Consumer<T> done,
      Consumer<Optional<Throwable>> always) {
    Task task = new Task(title);
    running.set(Stream.concat(running.get().stream(), Stream.of(task)).toList());
    task.start(
        null,
        work,
        result -> {
          end(task, "");
          always.accept(Optional.empty());
          done.accept(result);
        },
        failure -> {
          end(
              task,
              title + (failure instanceof CancellationException ? " was cancelled." : " failed."));
          always.accept(Optional.of(failure));
          Dialogs.failure(failure);
        });
  }

  public boolean isIdle() {
    return running.get().isEmpty();
  }

  public Optional<Task> newest() {
    return running.get().stream().reduce((older, newer) -> newer);
  }

  public void cancelAll() {
    running.get().forEach(Task::cancel);
  }

  /** What the status line says while nothing runs. */
  public String lastWord() {
    return lastWord.get();
  }

  public void say(String sentence) {
    lastWord.set(sentence);
  }

  private void end(Task task, String sentence) {
    running.set(running.get().stream().filter(other -> other != task).toList());
    say(sentence);
  }
}
