package org.chiefray.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.chiefray.workflow.Services;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.FrameworkUtil;

/** The headless application. Its result is the exit status of the process. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Services services = Services.of(FrameworkUtil.getBundle(getClass()).getBundleContext());
    return new Cli(services, writer(System.out), writer(System.err)).run(arguments);
  }

  @Override
  public void stop() {
    // Nothing runs in the background.
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }
}
