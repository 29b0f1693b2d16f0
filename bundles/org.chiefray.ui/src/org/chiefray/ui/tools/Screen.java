package org.chiefray.ui.tools;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.chiefray.api.ColourImage;
import org.chiefray.ui.widgets.Pixels;
import org.chiefray.ui.widgets.Task;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** Shows the newest of a stream of frames. */
final class Screen {
  private final Display display = Display.getCurrent();
  private final Canvas canvas;
  private final AtomicBoolean waiting = new AtomicBoolean();
  private volatile Pixels newest = new Pixels(1, 1);

  Screen(Composite parent, int height) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, height).applyTo(canvas);
    canvas.addListener(
        SWT.Paint,
        event -> {
          Pixels frame = newest;
          Point size = canvas.getSize();
          double scale =
              Math.min((double) size.x / frame.width(), (double) size.y / frame.height());
          int width = (int) (scale * frame.width());
          frame.draw(
              event.gc,
              new Rectangle((size.x - width) / 2, 0, width, (int) (scale * frame.height())));
        });
  }

  /** From any thread. Returns whether any pixel is lit. */
  boolean show(ColourImage image) {
    Pixels frame = new Pixels(image.width(), image.height());
    image.pixels().get(frame.rgb());
    newest = frame;
    if (!waiting.getAndSet(true)) {
      Task.onUi(
          display,
          () -> {
            waiting.set(false);
            if (!canvas.isDisposed()) {
              canvas.redraw();
            }
          });
    }
    return Arrays.stream(frame.rgb()).anyMatch(pixel -> (pixel & 0xFFFFFF) != 0);
  }
}
