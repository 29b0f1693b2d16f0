package org.chiefray.rig;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;

/**
 * One view on a page. Points are in the rig's millimetres, from the pupil; offsets and radii are in
 * the page's.
 *
 * @param shapes where it draws
 */
record PageView(List<Drawing.Shape> shapes, Point2 pupilOnPage, double scale) {
  private static final double TEXT_MM = 3.2;
  private static final double TICK_MM = 1;
  private static final int ARC_STEPS = 12;

  void stroke(Drawing.Pen pen, List<Point2> points, boolean closed) {
    shapes.add(new Drawing.Stroke(pen, points.stream().map(this::onPage).toList(), closed));
  }

  void pupil() {
    shapes.add(new Drawing.Ring(Drawing.Pen.PARTS, pupilOnPage, 2));
    label(pupilOnPage.plus(new Point2(-8, 7)), "pupil");
  }

  void name(Point2 part, Point2 offset, String name) {
    label(onPage(part).plus(offset), name);
  }

  /** The distance along the aim between two points, drawn so far below it. */
  void length(Point2 from, Point2 to, double below) {
    UnaryOperator<Point2> foot = point -> new Point2(onPage(point).x(), pupilOnPage.y() + below);
    dimension(from, to, foot);
    label(
        foot.apply(from.plus(to).times(0.5)).plus(new Point2(0, -1)),
        String.valueOf(Math.round(Math.abs(to.x() - from.x()))));
  }

  /** The distance across the aim, drawn so far right of the second point. */
  void height(Point2 from, Point2 to, double beside) {
    UnaryOperator<Point2> foot = point -> new Point2(onPage(to).x() + beside, onPage(point).y());
    dimension(from, to, foot);
    label(
        foot.apply(from.plus(to).times(0.5)).plus(new Point2(5, 1)),
        String.valueOf(Math.round(Math.abs(to.y() - from.y()))));
  }

  /** The angle between two directions, each counted clockwise from the aim. */
  void angle(Point2 vertex, double fromDegrees, double toDegrees, double radius) {
    Point2 centre = onPage(vertex);
    for (double side : new double[] {fromDegrees, toDegrees}) {
      line(centre, centre.plus(towards(side, radius + 2)));
    }
    shapes.add(
        new Drawing.Stroke(
            Drawing.Pen.NOTES,
            IntStream.rangeClosed(0, ARC_STEPS)
                .mapToObj(
                    i ->
                        centre.plus(
                            towards(
                                fromDegrees + (toDegrees - fromDegrees) * i / ARC_STEPS, radius)))
                .toList(),
            false));
    label(
        centre.plus(towards((fromDegrees + toDegrees) / 2, radius + 6)).plus(new Point2(0, 1)),
        Drawing.digits(Math.round(10 * Math.abs(toDegrees - fromDegrees)) / 10.0) + "\u00B0");
  }

  private void dimension(Point2 from, Point2 to, UnaryOperator<Point2> foot) {
    line(foot.apply(from), foot.apply(to));
    Point2 tick = new Point2(TICK_MM, -TICK_MM);
    for (Point2 end : List.of(from, to)) {
      line(onPage(end), foot.apply(end));
      line(foot.apply(end).minus(tick), foot.apply(end).plus(tick));
    }
  }

  private void line(Point2 from, Point2 to) {
    shapes.add(new Drawing.Stroke(Drawing.Pen.NOTES, List.of(from, to), false));
  }

  private void label(Point2 place, String text) {
    shapes.add(new Drawing.Label(Drawing.Pen.NOTES, place, text, TEXT_MM, true));
  }

  private Point2 onPage(Point2 point) {
    return pupilOnPage.plus(point.times(1 / scale));
  }

  private static Point2 towards(double degrees, double length) {
    return new Point2(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)))
        .times(length);
  }
}
