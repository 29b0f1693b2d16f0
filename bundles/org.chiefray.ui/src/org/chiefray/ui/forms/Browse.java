package org.chiefray.ui.forms;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.ui.widgets.Dialogs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;

/** The system's dialog for a field that holds a path. */
public final class Browse {
  private Browse() {}

  /** Starts at the present value. Empty if the user cancels. */
  public static Optional<String> from(Field field, String present) {
    Path start =
        field.fault(present).isEmpty() && !present.isBlank()
            ? Field.pathOf(present)
            : Path.of("").toAbsolutePath();
    if (field.kind() == Field.Kind.FOLDER) {
      DirectoryDialog dialog = new DirectoryDialog(Dialogs.shell());
      dialog.setText(field.label());
      dialog.setFilterPath(start.toString());
      return Optional.ofNullable(dialog.open());
    }
    FileDialog dialog =
        new FileDialog(Dialogs.shell(), field.kind() == Field.Kind.FILE ? SWT.OPEN : SWT.SAVE);
    dialog.setText(field.label());
    if (Files.isDirectory(start) || start.getParent() == null) {
      dialog.setFilterPath(start.toString());
    } else {
      dialog.setFilterPath(start.getParent().toString());
      dialog.setFileName(start.getFileName().toString());
    }
    return Optional.ofNullable(dialog.open());
  }
}
