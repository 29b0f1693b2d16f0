package org.chiefray.ui.capture;

import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A page of the wizard, which is complete when nothing is missing. */
abstract class Step extends WizardPage {
  Step(String title, String purpose) {
    super(title, title, ImageDescriptor.createFromImage(Theme.icon("banner")));
    setDescription(purpose);
  }

  /** Adds the page's controls. */
  abstract void fill(Composite page);

  /** Whether the user may go on. It is asked again when a value that it reads changes. */
  abstract boolean isReady();

  @Override
  @NonNullByDefault({})
  public final void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 8).applyTo(page);
    setControl(page);
    fill(page);
    Watched.follow(page, this::isReady, this::setPageComplete);
  }
}
