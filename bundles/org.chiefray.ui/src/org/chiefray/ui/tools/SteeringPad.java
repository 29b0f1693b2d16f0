package org.chiefray.ui.tools;

import java.util.List;
import java.util.function.Supplier;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.ui.widgets.Pen;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.use.KnownPoint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The panel in small. The mouse and the arrow keys move the crosshair over it. */
final class SteeringPad {
  private static final int STRIDE_PX = 10;

  private final Canvas canvas;
  private final PanelSize panel;
  private final Watched<Crosshair> crosshair;

  SteeringPad(
      Composite parent,
      PanelSize panel,
      Watched<Crosshair> crosshair,
      Supplier<List<KnownPoint>> points) {
    this.panel = panel;
    this.crosshair = crosshair;
    canvas = Ui.filling(new Canvas(parent, SWT.DOUBLE_BUFFERED));
    canvas.addListener(SWT.Paint, event -> paint(event.gc, points.get()));
    canvas.addListener(SWT.MouseDown, this::point);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            point(event);
          }
        });
    canvas.addListener(
        SWT.KeyDown,
        event ->
            crosshair.set(
                Crosshair.near(
                    crosshair
                        .get()
                        .pixel()
                        .plus(
                            Ui.arrow(event)
                                .times((event.stateMask & SWT.SHIFT) != 0 ? STRIDE_PX : 1)),
                    panel)));
    Ui.tabsThrough(canvas);
    Watched.follow(canvas, () -> List.of(crosshair.get(), points.get()), any -> canvas.redraw());
  }

  void focus() {
    canvas.setFocus();
  }

  private void point(Event event) {
    focus();
    crosshair.set(Crosshair.near(new Point2(event.x, event.y).times(1 / scale()), panel));
  }

  private double scale() {
    return Math.min(
        (double) canvas.getSize().x / panel.width(), (double) canvas.getSize().y / panel.height());
  }

  private void paint(GC gc, List<KnownPoint> points) {
    Point2 size = new Point2(panel.width(), panel.height()).times(scale());
    gc.setBackground(Theme.STAGE);
    gc.fillRectangle(0, 0, (int) size.x(), (int) size.y());
    Pen pen = new Pen(gc).in(new Color(0, 200, 115), 2);
    for (int i = 0; i < points.size(); i++) {
      Point2 place = points.get(i).projectorPx().times(scale());
      pen.circle(place, 4);
      pen.words(String.valueOf(i + 1), place.plus(new Point2(12, -12)));
    }
    Point2 middle = crosshair.get().pixel().times(scale());
    pen.in(new Color(255, 255, 255), 1)
        .line(new Point2(0, middle.y()), new Point2(size.x(), middle.y()));
    pen.line(new Point2(middle.x(), 0), new Point2(middle.x(), size.y()));
  }
}
