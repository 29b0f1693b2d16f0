package org.chiefray.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/**
 * How far light misses when a projector with one lens is driven as if it had another, after the
 * pose that hides the difference best.
 *
 * <p>The targets fill the image between two planes across the axis. Depth matters: on a single
 * plane, a pose makes up for any error in the principal point or in the common focal length.
 */
public final class Disagreement {
  /** The depth of a typical object, as a share of its distance. */
  public static final double USUAL_DEPTH_SHARE = 0.2;

  private static final int COLUMNS = 12;
  private static final int ROWS = 9;

  private final Intrinsics actual;
  private final Intrinsics assumed;
  private final PanelSize panel;
  private final List<Double> layersMm;
  private final Pose pose;
  private final List<Miss> cells;
  private final List<Miss> border;

  /**
   * The miss at one target.
   *
   * @param offsetPx the pixel that is used, minus the one that would light the target
   * @param lengthMm from the target to where the light meets the target's plane
   */
  public record Miss(Point2 offsetPx, double lengthMm) {
    public double lengthPx() {
      return offsetPx.length();
    }
  }

  private Disagreement(
      Intrinsics actual, Intrinsics assumed, PanelSize panel, List<Double> layersMm) {
    this.actual = actual;
    this.assumed = assumed;
    this.panel = panel;
    this.layersMm = layersMm;
    List<Point2> middles =
        IntStream.range(0, COLUMNS * ROWS)
            .mapToObj(i -> pixel(i % COLUMNS + 0.5, Math.floorDiv(i, COLUMNS) + 0.5))
            .toList();
    pose = bestPose(middles);
    cells = misses(middles);
    border =
        misses(
            IntStream.range(0, 9)
                .mapToObj(i -> pixel(i % 3 * COLUMNS / 2.0, Math.floorDiv(i, 3) * ROWS / 2.0))
                .toList());
  }

  /** For an object of the usual depth. */
  public static Disagreement of(
      Intrinsics actual, Intrinsics assumed, PanelSize panel, double distanceMm) {
    return of(actual, assumed, panel, distanceMm, USUAL_DEPTH_SHARE * distanceMm);
  }

  /**
   * Fits the pose.
   *
   * @param distanceMm along the axis, to the middle of the object
   * @param depthMm from the object's front to its back; zero for a flat screen
   */
  public static Disagreement of(
      Intrinsics actual, Intrinsics assumed, PanelSize panel, double distanceMm, double depthMm) {
    if (!(distanceMm > 0
        && depthMm >= 0
        && depthMm < 2 * distanceMm
        && Double.isFinite(distanceMm))) {
      throw new ChiefrayException(
          "An object "
              + depthMm
              + " mm deep at "
              + distanceMm
              + " mm is not in front of the projector.",
          "Give a distance above zero, and a depth from zero to less than twice the distance.");
    }
    return new Disagreement(
        actual,
        assumed,
        panel,
        depthMm == 0
            ? List.of(distanceMm)
            : List.of(distanceMm - depthMm / 2, distanceMm, distanceMm + depthMm / 2));
  }

  /** From the actual projector's frame to the assumed one's. */
  public Pose pose() {
    return pose;
  }

  /** The root mean square over the image and over the object's front, middle and back. */
  public double rmsPx() {
    return Statistics.rms(cells.stream().mapToDouble(Miss::lengthPx).toArray());
  }

  /** The same on the object. */
  public double rmsMm() {
    return Statistics.rms(cells.stream().mapToDouble(Miss::lengthMm).toArray());
  }

  /** The largest miss, the image's corners included. */
  public double maxPx() {
    return largest(Miss::lengthPx);
  }

  /** The same on the object. */
  public double maxMm() {
    return largest(Miss::lengthMm);
  }

  /** The distances of the object's front, middle and back; only one for a flat screen. */
  public List<Double> layersMm() {
    return layersMm;
  }

  /** The miss at the target that a pixel lights at a distance along the axis. */
  public Miss at(Point2 projectorPx, double distanceMm) {
    Point2 slope = Slopes.of(actual, projectorPx);
    Point2 usedPx = assumed.project(pose.apply(target(slope, distanceMm)));
    // Not the pixel itself, which no ray may reach if the distortion folds the image over.
    return new Miss(
        usedPx.minus(actual.pixelOf(slope)),
        distanceMm * Slopes.of(actual, usedPx).distanceTo(slope));
  }

  private Pose bestPose(List<Point2> pixels) {
    List<Point3> targetsMm = new ArrayList<>();
    List<Point2> targetsPx = new ArrayList<>();
    for (Point2 pixel : pixels) {
      Point2 slope = Slopes.of(actual, pixel);
      for (double distanceMm : layersMm) {
        targetsMm.add(target(slope, distanceMm));
        targetsPx.add(actual.pixelOf(slope));
      }
    }
    PoseReprojection problem = new PoseReprojection(assumed, targetsMm, targetsPx, Poses.IDENTITY);
    return problem
        .minimise()
        .map(problem::poseAt)
        .orElseThrow(
            () ->
                new ChiefrayException(
                    "No pose brings the two calibrations together.",
                    "Check that both are of the same projector."));
  }

  private List<Miss> misses(List<Point2> pixels) {
    return pixels.stream()
        .flatMap(pixel -> layersMm.stream().map(distanceMm -> at(pixel, distanceMm)))
        .toList();
  }

  private double largest(ToDoubleFunction<Miss> size) {
    return Stream.concat(cells.stream(), border.stream()).mapToDouble(size).max().orElse(0);
  }

  private Point2 pixel(double column, double row) {
    return new Point2(column * panel.width() / COLUMNS - 0.5, row * panel.height() / ROWS - 0.5);
  }

  private static Point3 target(Point2 slope, double distanceMm) {
    return new Point3(slope.x(), slope.y(), 1).times(distanceMm);
  }
}
