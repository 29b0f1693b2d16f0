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
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.ProgressRow;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Asks for some fields, and stays open until the work that they describe has succeeded. */
public final class FormDialog<T> extends TitleAreaDialog {
  /** The words of a dialog. The verb is its button. */
  public record Wording(String title, String purpose, String verb) {}

  private final Wording wording;
  private final List<Field> fields;
  private final Values values;
  private final Supplier<Function<Progress, T>> plan;
  private Optional<Lane> lane = Optional.empty();
  private Optional<T> result = Optional.empty();

  private FormDialog(
      Wording wording, List<Field> fields, Values values, Supplier<Function<Progress, T>> plan) {
    super(Dialogs.shell());
    this.wording = wording;
    this.fields = fields;
    this.values = values;
    this.plan = plan;
    setHelpAvailable(false);
    setTitleImage(Theme.icon("banner"));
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
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(wording.title());
    setTitle(wording.title());
    setMessage(wording.purpose());
    Composite area = Ui.grid((Composite) super.createDialogArea(parent), 1);
    GridLayoutFactory.fillDefaults().margins(14, 10).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(860, SWT.DEFAULT).applyTo(area);
    Composite body = new Page(area).body();
    new Form(body, values).add(fields);
    ((GridData) body.getParent().getLayoutData()).heightHint =
        Math.min(440, body.computeSize(800, SWT.DEFAULT).y + 12);
    Lane work = new Lane(area);
    lane = Optional.of(work);
    ProgressRow.create(area, work::task, () -> "", "Stop");
    return area;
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
    try {
      values.check(fields);
      lane.orElseThrow()
          .start(
              wording.title(),
              plan.get(),
              done -> {
                result = Optional.of(done);
                super.okPressed();
              },
              Dialogs::failure);
    } catch (ChiefrayException e) {
      Dialogs.failure(e);
    } catch (CancellationException declined) {
      // The user answered a question of the plan's with no, and is back in the dialog.
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
