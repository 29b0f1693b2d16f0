package org.chiefray.ui.results;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Hit;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Statistics;
import org.chiefray.ui.widgets.Pen;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.rig.Surface;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Projector, masks and scanner as they were solved, to scale. A drag turns them. */
final class RigView {
  private record Plane(String name, List<Point3> cornersMm, List<Point3> hitsMm) {}

  private static final int MOST_RAYS = 24;
  private static final int MARGIN = 26;

  private final Canvas canvas;
  private final List<Plane> planes = new ArrayList<>();
  private final List<Point3> landingsMm = new ArrayList<>();
  private double yaw = 0.75;
  private double pitch = -0.2;
  private Point last = new Point(0, 0);

  RigView(Composite parent, Calibration fit, int height) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(canvas);
    for (int i = 0; i < fit.problem().planes().size(); i++) {
      // A plane in samples, from scans of unknown resolution, has no place among millimetres.
      if (fit.planeUnits().get(i).equals(Surface.MILLIMETRES)) {
        planes.add(plane(fit, i));
      }
    }
    List<Point3> farthest =
        planes.size() == fit.problem().planes().size()
            ? planes.get(planes.size() - 1).hitsMm()
            : planes.stream().flatMap(plane -> plane.hitsMm().stream()).toList();
    IntStream.iterate(0, i -> i < farthest.size(), i -> i + 1 + farthest.size() / MOST_RAYS)
        .mapToObj(farthest::get)
        .forEach(landingsMm::add);
    canvas.addListener(SWT.Paint, event -> paint(new Pen(event.gc)));
    canvas.addListener(SWT.MouseDown, event -> last = new Point(event.x, event.y));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            yaw += (event.x - last.x) / 150.0;
            pitch =
                Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch + (event.y - last.y) / 150.0));
            last = new Point(event.x, event.y);
            canvas.redraw();
          }
        });
  }

  /** How far each plane's lit part is from the lens. */
  String caption() {
    return Ui.capital(
            planes.stream()
                .map(
                    plane ->
                        Ui.format("%s at %.0f mm", plane.name(), middle(plane.hitsMm()).length()))
                .collect(Collectors.joining(", ")))
        + " from the lens. Drag to turn.";
  }

  private static Plane plane(Calibration fit, int index) {
    Pose pose = fit.solution().planePoses().get(index);
    List<Point2> hits =
        fit.problem().observations().stream()
            .flatMap(ray -> ray.hits().stream())
            .filter(hit -> hit.plane() == index)
            .map(Hit::planeMm)
            .toList();
    DoubleSummaryStatistics xs = hits.stream().mapToDouble(Point2::x).summaryStatistics();
    DoubleSummaryStatistics ys = hits.stream().mapToDouble(Point2::y).summaryStatistics();
    return new Plane(
        fit.problem().planes().get(index),
        Stream.of(
                new Point2(xs.getMin(), ys.getMin()),
                new Point2(xs.getMax(), ys.getMin()),
                new Point2(xs.getMax(), ys.getMax()),
                new Point2(xs.getMin(), ys.getMax()))
            .map(pose::apply)
            .toList(),
        hits.stream().map(pose::apply).toList());
  }

  private void paint(Pen pen) {
    double side = 0.06 * middle(landingsMm).length();
    List<Point3> box =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    new Point3((i & 1) * 2.6 - 1.3, (i >> 1 & 1) * 1.2 - 0.6, -2.0 * (i >> 2))
                        .times(side))
            .toList();
    Function<Point3, Point2> view =
        fitted(
            Stream.concat(
                    box.stream(), planes.stream().flatMap(plane -> plane.cornersMm().stream()))
                .toList());
    pen.in(Theme.rule(), 1);
    landingsMm.forEach(landing -> pen.line(view.apply(new Point3(0, 0, 0)), view.apply(landing)));
    pen.in(Theme.muted(), 1);
    for (int corner = 0; corner < box.size(); corner++) {
      for (int bit = 1; bit < box.size(); bit *= 2) {
        pen.line(view.apply(box.get(corner)), view.apply(box.get(corner | bit)));
      }
    }
    pen.in(Theme.ink(), 1)
        .words(
            "projector",
            new Point2(
                view.apply(middle(box)).x(),
                box.stream().map(view).mapToDouble(Point2::y).min().orElseThrow() - 11));
    for (int i = 0; i < planes.size(); i++) {
      Plane plane = planes.get(i);
      List<Point2> corners = plane.cornersMm().stream().map(view).toList();
      pen.in(plane.name().startsWith("mask") ? Theme.accent() : Theme.good(), 1).fill(corners, 45);
      pen.ring(corners);
      plane.hitsMm().forEach(hit -> pen.circle(view.apply(hit), 0.8));
      DoubleSummaryStatistics ys = corners.stream().mapToDouble(Point2::y).summaryStatistics();
      pen.words(
          plane.name(),
          new Point2(
              Statistics.centroid(corners).x(), i % 2 == 0 ? ys.getMin() - 11 : ys.getMax() + 11));
    }
  }

  /** A parallel view that holds all of some points. */
  private Function<Point3, Point2> fitted(List<Point3> points) {
    Function<Point3, Point2> turned =
        point -> {
          double depth = point.z() * Math.cos(yaw) - point.x() * Math.sin(yaw);
          return new Point2(
              point.x() * Math.cos(yaw) + point.z() * Math.sin(yaw),
              point.y() * Math.cos(pitch) - depth * Math.sin(pitch));
        };
    DoubleSummaryStatistics xs =
        points.stream().map(turned).mapToDouble(Point2::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        points.stream().map(turned).mapToDouble(Point2::y).summaryStatistics();
    Point size = canvas.getSize();
    double scale =
        Math.min(
            (size.x - 2 * MARGIN) / (xs.getMax() - xs.getMin()),
            (size.y - 2 * MARGIN) / (ys.getMax() - ys.getMin()));
    Point2 centre = new Point2(xs.getMin() + xs.getMax(), ys.getMin() + ys.getMax()).times(0.5);
    return turned.andThen(
        flat -> flat.minus(centre).times(scale).plus(new Point2(size.x, size.y).times(0.5)));
  }

  private static Point3 middle(List<Point3> points) {
    return points.stream().reduce(new Point3(0, 0, 0), Point3::plus).times(1.0 / points.size());
  }
}
