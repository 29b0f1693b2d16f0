package org.chiefray.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A dialog with a title and a sentence on what it is for. */
public abstract class TitledDialog extends TitleAreaDialog {
  private static final int WIDTH = 900;

  /** The title bar, the heading, the progress and the buttons. */
  private static final int TRIM_HEIGHT = 260;

  private final String title;
  private final String purpose;
  private final List<Verb> verbs = new ArrayList<>();

  protected TitledDialog(String title, String purpose) {
    super(Dialogs.shell());
    this.title = title;
    this.purpose = purpose;
    setHelpAvailable(false);
    setTitleImage(Theme.icon("banner"));
  }

  /** Adds the dialog's controls to one column. */
  protected abstract void fill(Composite area);

  @Override
  @NonNullByDefault({})
  protected final Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    setMessage(purpose);
    Composite area = Ui.grid((Composite) super.createDialogArea(parent), 1);
    GridLayoutFactory.fillDefaults().margins(14, 10).spacing(0, 8).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(area);
    fill(area);
    return area;
  }

  /** The greatest height of the controls with which the dialog fits on its monitor. */
  protected final int room() {
    return Math.min(720, getParentShell().getMonitor().getClientArea().height - TRIM_HEIGHT);
  }

  /** Puts a button beside Close. Call it while filling. */
  protected final void offer(Verb verb) {
    verbs.add(verb);
  }

  /** No button is the default, so that Enter in a field leaves the dialog open. */
  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    for (Verb verb : verbs) {
      Button button =
          createButton(
              parent, IDialogConstants.CLIENT_ID + verbs.indexOf(verb), verb.name(), false);
      button.addListener(SWT.Selection, event -> verb.run());
      Watched.follow(button, verb::isEnabled, button::setEnabled);
    }
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
  }

  @Override
  @NonNullByDefault({})
  protected final Point getInitialLocation(Point size) {
    return Dialogs.centred(getParentShell(), size);
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }
}
