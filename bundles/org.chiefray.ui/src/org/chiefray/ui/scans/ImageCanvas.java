package org.chiefray.ui.scans;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chiefray.api.Point2;
import org.chiefray.ui.widgets.Pen;
import org.chiefray.ui.widgets.Pixels;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.rig.FoundRays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * A frame to pan and zoom, with its layers. It holds no resource of the system between repaints.
 */
final class ImageCanvas {
  /**
   * What is shown.
   *
   * @param absence the words for when there is no frame
   * @param selected a blob's index, or -1
   */
  record Scene(
      Optional<Pyramid> frame,
      String absence,
      double gain,
      Layer layer,
      Marks marks,
      Optional<FoundRays> rays,
      List<RayRow> rows,
      int selected) {}

  private static final double ZOOM_STEP = 1.25;
  private static final double MOST_SCALE = 40;
  private static final int KEY_STEP = 60;
  private static final int CLICK_REACH = 4;

  private final Canvas canvas;
  private final Watched<Optional<Point2>> cursorScanPx = new Watched<>(Optional.empty());
  private Scene scene =
      new Scene(
          Optional.empty(),
          "",
          1,
          Layer.SCAN,
          new Marks(false, false, false),
          Optional.empty(),
          List.of(),
          -1);

  /** Empty while the whole frame is shown, whatever the canvas's size. */
  private Optional<Viewport> zoomed = Optional.empty();

  private Point2 pressedAt = new Point2(0, 0);
  private Point2 draggedTo = pressedAt;

  ImageCanvas(Composite parent, Consumer<Point2> clickedScanPx) {
    canvas = Ui.filling(new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED));
    canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          pressedAt = at(event);
          draggedTo = pressedAt;
        });
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (at(event).distanceTo(pressedAt) < CLICK_REACH) {
            clickedScanPx.accept(view().toImage(at(event)));
          }
        });
    canvas.addListener(SWT.MouseExit, event -> cursorScanPx.set(Optional.empty()));
    canvas.addListener(
        SWT.MouseWheel, event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), at(event)));
    canvas.addListener(SWT.KeyDown, this::typed);
    Ui.tabsThrough(canvas);
  }

  Canvas control() {
    return canvas;
  }

  Optional<Point2> cursorScanPx() {
    return cursorScanPx.get();
  }

  void show(Scene next) {
    scene = next;
    canvas.redraw();
  }

  void fit() {
    zoomed = Optional.empty();
    canvas.redraw();
  }

  void zoom(int steps) {
    zoom(Math.pow(ZOOM_STEP, steps), middle());
  }

  /** Pans to a point that is out of sight. */
  void reveal(Point2 scanPx) {
    Point2 screen = view().toScreen(scanPx);
    if (!canvas.getClientArea().contains((int) screen.x(), (int) screen.y())) {
      look(view().moved(middle().minus(screen)));
    }
  }

  private void zoom(double factor, Point2 about) {
    double scale = Math.min(MOST_SCALE, view().scale() * factor);
    if (scale <= whole().scale() * 1.001) {
      fit();
    } else {
      look(Viewport.pinning(view().toImage(about), about, scale));
    }
  }

  private void moved(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) != 0 && zoomed.isPresent()) {
      look(view().moved(at(event).minus(draggedTo)));
      draggedTo = at(event);
    }
    cursorScanPx.set(Optional.of(view().toImage(at(event))));
  }

  private void typed(Event event) {
    if (Ui.arrow(event).length() > 0 && zoomed.isPresent()) {
      look(view().moved(Ui.arrow(event).times(-KEY_STEP)));
    } else if ("+=-".indexOf(event.character) >= 0) {
      zoom(event.character == '-' ? -1 : 1);
    } else if (event.character == '0') {
      fit();
    }
  }

  /** The middle of the canvas stays on the frame, so that it cannot be lost. */
  private void look(Viewport next) {
    scene
        .frame()
        .map(Pyramid::frame)
        .ifPresent(
            frame -> {
              Point2 centre = next.toImage(middle());
              Point2 inside =
                  new Point2(
                      Math.max(0, Math.min(frame.width(), centre.x())),
                      Math.max(0, Math.min(frame.height(), centre.y())));
              zoomed = Optional.of(Viewport.pinning(inside, middle(), next.scale()));
              canvas.redraw();
            });
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    if (scene.frame().isEmpty()) {
      gc.setBackground(Theme.STAGE);
      gc.fillRectangle(area);
      new Pen(gc).in(new Color(170, 176, 184), 1).words(scene.absence(), middle());
      return;
    }
    double density = Pixels.density(canvas);
    Pixels picture = new Pixels((int) (area.width * density), (int) (area.height * density));
    scene.frame().get().render(picture, view().denser(density), scene.gain());
    scene.rays().ifPresent(rays -> scene.layer().paint(picture, view().denser(density), rays));
    picture.draw(gc, area);
    scene.marks().draw(new Pen(gc), view(), area, scene.rows(), scene.selected());
  }

  private Viewport view() {
    return zoomed.orElseGet(this::whole);
  }

  private Viewport whole() {
    Rectangle area = canvas.getClientArea();
    return scene
        .frame()
        .map(Pyramid::frame)
        .map(frame -> Viewport.fitting(frame.width(), frame.height(), area.width, area.height))
        .orElse(new Viewport(1, new Point2(0, 0)));
  }

  private Point2 middle() {
    return new Point2(canvas.getSize().x, canvas.getSize().y).times(0.5);
  }

  private static Point2 at(Event event) {
    return new Point2(event.x, event.y);
  }
}
