package org.chiefray.ui.scans;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Circle;
import org.chiefray.scans.Window;
import org.chiefray.ui.widgets.Pen;
import org.chiefray.ui.widgets.Pixels;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.rig.BlobRay;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The selected blob on the scanner, beside its back-projection on the panel. */
final class BlobInspector {
  private static final Color RIM = new Color(0, 200, 115);
  private static final Color CHIEF = new Color(230, 30, 40);
  private static final Color ELLIPSE = new Color(20, 110, 255);
  private static final double HEIGHT_SHARE = 0.3;
  private static final Point2 PLUS = new Point2(9, 0);
  private static final Point2 TIMES = new Point2(5, 5);

  private Optional<BlobRay> blob = Optional.empty();
  private Optional<BackProjection> back = Optional.empty();

  BlobInspector(Composite parent, Supplier<Optional<RayRow>> selected) {
    Composite panes = Ui.columns(parent, 2);
    ((GridLayout) panes.getLayout()).horizontalSpacing = 8;
    Ui.note(panes, "On the scanner");
    Ui.note(panes, "On the panel");
    List<Canvas> canvases = List.of(pane(panes, this::paintScanner), pane(panes, this::paintPanel));
    parent.addListener(
        SWT.Resize,
        event -> {
          int side = Math.min(parent.getSize().x / 2, (int) (HEIGHT_SHARE * parent.getSize().y));
          canvases.forEach(canvas -> ((GridData) canvas.getLayoutData()).heightHint = side);
          parent.layout(true, true);
        });
    Composite key = Ui.grid(parent, 6);
    key(key, "Chief ray", pen -> pen.in(CHIEF, 2).cross(new Point2(8, 8), new Point2(7, 0)));
    key(key, "Ellipse centre", pen -> pen.in(ELLIPSE, 2).cross(new Point2(8, 8), TIMES));
    key(key, "Rim, circle", pen -> pen.in(RIM, 2).circle(new Point2(8, 8), 6));
    Label words = Ui.text(parent, "");
    ((GridData) words.getLayoutData()).heightHint =
        2 * words.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2;
    Watched.follow(
        panes,
        selected,
        row -> {
          blob = row.map(RayRow::blob);
          back = blob.flatMap(BackProjection::of);
          words.setText(row.map(this::words).orElse("Click a blob, or a row of the table."));
          canvases.forEach(Canvas::redraw);
        });
  }

  private String words(RayRow row) {
    return back.map(
            seen ->
                Ui.format(
                    "%s: the chief ray leaves pixel %.2f, %.2f. The ellipse's centre is %.2f px from the circle's.",
                    row.hole().map(hole -> "Pinhole " + hole).orElse("No pinhole fits"),
                    seen.chief().projectorPx().x(),
                    seen.chief().projectorPx().y(),
                    seen.biasPx()))
        .orElse("This blob has no chief ray: an edge cuts it, or its stripes cannot be read.");
  }

  private Canvas pane(Composite parent, BiConsumer<Canvas, GC> painter) {
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 180).applyTo(canvas);
    canvas.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(Theme.STAGE);
          event.gc.fillRectangle(canvas.getClientArea());
          painter.accept(canvas, event.gc);
        });
    return canvas;
  }

  private static void key(Composite parent, String text, Consumer<Pen> sign) {
    Canvas canvas = new Canvas(parent, SWT.NO_FOCUS);
    canvas.setLayoutData(new GridData(16, 16));
    canvas.addListener(SWT.Paint, event -> sign.accept(new Pen(event.gc)));
    Ui.caption(parent, text).setForeground(Theme.muted());
  }

  private void paintScanner(Canvas canvas, GC gc) {
    blob.ifPresent(
        shown -> {
          Window window = shown.window();
          Viewport view =
              around(
                  canvas,
                  shown.spot().middleScanPx(),
                  window.bin() * Math.max(window.width(), window.height()));
          paintLight(canvas, gc, shown, view, UnaryOperator.identity());
          back.ifPresent(
              seen -> {
                Pen pen = new Pen(gc);
                pen.in(RIM, 2).ring(view.toScreen(seen.rimScanPx()));
                centres(
                    pen,
                    view.toScreen(seen.chief().landing()),
                    view.toScreen(seen.ellipseCentreScanPx()));
              });
        });
  }

  private void paintPanel(Canvas canvas, GC gc) {
    back.ifPresent(
        seen -> {
          Circle circle = seen.circlePx();
          Viewport view = around(canvas, circle.centre(), 2.6 * circle.radius());
          paintLight(canvas, gc, blob.orElseThrow(), view, seen.toPanel().inverse()::apply);
          Pen pen = new Pen(gc);
          pen.in(RIM, 2).circle(view.toScreen(circle.centre()), view.scale() * circle.radius());
          centres(
              pen,
              view.toScreen(seen.chief().projectorPx()),
              view.toScreen(seen.toPanel().apply(seen.ellipseCentreScanPx())));
        });
  }

  private static void centres(Pen pen, Point2 chief, Point2 ellipse) {
    pen.in(ELLIPSE, 2).cross(ellipse, TIMES);
    pen.in(CHIEF, 2).cross(chief, PLUS);
  }

  private static Viewport around(Canvas canvas, Point2 centre, double side) {
    Point size = canvas.getSize();
    return Viewport.pinning(
        centre, new Point2(size.x, size.y).times(0.5), Math.min(size.x, size.y) / side);
  }

  /** Each whole sample or pixel of the view gets the light that the scanner saw for it. */
  private static void paintLight(
      Canvas canvas, GC gc, BlobRay blob, Viewport view, UnaryOperator<Point2> toScan) {
    double density = Pixels.density(canvas);
    Rectangle area = canvas.getClientArea();
    Pixels picture = new Pixels((int) (area.width * density), (int) (area.height * density));
    Viewport dense = view.denser(density);
    FloatImage light = blob.blob().white();
    float[] all = light.toArray();
    double peak = IntStream.range(0, all.length).mapToDouble(i -> all[i]).max().orElse(1);
    Arrays.setAll(
        picture.rgb(),
        i -> {
          Point2 place =
              dense.toImage(new Point2(i % picture.width() + 0.5, i / picture.width() + 0.5));
          Point2 patchPx =
              blob.window()
                  .toPatch(toScan.apply(new Point2(Math.rint(place.x()), Math.rint(place.y()))));
          boolean inside =
              patchPx.x() > -1
                  && patchPx.y() > -1
                  && patchPx.x() < light.width()
                  && patchPx.y() < light.height();
          double share =
              inside ? Math.max(0, light.interpolated(patchPx.x(), patchPx.y()) / peak) : 0;
          return Pixels.packed(Theme.STAGE) + 0x010101 * (int) (215 * share);
        });
    picture.draw(gc, area);
  }
}
