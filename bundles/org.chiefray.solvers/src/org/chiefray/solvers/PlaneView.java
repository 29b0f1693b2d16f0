package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Hit;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.PoseBlock;
import org.chiefray.geometry.Statistics;

/**
 * The points of one plane that are in use. They are centred, so that a far-off origin does not tie
 * the plane's rotation to its place.
 *
 * @param toPanel from the centred points to their pixels
 */
record PlaneView(
    Point2 centreMm, List<Point2> centredMm, List<Point2> projectorPx, Homography toPanel) {
  /** Bounds the normal equations, which grow with the square of this. */
  private static final int MAX_PLANES = 500;

  private static final int MIN_POINTS = 4;

  /** With fewer equations to spare, the residuals say nothing about the noise. */
  private static final int MIN_SPARE_EQUATIONS = 6;

  private static final double MIN_WIDTH_PER_LENGTH = 0.01;

  /**
   * One view for each plane.
   *
   * @throws ChiefrayException if planes or points are too few, or a plane's points are in line
   */
  static List<PlaneView> of(Problem problem) {
    checkPlaneCount(problem.planes());
    List<List<Point2>> planeMm = new ArrayList<>();
    List<List<Point2>> projectorPx = new ArrayList<>();
    for (int plane = 0; plane < problem.planes().size(); plane++) {
      planeMm.add(new ArrayList<>());
      projectorPx.add(new ArrayList<>());
    }
    for (Observation observation : problem.used()) {
      for (Hit hit : observation.hits()) {
        planeMm.get(hit.plane()).add(hit.planeMm());
        projectorPx.get(hit.plane()).add(observation.projectorPx());
      }
    }
    List<PlaneView> views =
        IntStream.range(0, planeMm.size())
            .mapToObj(i -> of(problem.planes().get(i), planeMm.get(i), projectorPx.get(i)))
            .toList();
    int points = planeMm.stream().mapToInt(List::size).sum();
    if (points < pointsNeeded(problem)) {
      throw new ChiefrayException(
          "There are too few points: "
              + points
              + ", where this fit needs "
              + pointsNeeded(problem)
              + ".",
          "Add points to " + Wording.list(problem.planes()) + ", or fit fewer distortion terms.");
    }
    return views;
  }

  /** The fewest points, over all planes together. */
  private static int pointsNeeded(Problem problem) {
    int unknowns =
        IntrinsicsBlock.size(problem.distortion()) + PoseBlock.SIZE * problem.planes().size();
    return (unknowns + MIN_SPARE_EQUATIONS + 1) / 2;
  }

  /** The pose of the plane's own frame, given that of the centred points. */
  Pose uncentred(Pose centred) {
    return new Pose(
        centred.xAxis(), centred.yAxis(), centred.zAxis(), centred.apply(centreMm.times(-1)));
  }

  private static void checkPlaneCount(List<String> planes) {
    if (planes.size() < 2) {
      throw new ChiefrayException(
          "There are too few planes: "
              + (planes.isEmpty() ? "none" : "only " + Wording.list(planes))
              + ".",
          "Give at least two, better three, tilted in different directions.");
    }
    if (planes.size() > MAX_PLANES) {
      throw new ChiefrayException(
          "There are " + planes.size() + " planes, and the limit is " + MAX_PLANES + ".",
          "Keep the views whose tilts differ most; a few dozen are enough.");
    }
  }

  private static PlaneView of(String plane, List<Point2> planeMm, List<Point2> projectorPx) {
    String name = Wording.list(List.of(plane));
    if (planeMm.size() < MIN_POINTS) {
      throw new ChiefrayException(
          "There are too few points on " + name + ": " + planeMm.size() + ".",
          "Give each plane at least " + MIN_POINTS + ", spread over its area.");
    }
    if (Stream.concat(planeMm.stream(), projectorPx.stream())
        .anyMatch(p -> !Double.isFinite(p.length()))) {
      throw new ChiefrayException(
          "A point on " + name + " has a coordinate that is not a finite number.",
          "Correct or remove that point.");
    }
    Point2 centreMm = Statistics.centroid(planeMm);
    List<Point2> centredMm = planeMm.stream().map(point -> point.minus(centreMm)).toList();
    Optional<Homography> toPanel = Homography.fit(centredMm, projectorPx);
    if (toPanel.isEmpty() || isThin(planeMm) || isThin(projectorPx)) {
      throw new ChiefrayException(
          "The points on " + name + " lie on one line, or nearly.",
          "Spread them over several rows and columns, and do not turn the plane edge-on.");
    }
    return new PlaneView(centreMm, centredMm, List.copyOf(projectorPx), toPanel.get());
  }

  /** Whether points are spread widely enough for {@link #of(Problem)}. */
  static boolean areSpread(List<Point2> planeMm, List<Point2> projectorPx) {
    return Homography.fit(planeMm, projectorPx).isPresent()
        && !isThin(planeMm)
        && !isThin(projectorPx);
  }

  private static boolean isThin(List<Point2> points) {
    Point2 centre = Statistics.centroid(points);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Point2 point : points) {
      Point2 offset = point.minus(centre);
      xx += offset.x() * offset.x();
      xy += offset.x() * offset.y();
      yy += offset.y() * offset.y();
    }
    return xx * yy - xy * xy <= Math.pow(MIN_WIDTH_PER_LENGTH * (xx + yy), 2);
  }
}
