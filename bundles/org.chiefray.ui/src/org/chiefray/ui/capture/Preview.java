package org.chiefray.ui.capture;

import java.awt.image.BufferedImage;
import java.util.List;
import org.chiefray.api.GreyImage;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.PictureCanvas;
import org.chiefray.ui.widgets.Task;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.capture.CaptureListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** Shows each frame as the device gives it, and what the capture has to say. */
final class Preview implements CaptureListener {
  private static final int SIDE = 900;

  private final Display display = Display.getCurrent();
  private final PictureCanvas picture;
  private final Composite words;
  private final boolean whiteOnly;

  Preview(Composite page, boolean whiteOnly) {
    this.whiteOnly = whiteOnly;
    picture = new PictureCanvas(page, 100);
    Ui.filling(picture.canvas());
    picture.say(whiteOnly ? "The white scan shows here." : "Each frame shows here.");
    words = Ui.grid(page, 1);
  }

  /** Replaces the words under the picture. */
  void tell(Color hue, String title, List<String> sentences) {
    Page.refill(words, box -> Ui.banner(box, hue, title, sentences));
  }

  @Override
  public void notice(String sentence) {
    later(() -> tell(Theme.caution(), "Note", List.of(sentence)));
  }

  @Override
  public void acquired(org.chiefray.api.Pattern shown, GreyImage frame) {
    if (!whiteOnly || shown.role() == org.chiefray.api.Pattern.Role.WHITE) {
      int step = 1 + Math.max(frame.width(), frame.height()) / SIDE;
      BufferedImage small =
          new BufferedImage(
              (frame.width() + step - 1) / step,
              (frame.height() + step - 1) / step,
              BufferedImage.TYPE_INT_RGB);
      for (int y = 0; y < small.getHeight(); y++) {
        for (int x = 0; x < small.getWidth(); x++) {
          small.setRGB(x, y, 0x010101 * (frame.at(x * step, y * step) >> 8));
        }
      }
      later(() -> picture.show(small));
    }
  }

  private void later(Runnable action) {
    Task.onUi(
        display,
        () -> {
          if (!words.isDisposed()) {
            action.run();
          }
        });
  }
}
