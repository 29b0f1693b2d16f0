package org.chiefray.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.chiefray.api.ChiefrayException;
import org.chiefray.project.ProjectFolder;
import org.chiefray.ui.widgets.Dialogs;
import org.eclipse.core.databinding.observable.Realm;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.databinding.swt.DisplayRealm;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;

/** The workbench. Its result is the exit status of the process. */
@NonNullByDefault({})
public final class Application implements IApplication {
  private static final int INPUT_FAILURE = 1;
  private static final int USAGE_FAILURE = 2;
  private static final String USAGE =
      """
      Open the workbench.
      Usage: chiefray-workbench [PROJECT...]
        PROJECT   A project's folder, to open beside those that were open last time.

      Example:
        ./chiefray workbench hall
      """;

  /** What follows the launcher's name. */
  static List<String> arguments(IApplicationContext context) {
    return List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
  }

  @Override
  public Object start(IApplicationContext context) throws Exception {
    List<String> arguments = arguments(context);
    if (arguments.contains("--help") || arguments.contains("-h")) {
      System.out.print(USAGE);
      return EXIT_OK;
    }
    Optional<String> option = arguments.stream().filter(word -> word.startsWith("-")).findFirst();
    if (option.isPresent()) {
      System.err.println(
          "chiefray: Unknown option: '" + option.get() + "'.\nSee chiefray workbench --help.");
      return USAGE_FAILURE;
    }
    try {
      arguments.forEach(project -> ProjectFolder.open(Path.of(project)));
      return run(display(), context);
    } catch (ChiefrayException e) {
      System.err.println("chiefray: " + e.getMessage());
      return INPUT_FAILURE;
    }
  }

  @Override
  public void stop() {
    // Closing the window ends the application.
  }

  private static Display display() {
    try {
      Display.setAppName(Dialogs.TITLE);
      return Display.getDefault();
    } catch (SWTError | UnsatisfiedLinkError e) {
      throw new ChiefrayException(
          "The workbench cannot open a window.",
          "Start it on a desktop (on Linux, with DISPLAY set and GTK 3 installed), or use the command line.",
          e);
    }
  }

  private static Object run(Display display, IApplicationContext context) throws Exception {
    FutureTask<Object> workbench = new FutureTask<>(() -> new E4Application().start(context));
    Realm.runWithDefault(DisplayRealm.getRealm(display), workbench);
    return workbench.get();
  }
}
