package org.chiefray.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/**
 * Finds the poses at which known points fit their pixels locally best. It starts from all 24 turns
 * of a cube, so flat and solid sets need no separate formulas, and rival poses show up.
 */
final class PoseSearch {
  private static final int MOST_SEARCH_POINTS = 24;
  private static final double SAME_POSE_DEGREES = 0.05;

  /** A local minimum, for points whose centre is the origin. */
  record Candidate(Pose pose, NormalEquations equations) {
    double squaresPx() {
      return equations.sumOfSquares();
    }
  }

  private PoseSearch() {}

  /** The minima with every point in front of the lens, best first. */
  static List<Candidate> minima(Intrinsics lens, List<Point3> centredMm, List<Point2> projectorPx) {
    List<Integer> chosen = farApart(centredMm);
    List<Point3> few = chosen.stream().map(centredMm::get).toList();
    List<Point3> directions =
        chosen.stream()
            .map(i -> Slopes.of(lens, projectorPx.get(i)))
            .map(slope -> unit(new Point3(slope.x(), slope.y(), 1)))
            .toList();
    Spread body = Spread.of(few);
    Spread fan = Spread.of(directions);
    Point3 originMm = unit(fan.centreMm()).times(body.radiusMm() / fan.radiusMm());
    List<Pose> rough = new ArrayList<>();
    for (Pose start : cubeTurns(originMm)) {
      new Bearings(few, directions, start).bestPose().ifPresent(pose -> addIfNew(rough, pose));
    }
    for (Pose pose : List.copyOf(rough)) {
      new Bearings(few, directions, tiltedBack(pose, body.normal()))
          .bestPose()
          .ifPresent(twin -> addIfNew(rough, twin));
    }
    List<Candidate> minima = new ArrayList<>();
    for (Pose start : rough) {
      PoseReprojection problem = new PoseReprojection(lens, centredMm, projectorPx, start);
      problem
          .minimise()
          .map(minimum -> new Candidate(problem.poseAt(minimum), minimum.equations()))
          .filter(found -> centredMm.stream().allMatch(point -> found.pose().apply(point).z() > 0))
          .ifPresent(minima::add);
    }
    minima.sort(Comparator.comparingDouble(Candidate::squaresPx));
    return minima;
  }

  /** Each next point is the farthest from those before, so a few keep the shape of all. */
  private static List<Integer> farApart(List<Point3> points) {
    double[] gaps = new double[points.size()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    List<Integer> chosen = new ArrayList<>();
    int next = 0;
    while (chosen.size() < MOST_SEARCH_POINTS && gaps[next] > 0) {
      chosen.add(next);
      Point3 taken = points.get(next);
      Arrays.setAll(gaps, i -> Math.min(gaps[i], points.get(i).minus(taken).length()));
      for (int i = 0; i < gaps.length; i++) {
        next = gaps[i] > gaps[next] ? i : next;
      }
    }
    return chosen;
  }

  private static List<Pose> cubeTurns(Point3 originMm) {
    List<Point3> faces =
        IntStream.range(0, 6).mapToObj(i -> Rotations.unit(i % 3).times(i < 3 ? 1 : -1)).toList();
    return faces.stream()
        .flatMap(
            x ->
                faces.stream()
                    .filter(y -> x.dot(y) == 0)
                    .map(y -> new Pose(x, y, x.cross(y), originMm)))
        .toList();
  }

  /** A flat set looks much the same when it leans the other way across the line of sight. */
  private static Pose tiltedBack(Pose pose, Point3 normal) {
    Point3 sight = unit(pose.originMm());
    Point3 facing = Poses.turn(pose, normal);
    Point3 axis = facing.cross(sight);
    double angle = Math.atan2(axis.length(), facing.dot(sight));
    return axis.length() == 0
        ? pose
        : Rotations.turned(pose, unit(axis).times(2 * angle), pose.originMm());
  }

  private static void addIfNew(List<Pose> poses, Pose pose) {
    if (poses.stream().noneMatch(known -> Poses.degreesBetween(known, pose) < SAME_POSE_DEGREES)) {
      poses.add(pose);
    }
  }

  private static Point3 unit(Point3 vector) {
    return vector.times(1 / vector.length());
  }
}
