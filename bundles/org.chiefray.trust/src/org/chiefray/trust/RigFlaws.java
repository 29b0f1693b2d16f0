package org.chiefray.trust;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.chiefray.api.Hit;
import org.chiefray.api.Lens;
import org.chiefray.api.Point2;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.api.Solution;

/**
 * The flaws that masks and a scanner may have. Curved ones are Legendre terms over the lit area.
 */
final class RigFlaws {
  private static final Point2 STILL = new Point2(0, 0);

  /** Each further order of a smooth error is taken to be this much smaller. */
  private static final double DECAY = 0.35;

  /** Stands in for the lit area's half width where the surface has no known unit. */
  private static final double TYPICAL_HALF_MM = 100;

  private final List<Flaw> flaws = new ArrayList<>();

  /** The box around one plane's points. */
  private record Area(int plane, Point2 middle, Point2 half) {
    static Area of(int plane, Problem problem) {
      List<Point2> points =
          problem.used().stream()
              .flatMap(one -> one.hits().stream())
              .filter(hit -> hit.plane() == plane)
              .map(Hit::planeMm)
              .toList();
      DoubleSummaryStatistics xs = points.stream().mapToDouble(Point2::x).summaryStatistics();
      DoubleSummaryStatistics ys = points.stream().mapToDouble(Point2::y).summaryStatistics();
      Point2 low = new Point2(xs.getMin(), ys.getMin());
      Point2 half = new Point2(xs.getMax(), ys.getMax()).minus(low).times(0.5);
      return new Area(plane, low.plus(half), half);
    }

    double term(int orderX, int orderY, Point2 place) {
      return legendre(orderX, (place.x() - middle.x()) / half.x())
          * legendre(orderY, (place.y() - middle.y()) / half.y());
    }

    Function<Hit, Point2> only(UnaryOperator<Point2> shape) {
      return hit -> hit.plane() == plane ? shape.apply(hit.planeMm()) : STILL;
    }
  }

  private RigFlaws() {}

  /** The problem's last plane is the surface, and the others are masks. */
  static List<Flaw> of(Problem problem, Solution solution, Tolerances tolerances) {
    RigFlaws all = new RigFlaws();
    int surface = problem.planes().size() - 1;
    Area glass = Area.of(surface, problem);
    all.addSurface(
        glass,
        solution.lens().map(Lens::surfaceScale).orElse(TYPICAL_HALF_MM / glass.half.x()),
        tolerances);
    // One cutter made all masks, but each may lie face up or down, which flips its skew.
    all.add(
        Source.CUTTER,
        tolerances.cutter(),
        hit ->
            hit.plane() == surface
                ? STILL
                : new Point2(-hit.planeMm().x(), hit.planeMm().y()).times(0.5));
    for (int mask = 0; mask < surface; mask++) {
      all.addMask(Area.of(mask, problem), solution.planePoses().get(mask), tolerances);
    }
    return List.copyOf(all.flaws);
  }

  private void addSurface(Area glass, double mmPerUnit, Tolerances tolerances) {
    add(
        Source.STRETCH,
        tolerances.stretch(),
        glass.only(at -> new Point2(0, at.y() - glass.middle.y())));
    add(
        Source.SHEAR,
        tolerances.shearRad(),
        glass.only(at -> new Point2(at.y() - glass.middle.y(), 0)));
    // Along both axes, since a scanner program may have turned the picture.
    for (int i = 2; i <= 5; i++) {
      int order = i;
      double toleranceMm = tolerances.unevennessMm() * Math.pow(DECAY, order - 2);
      add(
          Source.UNEVENNESS,
          toleranceMm,
          glass.only(at -> new Point2(glass.term(order, 0, at) / mmPerUnit, 0)));
      add(
          Source.UNEVENNESS,
          toleranceMm,
          glass.only(at -> new Point2(0, glass.term(0, order, at) / mmPerUnit)));
    }
  }

  private void addMask(Area lit, Pose pose, Tolerances tolerances) {
    add(Source.CUTTER, tolerances.cutter(), lit.only(at -> new Point2(at.y() - lit.middle.y(), 0)));
    // A hole that stands off the plane acts like one where its ray crosses the plane.
    Point2 footMm =
        new Point2(-pose.originMm().dot(pose.xAxis()), -pose.originMm().dot(pose.yAxis()));
    double heightMm = pose.originMm().dot(pose.zAxis());
    for (int order = 2; order <= 3; order++) {
      for (int i = 0; i <= order; i++) {
        int alongX = i;
        int alongY = order - i;
        add(
            Source.BOW,
            tolerances.bowMm() * Math.pow(DECAY, order - 2),
            lit.only(at -> at.minus(footMm).times(lit.term(alongX, alongY, at) / heightMm)));
      }
    }
  }

  private void add(Source source, double tolerance, Function<Hit, Point2> shape) {
    if (tolerance > 0) {
      flaws.add(new Flaw(source, tolerance, shape));
    }
  }

  private static double legendre(int order, double x) {
    double before = 0;
    double value = 1;
    for (int n = 0; n < order; n++) {
      double next = ((2 * n + 1) * x * value - n * before) / (n + 1);
      before = value;
      value = next;
    }
    return value;
  }
}
