package org.chiefray.ui;

import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The workbench. Its result is the exit status of the process. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    return new E4Application().start(context);
  }

  @Override
  public void stop() {
    // The window's own close ends the application.
  }
}
