package org.chiefray.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A dialog with a title and a sentence on what it is for. */
public abstract class TitledDialog extends TitleAreaDialog {
  private static final int WIDTH = 900;

  private final String title;
  private final String purpose;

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

  /** Only Close, and not as the default, so that Enter in a field leaves the dialog open. */
  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }
}
