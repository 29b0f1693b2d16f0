package org.chiefray.ui.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chiefray.api.ChiefrayException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Messages and questions. */
public final class Dialogs {
  /** The title of the window and of its messages. */
  public static final String TITLE = "Chiefray";

  private Dialogs() {}

  /** The window that a dialog should open over: the innermost one that is showing. */
  public static Shell shell() {
    Shell[] shells = Display.getCurrent().getShells();
    return Arrays.stream(shells)
        .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
        .max(Comparator.comparingInt(Dialogs::depth))
        .orElseGet(() -> shells[0]);
  }

  /** JFace puts a dialog above the middle, which presses a tall one against the screen's edge. */
  public static Point centred(Shell parent, Point size) {
    Rectangle around = parent.getBounds();
    return new Point(
        around.x + (around.width - size.x) / 2, around.y + (around.height - size.y) / 2);
  }

  private static int depth(Composite shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }

  /** Shows a failure in the command line's words. Whoever cancelled needs no message. */
  public static void failure(Throwable failure) {
    failure(failure, Map.of());
  }

  /** The same over a dialog, whose fields stand for some options. The map gives their labels. */
  public static void failure(Throwable failure, Map<String, String> labels) {
    if (!(failure instanceof CancellationException)) {
      String words = words(failure, "\n\n");
      MessageDialog.openError(
          shell(),
          TITLE,
          Ui.literal(words + Options.where(words, labels).map("\n\n"::concat).orElse("")));
    }
  }

  /** The cause and the next step, on one line. */
  public static String words(Throwable failure) {
    return words(failure, " ");
  }

  private static String words(Throwable failure, String gap) {
    if (failure instanceof ChiefrayException known) {
      return known.problem() + gap + known.nextStep();
    }
    if (failure instanceof CancellationException) {
      return "Cancelled.";
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory."
          + gap
          + "Give it more, for example with CHIEFRAY_OPTS=-Xmx4g.";
    }
    ILog.of(Dialogs.class).error("Internal error", failure);
    return "An internal error stopped the command ("
        + failure
        + ")."
        + gap
        + "Start the workbench from a terminal, and report what it prints.";
  }

  /** Asks before something that cannot be undone. Enter alone cancels. */
  public static boolean confirm(String question, String verb) {
    return ask(question, 1, verb, "Cancel") == 0;
  }

  /** The index of the answer, or -1 if the dialog was closed. */
  public static int ask(String question, int preferred, String... answers) {
    return new MessageDialog(
            shell(), TITLE, null, Ui.literal(question), MessageDialog.QUESTION, preferred, answers)
        .open();
  }

  /** Asks for a name, which cannot be blank. */
  public static Optional<String> name(String title, String initial) {
    InputDialog dialog =
        new InputDialog(
            shell(), title, "Name:", initial, text -> text.isBlank() ? "Give a name." : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** Opens a file or a folder in the program that the system has for it. */
  public static void launch(Path place) {
    if (!org.eclipse.swt.program.Program.launch(place.toAbsolutePath().toString())) {
      failure(
          new ChiefrayException(
              "The system has no program to open " + place + " with.",
              "Open it yourself from there."));
    }
  }
}
