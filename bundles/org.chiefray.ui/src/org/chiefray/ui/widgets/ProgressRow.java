package org.chiefray.ui.widgets;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;

/** What a task is doing, with a bar and a button that stops it. */
public final class ProgressRow {
  private ProgressRow() {}

  /** Adds the row. While there is no task it shows the idle text alone. */
  public static Composite create(
      Composite parent, Supplier<Optional<Task>> task, Supplier<String> idle, String stopText) {
    Composite row = Ui.grid(parent, 3);
    ((GridData) row.getLayoutData()).verticalAlignment = SWT.CENTER;
    Label label = Ui.caption(row, "");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    ProgressBar bar = new ProgressBar(row, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
    Link stop = Ui.link(row, stopText, () -> task.get().ifPresent(Task::cancel));
    Watched.follow(
        row,
        () -> task.get().map(ProgressRow::words).orElseGet(idle),
        text -> {
          label.setText(Ui.literal(text));
          row.layout();
        });
    Watched.follow(
        row,
        () -> task.get().map(Task::step),
        step -> {
          bar.setVisible(step.isPresent());
          stop.setVisible(step.isPresent());
          bar.setSelection(
              step.map(now -> (int) (100L * now.done() / Math.max(1, now.total()))).orElse(0));
        });
    return row;
  }

  private static String words(Task task) {
    Task.Step step = task.step();
    String count = step.total() > 2 ? " (" + step.done() + " of " + step.total() + ")" : "";
    return task.title() + (step.name().isEmpty() ? "…" : ": " + step.name() + count);
  }
}
