package org.chiefray.ui.scans;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.Spot;
import org.chiefray.ui.widgets.Pen;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.workflow.rig.RigCalibration;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;

/**
 * What is drawn on the blobs. Rings have the shapes of overlay.png, so that colour is not needed.
 */
record Marks(boolean rings, boolean labels, boolean residuals) {
  private static final Color WHITE = new Color(255, 255, 255);
  private static final Color ARROW = new Color(255, 110, 230);
  private static final double RING_GROWTH = 1.08;
  private static final double MOST_CORNERS = 20;
  private static final int LETTER_WIDTH = 8;
  private static final int LINE_HEIGHT = 24;

  static Color colour(RigCalibration.Status status) {
    return switch (status) {
      case INLIER -> new Color(0, 200, 115);
      case OUTLIER -> new Color(255, 80, 60);
      case UNDECODED -> new Color(60, 160, 233);
      case UNLABELLED -> new Color(255, 210, 0);
    };
  }

  /** The strokes that tell a status inside its ring. */
  static void strokes(Pen pen, RigCalibration.Status status, Point2 middle, double radius) {
    Point2 arm =
        new Point2(0.65 * radius, status == RigCalibration.Status.UNLABELLED ? 0 : -0.65 * radius);
    if (status == RigCalibration.Status.OUTLIER) {
      pen.cross(middle, arm);
    } else if (status != RigCalibration.Status.INLIER) {
      pen.line(middle.minus(arm), middle.plus(arm));
    }
  }

  /** The miss that an arrow as long as a blob's radius stands for. */
  static double typicalMissPx(List<RayRow> rows) {
    return Math.max(
        1e-9,
        Statistics.median(
            rows.stream()
                .flatMap(row -> row.missPx().stream())
                .mapToDouble(Point2::length)
                .toArray()));
  }

  void draw(Pen pen, Viewport view, Rectangle area, List<RayRow> rows, int selected) {
    List<Rectangle> taken = new ArrayList<>();
    double typicalPx = residuals ? typicalMissPx(rows) : 1;
    for (RayRow row : rows) {
      Spot spot = row.blob().spot();
      Point2 middle = view.toScreen(spot.middleScanPx());
      double radius = view.scale() * Math.sqrt(spot.areaSamples() / Math.PI);
      if (Math.abs(middle.x() - area.width / 2.0) > area.width / 2.0 + 3 * radius
          || Math.abs(middle.y() - area.height / 2.0) > area.height / 2.0 + 3 * radius) {
        continue;
      }
      if (rings) {
        RigCalibration.Status status =
            row.unwanted() ? RigCalibration.Status.OUTLIER : row.status();
        pen.in(colour(status), radius > 14 ? 2 : 1).ring(ring(view, spot, middle, radius));
        strokes(pen, status, middle, radius);
      }
      if (residuals) {
        row.missPx()
            .ifPresent(
                miss ->
                    pen.in(ARROW, 2)
                        .arrow(
                            middle,
                            middle.plus(
                                miss.times(
                                    radius
                                        * Math.min(
                                            1 / typicalPx, 4 / Math.max(1e-9, miss.length()))))));
      }
      if (labels) {
        row.hole()
            .ifPresent(
                hole ->
                    label(
                        pen, hole.toString(), middle.plus(new Point2(0, 1.3 * radius + 6)), taken));
      }
      if (row.index() == selected) {
        pen.in(WHITE, 2).circle(middle, 1.45 * radius + 4);
      }
    }
  }

  /** A label that would touch an earlier one is left out, until zooming makes room. */
  private static void label(Pen pen, String text, Point2 centre, List<Rectangle> taken) {
    int width = LETTER_WIDTH * (text.length() + 1);
    Rectangle box =
        new Rectangle((int) centre.x() - width / 2, (int) centre.y(), width, LINE_HEIGHT);
    if (taken.stream().anyMatch(box::intersects)) {
      return;
    }
    taken.add(box);
    pen.in(Theme.STAGE, 1).words(text, centre.plus(new Point2(1, 1)));
    pen.in(WHITE, 1).words(text, centre);
  }

  /** A small ring needs few corners, and hundreds of them are drawn at each repaint. */
  private static List<Point2> ring(Viewport view, Spot spot, Point2 middle, double radius) {
    List<Point2> outline = spot.outlineScanPx();
    int stride = (int) Math.max(1, outline.size() / Math.max(MOST_CORNERS, radius));
    return IntStream.iterate(0, i -> i < outline.size(), i -> i + stride)
        .mapToObj(i -> middle.plus(view.toScreen(outline.get(i)).minus(middle).times(RING_GROWTH)))
        .toList();
  }
}
