package org.chiefray.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Lets a control take a file or folder from the file manager. */
public final class FolderDrop {
  private FolderDrop() {}

  /** The action runs after the drop has ended, so that it may open a dialog. */
  public static void onto(Control control, Consumer<Path> action) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    // Never a move, after which the file manager would delete the scans.
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names && names.length > 0) {
            Path first = Path.of(names[0]);
            // Several files stand for their folder.
            Path dropped =
                names.length > 1 && Files.isRegularFile(first) ? first.getParent() : first;
            control.getDisplay().asyncExec(() -> action.accept(dropped));
          }
        });
  }
}
