package org.chiefray.ui.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.TitledDialog;
import org.chiefray.ui.widgets.Ui;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;

/**
 * What a tool has to say when it is done.
 *
 * @param table lines that need a font of one width; may be empty
 * @param product the file or folder that a button opens
 */
record Answer(
    String headline, List<String> sentences, String table, List<String> warnings, Path product) {
  /** Asks before a tool replaces a file. */
  static Path replaceable(Path file) {
    if (Files.isRegularFile(file) && !Dialogs.confirm(file + " exists. Replace it?", "Replace")) {
      throw new CancellationException();
    }
    return file;
  }

  void show() {
    new TitledDialog(headline, product.toString()) {
      @Override
      protected void fill(Composite area) {
        sentences.forEach(sentence -> Ui.text(area, sentence));
        if (!table.isEmpty()) {
          Ui.caption(area, Ui.literal(table.stripTrailing())).setFont(JFaceResources.getTextFont());
        }
        if (!warnings.isEmpty()) {
          Ui.banner(area, Theme.caution(), "Mind this", warnings);
        }
        if (product.toString().endsWith(".svg")) {
          Ui.link(area, "Open the drawing", () -> Dialogs.launch(product));
        }
        Ui.link(
            area,
            "Show the folder",
            () -> Dialogs.launch(Files.isDirectory(product) ? product : product.getParent()));
      }
    }.open();
  }
}
