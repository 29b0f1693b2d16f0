package org.chiefray.ui.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chiefray.rig.Drawing;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.PictureCanvas;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.TitledDialog;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;

/**
 * What a tool has to say when it is done.
 *
 * @param table lines that need a font of one width; may be empty
 * @param product the file or folder that a button opens
 */
record Answer(
    String headline,
    List<String> sentences,
    String table,
    List<String> warnings,
    Path product,
    Optional<Drawing> drawing) {
  private static final int DRAWING_WIDTH = 370;
  private static final int DRAWING_HEIGHT = 480;

  Answer(
      String headline, List<String> sentences, String table, List<String> warnings, Path product) {
    this(headline, sentences, table, warnings, product, Optional.empty());
  }

  /** Asks before a tool replaces a file. */
  static Path replaceable(Path file) {
    if (Files.isRegularFile(file) && !Dialogs.confirm(file + " exists. Replace it?", "Replace")) {
      throw new CancellationException();
    }
    return file;
  }

  Answer showing(Drawing shown) {
    return new Answer(headline, sentences, table, warnings, product, Optional.of(shown));
  }

  void show() {
    new TitledDialog(headline, place()) {
      @Override
      protected void fill(Composite area) {
        // A wide drawing goes under the words, and a tall one beside them.
        boolean beside = drawing.filter(page -> page.heightMm() > page.widthMm()).isPresent();
        Composite both = Ui.grid(area, beside ? 2 : 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        words(Ui.grid(both, 1));
        drawing.ifPresent(
            page -> {
              PictureCanvas picture = new PictureCanvas(both, DRAWING_HEIGHT);
              GridDataFactory.fillDefaults()
                  .grab(!beside, true)
                  .hint(DRAWING_WIDTH, beside ? DRAWING_HEIGHT : DRAWING_HEIGHT * 3 / 4)
                  .applyTo(picture.canvas());
              picture.show(new DrawingArtist(page));
            });
        if (product.toString().endsWith(".svg")) {
          offer(Verb.of("Open the Drawing", () -> Dialogs.launch(product)));
        }
        offer(
            Verb.of(
                "Show the Folder",
                () -> Dialogs.launch(Files.isDirectory(product) ? product : product.getParent())));
      }
    }.open();
  }

  private void words(Composite column) {
    sentences.forEach(sentence -> Ui.text(column, sentence));
    if (!table.isEmpty()) {
      Ui.text(column, table.stripTrailing()).setFont(JFaceResources.getTextFont());
    }
    if (!warnings.isEmpty()) {
      Ui.banner(column, Theme.caution(), "Mind this", warnings);
    }
  }

  private String place() {
    Path home = Path.of(System.getProperty("user.home"));
    return product.startsWith(home) && !product.equals(home)
        ? home.relativize(product) + ", in your home folder"
        : product.toString();
  }
}
