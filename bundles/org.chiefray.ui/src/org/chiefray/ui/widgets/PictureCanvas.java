package org.chiefray.ui.widgets;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.chiefray.api.Point2;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a picture that is made off the UI thread, afresh for each size of its place. */
public final class PictureCanvas {
  /** Makes a picture of a size in points, with so many pixels to the point. */
  public interface Artist {
    /** Called on a job's thread. */
    BufferedImage draw(int width, int height, double density);
  }

  private final Canvas canvas;
  private final Lane lane;
  private Optional<Artist> artist = Optional.empty();
  private Optional<Pixels> picture = Optional.empty();
  private String message = "";

  /** As wide as its parent. */
  public PictureCanvas(Composite parent, int height) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(canvas);
    lane = new Lane(canvas);
    canvas.addListener(SWT.Resize, event -> render());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  public Canvas canvas() {
    return canvas;
  }

  public void show(Artist next) {
    artist = Optional.of(next);
    message = "Drawing…";
    render();
  }

  /** Shows a finished picture, as large as it fits. */
  public void show(BufferedImage image) {
    show((width, height, density) -> fitted(image, width * density, height * density));
  }

  /** Shows a few words in place of a picture. */
  public void say(String words) {
    lane.drop();
    artist = Optional.empty();
    picture = Optional.empty();
    message = words;
    canvas.redraw();
  }

  private void render() {
    Rectangle area = canvas.getClientArea();
    double density = Pixels.density(canvas);
    artist
        .filter(any -> !area.isEmpty())
        .ifPresent(
            now ->
                lane.start(
                    "Drawing",
                    progress -> Pixels.of(now.draw(area.width, area.height, density)),
                    drawn -> {
                      picture = Optional.of(drawn);
                      canvas.redraw();
                    },
                    failure -> say(Dialogs.words(failure))));
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    double density = Pixels.density(canvas);
    picture.ifPresentOrElse(
        drawn -> {
          int width = (int) Math.round(drawn.width() / density);
          int height = (int) Math.round(drawn.height() / density);
          drawn.draw(
              gc,
              new Rectangle((area.width - width) / 2, (area.height - height) / 2, width, height));
        },
        () -> {
          gc.setForeground(Theme.rule());
          gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
          new Pen(gc)
              .in(Theme.muted(), 1)
              .words(message, new Point2(area.width / 2.0, area.height / 2.0));
        });
  }

  private static BufferedImage fitted(BufferedImage image, double width, double height) {
    double scale = Math.min(width / image.getWidth(), height / image.getHeight());
    BufferedImage fitted =
        new BufferedImage(
            (int) Math.max(1, scale * image.getWidth()),
            (int) Math.max(1, scale * image.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    java.awt.Graphics2D graphics = fitted.createGraphics();
    graphics.drawImage(
        image.getScaledInstance(
            fitted.getWidth(), fitted.getHeight(), java.awt.Image.SCALE_AREA_AVERAGING),
        0,
        0,
        null);
    graphics.dispose();
    return fitted;
  }
}
