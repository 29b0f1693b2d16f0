package org.chiefray.ui;

import jakarta.inject.Inject;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.widgets.ProgressRow;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The bottom of the window: what is running, and a way to stop it. */
public final class StatusLine {
  @Inject
  public StatusLine(Composite parent, Desk desk, Calibrator calibrator) {
    Composite line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 3).applyTo(line);
    ProgressRow.create(
        line, () -> desk.tasks().newest().or(calibrator::search), desk.tasks()::lastWord, "Cancel");
  }
}
