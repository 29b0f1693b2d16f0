package org.chiefray.geometry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/**
 * The pose of a world, from four or more of its points, flat or not, and the pixels that light
 * them.
 *
 * @param pose X_projector = R X_world + t
 * @param errorsPx model minus measurement, for each point
 * @param turnStdDegrees the deviation of the rotation, from the pixels' errors alone
 * @param positionStdMm the same for the projector's place in the world
 */
public record PoseFromPoints(
    Pose pose, List<Point2> errorsPx, double turnStdDegrees, double positionStdMm) {
  /** The deviation of a pixel coordinate that was rounded to a whole number. */
  public static final double WHOLE_PIXEL_ACCURACY_PX = 0.3;

  private static final int LEAST_POINTS = 4;
  private static final double MOST_TURN_STD_DEGREES = 5;
  private static final double RIVAL_DEVIATIONS = 3;
  private static final double MOST_MISS_SHARE = 0.1;
  private static final String SPREAD_OUT =
      "Add points that are spread over the image, some nearer and some farther.";

  /** Copies the list. */
  public PoseFromPoints {
    errorsPx = List.copyOf(errorsPx);
  }

  /** As below, for pixels that are right to the nearest whole one. */
  public static PoseFromPoints fit(
      Intrinsics lens, List<Point3> worldMm, List<Point2> projectorPx) {
    return fit(lens, worldMm, projectorPx, WHOLE_PIXEL_ACCURACY_PX);
  }

  /**
   * Minimises the misses on the panel.
   *
   * @param accuracyPx the deviation of a pixel coordinate; the misses count instead if they are
   *     larger
   * @throws ChiefrayException if the points fit no pose, or more than one
   */
  public static PoseFromPoints fit(
      Intrinsics lens, List<Point3> worldMm, List<Point2> projectorPx, double accuracyPx) {
    Spread body = checkedSpread(worldMm);
    List<Point3> centredMm = worldMm.stream().map(point -> point.minus(body.centreMm())).toList();
    Point2 middlePx = Statistics.centroid(projectorPx);
    double reachPx =
        Statistics.rms(projectorPx.stream().mapToDouble(middlePx::distanceTo).toArray());
    if (reachPx < RIVAL_DEVIATIONS * accuracyPx) {
      throw new ChiefrayException(
          "All the points have nearly the same pixel.", "Give u and v in pixels. " + SPREAD_OUT);
    }
    List<PoseSearch.Candidate> minima = PoseSearch.minima(lens, centredMm, projectorPx);
    double squaresPx = minima.isEmpty() ? Double.POSITIVE_INFINITY : minima.get(0).squaresPx();
    double sigmaPx =
        Math.max(accuracyPx, Math.sqrt(squaresPx / (2 * worldMm.size() - PoseBlock.SIZE)));
    if (sigmaPx > RIVAL_DEVIATIONS * accuracyPx) {
      refuseMirrored(lens, centredMm, projectorPx, squaresPx);
    }
    if (Math.sqrt(squaresPx / worldMm.size())
        > Math.max(MOST_MISS_SHARE * reachPx, RIVAL_DEVIATIONS * accuracyPx)) {
      throw new ChiefrayException(
          "No pose brings the points near their pixels.",
          "Check that each point is paired with its own pixel, and that the calibration is this projector's.");
    }
    Pose centred = minima.get(0).pose();
    List<Point2> errorsPx =
        IntStream.range(0, worldMm.size())
            .mapToObj(i -> lens.project(centred.apply(centredMm.get(i))).minus(projectorPx.get(i)))
            .toList();
    Pose pose =
        new Pose(
            centred.xAxis(),
            centred.yAxis(),
            centred.zAxis(),
            centred.apply(body.centreMm().times(-1)));
    double[] std = deviations(new PoseReprojection(lens, centredMm, projectorPx, centred));
    PoseFromPoints found =
        new PoseFromPoints(pose, errorsPx, Math.toDegrees(sigmaPx * std[0]), sigmaPx * std[1]);
    found.refuseDoubtful(minima, sigmaPx);
    return found;
  }

  /** The best pose near a given one, with no search for rivals. Empty if there is none. */
  public static Optional<Pose> nearest(
      Intrinsics lens, List<Point3> worldMm, List<Point2> projectorPx, Pose start) {
    PoseReprojection problem = new PoseReprojection(lens, worldMm, projectorPx, start);
    return problem.minimise().map(problem::poseAt);
  }

  /** The root mean square of the distances on the panel. */
  public double rmsPx() {
    return Statistics.rms(errorsPx.stream().mapToDouble(Point2::length).toArray());
  }

  /** The centre of the projector's lens, in the world. */
  public Point3 positionMm() {
    return Poses.inverse(pose).originMm();
  }

  private static Spread checkedSpread(List<Point3> worldMm) {
    // Adding zero makes -0 and 0 one value.
    long distinct = worldMm.stream().map(new Point3(0, 0, 0)::plus).distinct().count();
    if (distinct < LEAST_POINTS) {
      throw new ChiefrayException(
          "A pose needs four different points, and there "
              + (distinct == 1 ? "is " : "are ")
              + distinct
              + ".",
          SPREAD_OUT);
    }
    Spread body = Spread.of(worldMm);
    if (!(body.widthMm() > 1e-3 * body.lengthMm())) {
      throw new ChiefrayException(
          "The points lie on one line, so the projector could be anywhere around it.", SPREAD_OUT);
    }
    return body;
  }

  private static void refuseMirrored(
      Intrinsics lens, List<Point3> centredMm, List<Point2> projectorPx, double squaresPx) {
    List<Point3> mirrored = centredMm.stream().map(point -> point.times(-1)).toList();
    // Four points fit a mirror image by chance too often.
    if (mirrored.size() > LEAST_POINTS
        && PoseSearch.minima(lens, mirrored, projectorPx).stream()
            .anyMatch(other -> 25 * other.squaresPx() < squaresPx)) {
      throw new ChiefrayException(
          "The points fit their pixels only as a mirror image.",
          "Use right-handed coordinates (Unity's and Unreal's are not), count v from the top, and turn off rear projection.");
    }
  }

  /** Of the turn in radians and of the position, for a deviation of one pixel. */
  private static double[] deviations(PoseReprojection atMinimum) {
    double[] parameters = new double[PoseBlock.SIZE];
    PoseBlock.initialise(atMinimum.start(), parameters, 0);
    NormalEquations equations = new NormalEquations(PoseBlock.SIZE);
    Point3 origin = atMinimum.start().originMm();
    // About the lens and not the points' centre, so that the last three unknowns move the lens.
    atMinimum.evaluate(
        parameters,
        (residual, by) -> {
          Point3 lever = origin.cross(new Point3(by[3], by[4], by[5]));
          equations.add(
              new double[] {
                by[0] + lever.x(), by[1] + lever.y(), by[2] + lever.z(), by[3], by[4], by[5]
              },
              0,
              1);
        });
    return equations
        .covariance()
        .map(
            c ->
                new double[] {
                  Math.sqrt(c.get(0, 0) + c.get(1, 1) + c.get(2, 2)),
                  Math.sqrt(c.get(3, 3) + c.get(4, 4) + c.get(5, 5))
                })
        .orElse(new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY});
  }

  private void refuseDoubtful(List<PoseSearch.Candidate> minima, double sigmaPx) {
    if (!(turnStdDegrees <= MOST_TURN_STD_DEGREES)) {
      throw new ChiefrayException(
          String.format(
              Locale.ROOT,
              "With pixels good to %.2f px, the points leave the projector's direction uncertain by more than %.0f degrees.",
              sigmaPx,
              MOST_TURN_STD_DEGREES),
          SPREAD_OUT);
    }
    for (PoseSearch.Candidate rival : minima) {
      double degrees = Poses.degreesBetween(pose, rival.pose());
      if (degrees > Math.max(1, RIVAL_DEVIATIONS * turnStdDegrees)
          && rival.squaresPx() - minima.get(0).squaresPx()
              < Math.pow(RIVAL_DEVIATIONS * sigmaPx, 2)) {
        throw new ChiefrayException(
            String.format(
                Locale.ROOT,
                "The pose is ambiguous: two that are %.0f degrees apart both fit pixels good to %.2f px.",
                degrees,
                sigmaPx),
            SPREAD_OUT);
      }
    }
  }
}
