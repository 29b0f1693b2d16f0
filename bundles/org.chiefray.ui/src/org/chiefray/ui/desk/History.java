package org.chiefray.ui.desk;

import java.util.ArrayDeque;
import java.util.Deque;

/** Undo and redo for one project's settings and excluded rays. */
public final class History {
  private record Edit(String subject, Runnable undo, Runnable redo) {}

  private final Deque<Edit> done = new ArrayDeque<>();
  private final Deque<Edit> undone = new ArrayDeque<>();
  private boolean joinable;

  /** Notes a change that has been made. Changes in a row to one subject, as in typing, are one. */
  public void add(String subject, Runnable undo, Runnable redo) {
    boolean joins = joinable && !subject.isEmpty() && done.getFirst().subject().equals(subject);
    done.push(new Edit(subject, joins ? done.pop().undo() : undo, redo));
    undone.clear();
    joinable = true;
  }

  /** Keeps the next change apart from the last, whatever its subject. */
  public void pause() {
    joinable = false;
  }

  public boolean canUndo() {
    return !done.isEmpty();
  }

  public boolean canRedo() {
    return !undone.isEmpty();
  }

  public void undo() {
    move(done, undone).undo().run();
  }

  public void redo() {
    move(undone, done).redo().run();
  }

  private Edit move(Deque<Edit> from, Deque<Edit> to) {
    pause();
    to.push(from.pop());
    return to.getFirst();
  }
}
