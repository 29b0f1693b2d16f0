package org.chiefray.ui.widgets;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** Draws lines and words at points of the plane. */
public record Pen(GC gc) {
  /** Far outside any screen, and within what the systems draw correctly. */
  private static final int LIMIT = 20_000;

  /** Smooth lines. */
  public Pen {
    gc.setAntialias(SWT.ON);
  }

  /** Sets the colour and the width of what follows. */
  public Pen in(Color colour, int width) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
    return this;
  }

  public void line(Point2 from, Point2 to) {
    gc.drawPolyline(flat(List.of(from, to)));
  }

  public void ring(List<Point2> corners) {
    gc.drawPolygon(flat(corners));
  }

  /** Fills a polygon with the line's colour, at an opacity up to 255. */
  public void fill(List<Point2> corners, int opacity) {
    gc.setBackground(gc.getForeground());
    gc.setAlpha(opacity);
    gc.fillPolygon(flat(corners));
    gc.setAlpha(255);
  }

  public void circle(Point2 centre, double radius) {
    int side = whole(2 * radius);
    gc.drawOval(whole(centre.x() - radius), whole(centre.y() - radius), side, side);
  }

  /** Two strokes through a point, one along the arm and one across it. */
  public void cross(Point2 centre, Point2 arm) {
    Point2 across = new Point2(-arm.y(), arm.x());
    line(centre.minus(arm), centre.plus(arm));
    line(centre.minus(across), centre.plus(across));
  }

  public void arrow(Point2 from, Point2 to) {
    line(from, to);
    double length = from.distanceTo(to);
    if (length > 6) {
      Point2 back = from.minus(to).times(5 / length);
      Point2 side = new Point2(-back.y(), back.x()).times(0.5);
      gc.drawPolyline(flat(List.of(to.plus(back).plus(side), to, to.plus(back).minus(side))));
    }
  }

  /** Words centred on a point. */
  public void words(String text, Point2 centre) {
    Point size = gc.stringExtent(text);
    gc.drawString(text, whole(centre.x() - size.x / 2.0), whole(centre.y() - size.y / 2.0), true);
  }

  private static int[] flat(List<Point2> points) {
    return points.stream()
        .flatMapToInt(point -> IntStream.of(whole(point.x()), whole(point.y())))
        .toArray();
  }

  private static int whole(double place) {
    return (int) Math.round(Math.max(-LIMIT, Math.min(LIMIT, place)));
  }
}
