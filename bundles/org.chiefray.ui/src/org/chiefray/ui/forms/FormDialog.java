package org.chiefray.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Options;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.ProgressRow;
import org.chiefray.ui.widgets.TitledDialog;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Asks for some fields, and stays open until the work that they describe has succeeded. */
public final class FormDialog<T> extends TitledDialog {
  /** The words of a dialog. The verb is its button. */
  public record Wording(String title, String purpose, String verb) {}

  private final Wording wording;
  private final List<Field> fields;
  private final Values values;
  private final Supplier<Function<Progress, T>> plan;
  private Optional<Lane> lane = Optional.empty();
  private Optional<Form> form = Optional.empty();
  private Optional<T> result = Optional.empty();

  private FormDialog(
      Wording wording, List<Field> fields, Values values, Supplier<Function<Progress, T>> plan) {
    super(wording.title(), wording.purpose());
    this.wording = wording;
    this.fields = fields;
    this.values = values;
    this.plan = plan;
  }

  /**
   * Returns what the work gave, or nothing if the user gave up.
   *
   * @param plan reads the values on the UI thread, and gives the work for a job
   */
  public static <T> Optional<T> run(
      Wording wording, List<Field> fields, Values values, Supplier<Function<Progress, T>> plan) {
    FormDialog<T> dialog = new FormDialog<>(wording, fields, values, plan);
    dialog.open();
    return dialog.result;
  }

  @Override
  protected void fill(Composite area) {
    Page page = new Page(area);
    form = Optional.of(new Form(page.body(), values).add(fields));
    page.setHeight(Math.min(room(), page.body().computeSize(840, SWT.DEFAULT).y + 12));
    Lane work = new Lane(area);
    lane = Optional.of(work);
    ProgressRow.create(area, work::task, () -> "", "Stop");
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    Button go = createButton(parent, IDialogConstants.OK_ID, wording.verb(), true);
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    Watched.follow(go, () -> lane.flatMap(Lane::task).isEmpty(), go::setEnabled);
  }

  @Override
  protected void okPressed() {
    Optional<Field> wrong =
        fields.stream().filter(field -> field.fault(values.text(field)).isPresent()).findFirst();
    if (wrong.isPresent()) {
      form.orElseThrow().point(wrong.get());
      return;
    }
    try {
      lane.orElseThrow()
          .start(
              wording.title(),
              plan.get(),
              done -> {
                result = Optional.of(done);
                super.okPressed();
              },
              this::failed);
    } catch (ChiefrayException e) {
      failed(e);
    } catch (CancellationException declined) {
      // The user answered a question of the plan's with no, and is back in the dialog.
    }
  }

  /** Afterwards the keyboard is in the field that the next step names, if there is one. */
  private void failed(Throwable failure) {
    Dialogs.failure(failure, Field.labels(fields));
    if (failure instanceof ChiefrayException known) {
      Options.in(known.nextStep()).stream()
          .flatMap(option -> fields.stream().filter(field -> option.equals("--" + field.key())))
          .findFirst()
          .ifPresent(form.orElseThrow()::point);
    }
  }
}
