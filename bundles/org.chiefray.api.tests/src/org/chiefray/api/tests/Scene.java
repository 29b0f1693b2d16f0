package org.chiefray.api.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiefray.api.Distortion;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Hit;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;

/** Made-up point sets with a known lens, for the contracts of solvers and outlier strategies. */
public record Scene(Intrinsics lens, DistortionModel model) {
  private static final Point3 X = new Point3(1, 0, 0);
  private static final Point3 Y = new Point3(0, 1, 0);
  private static final Point3 Z = new Point3(0, 0, 1);

  public static final PanelSize PANEL = new PanelSize(800, 600);
  public static final Scene PLAIN = withCentre(404, 740);
  public static final Scene DISTORTED =
      new Scene(
          new Intrinsics(1400, 1410, 404, 640, new Distortion(-0.1, 0.05, 0, 0, 0)),
          DistortionModel.K1K2);

  public static Scene withCentre(double cx, double cy) {
    return new Scene(new Intrinsics(1400, 1410, cx, cy, Distortion.NONE), DistortionModel.NONE);
  }

  /** A plane that is rolled, then pitched, then yawed. A yaw near 180 degrees mirrors it. */
  public static Pose plane(double yawDeg, double pitchDeg, double rollDeg, double distanceMm) {
    UnaryOperator<Point3> turn =
        axis -> turned(turned(turned(axis, Z, rollDeg), X, pitchDeg), Y, yawDeg);
    return new Pose(turn.apply(X), turn.apply(Y), turn.apply(Z), Z.times(distanceMm));
  }

  private static Point3 turned(Point3 vector, Point3 axis, double angleDeg) {
    Point3 along = axis.times(axis.dot(vector));
    double angle = Math.toRadians(angleDeg);
    return along
        .plus(vector.minus(along).times(Math.cos(angle)))
        .plus(axis.cross(vector).times(Math.sin(angle)));
  }

  /** By repeated correction, which settles for any distortion that a projector has. */
  private Point2 slopeOf(Point2 pixel) {
    Point2 slope = new Point2(0, 0);
    for (int step = 0; step < 200; step++) {
      Point2 miss = pixel.minus(lens.pixelOf(slope));
      if (miss.length() < 1e-10) {
        return slope;
      }
      slope = slope.plus(new Point2(miss.x() / lens.fx(), miss.y() / lens.fy()));
    }
    throw new IllegalArgumentException("No ray of " + lens + " comes from " + pixel);
  }

  /** Two masks and a mirrored scanner: 300 observations of two hits each. */
  public Problem rig(double noisePx) {
    return rig(plane(20, 0, 0, 250), plane(-20, 0, 0, 250), plane(180, 35, 0, 450), noisePx);
  }

  public Problem rig(Pose left, Pose right, Pose scanner, double noisePx) {
    Random random = new Random(1);
    List<Observation> observations = new ArrayList<>();
    for (Point2 pixel : grid(20, 15)) {
      Hit hole =
          pixel.x() < 400
              ? hit(0, left, pixel, noisePx, random)
              : hit(1, right, pixel, noisePx, random);
      observations.add(
          new Observation(
              pixel, List.of(hole, hit(2, scanner, pixel, noisePx, random)), Optional.empty()));
    }
    return new Problem(
        PANEL, List.of("mask 0", "mask 1", "scanner"), observations, model, Set.of());
  }

  /** A board in several poses: 48 observations of one hit for each. */
  public Problem boards(List<Pose> poses, double noisePx, long seed) {
    Random random = new Random(seed);
    List<Observation> observations = new ArrayList<>();
    for (int view = 0; view < poses.size(); view++) {
      for (Point2 pixel : grid(8, 6)) {
        observations.add(
            new Observation(
                pixel,
                List.of(hit(view, poses.get(view), pixel, noisePx, random)),
                Optional.empty()));
      }
    }
    List<String> names = IntStream.range(0, poses.size()).mapToObj(view -> "view " + view).toList();
    return new Problem(PANEL, names, observations, model, Set.of());
  }

  /** The problem with each observation's pixel moved by an offset for its index. */
  public static Problem moved(Problem problem, IntFunction<Point2> offsetPx) {
    List<Observation> moved = new ArrayList<>();
    for (Observation one : problem.observations()) {
      moved.add(
          new Observation(
              one.projectorPx().plus(offsetPx.apply(moved.size())), one.hits(), one.beam()));
    }
    return with(problem, moved);
  }

  public static Problem with(Problem problem, List<Observation> observations) {
    return new Problem(
        problem.panel(), problem.planes(), observations, problem.distortion(), problem.excluded());
  }

  public static Point2 noise(Random random, double sigma) {
    return new Point2(random.nextGaussian(), random.nextGaussian()).times(sigma);
  }

  /** The largest difference in a focal length or a coordinate of the principal point. */
  public static double differencePx(Intrinsics a, Intrinsics b) {
    return DoubleStream.of(a.fx() - b.fx(), a.fy() - b.fy(), a.cx() - b.cx(), a.cy() - b.cy())
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  private static List<Point2> grid(int columns, int rows) {
    return IntStream.range(0, columns * rows)
        .mapToObj(
            i -> new Point2((i % columns + 0.5) * 800 / columns, (i / columns + 0.5) * 600 / rows))
        .toList();
  }

  private Hit hit(int index, Pose plane, Point2 pixel, double noisePx, Random random) {
    Point2 slope = slopeOf(pixel.plus(noise(random, noisePx)));
    Point3 ray = new Point3(slope.x(), slope.y(), 1);
    Point3 offset =
        ray.times(plane.zAxis().dot(plane.originMm()) / plane.zAxis().dot(ray))
            .minus(plane.originMm());
    return new Hit(index, new Point2(offset.dot(plane.xAxis()), offset.dot(plane.yAxis())));
  }
}
