package org.chiefray.geometry.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Lens;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Solution;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.PoseBlock;

/**
 * A projector with a thin lens, at one set of parameters. A ray with slope s that leaves the lens
 * at l comes from the pixel of the slope s + l / z, where z is the distance in focus.
 *
 * <p>The parameters are the intrinsics; 1/z on the axis; its growth with the squared slope (field
 * curvature); the size of the surface's unit in the masks' unit; and a pose for each plane.
 */
public final class ThinLensModel {
  private static final int LENS_PARAMETERS = 3;

  /** A ray where it leaves the lens. */
  public record Exit(Point2 lensMm, Point2 slope) {
    public static Exit through(Point3 holeMm, Point3 landingMm) {
      Point3 along = landingMm.minus(holeMm);
      Point2 slope = new Point2(along.x() / along.z(), along.y() / along.z());
      return new Exit(new Point2(holeMm.x(), holeMm.y()).minus(slope.times(holeMm.z())), slope);
    }
  }

  private final IntrinsicsBlock lens;
  private final int focusIndex;
  private final double inverseFocus;
  private final double curvature;
  private final double scale;
  private final List<PoseBlock> planes;

  public ThinLensModel(DistortionModel distortion, List<Pose> startPoses, double[] parameters) {
    lens = new IntrinsicsBlock(distortion, parameters);
    focusIndex = IntrinsicsBlock.size(distortion);
    inverseFocus = parameters[focusIndex];
    curvature = parameters[focusIndex + 1];
    scale = parameters[focusIndex + 2];
    planes =
        IntStream.range(0, startPoses.size())
            .mapToObj(
                i ->
                    new PoseBlock(
                        startPoses.get(i),
                        parameters,
                        focusIndex + LENS_PARAMETERS + i * PoseBlock.SIZE))
            .toList();
  }

  /** The parameters of a lens with a flat field, and poses as they start. */
  public static double[] parameters(
      DistortionModel distortion,
      Intrinsics intrinsics,
      double inverseFocus,
      double scale,
      List<Pose> poses) {
    int focusIndex = IntrinsicsBlock.size(distortion);
    double[] parameters = new double[focusIndex + LENS_PARAMETERS + poses.size() * PoseBlock.SIZE];
    IntrinsicsBlock.initialise(distortion, intrinsics, parameters);
    parameters[focusIndex] = inverseFocus;
    parameters[focusIndex + 2] = scale;
    for (int i = 0; i < poses.size(); i++) {
      PoseBlock.initialise(
          poses.get(i), parameters, focusIndex + LENS_PARAMETERS + i * PoseBlock.SIZE);
    }
    return parameters;
  }

  /**
   * The parameters, with all distortion terms, of a solution that has a lens. Its field is taken to
   * be flat.
   */
  public static double[] parameters(Solution solution) {
    Lens found = solution.lens().orElseThrow();
    return parameters(
        DistortionModel.FULL,
        solution.intrinsics(),
        found.inverseFocusPerMm(),
        found.surfaceScale(),
        posesInMaskUnits(solution));
  }

  /** The model at those parameters. */
  public static ThinLensModel of(Solution solution) {
    return new ThinLensModel(
        DistortionModel.FULL, posesInMaskUnits(solution), parameters(solution));
  }

  /** The poses of a solution that has a lens, and whose last plane is the surface. */
  public static List<Pose> posesInMaskUnits(Solution solution) {
    List<Pose> poses = new ArrayList<>(solution.planePoses());
    int last = poses.size() - 1;
    poses.set(last, scaled(poses.get(last), solution.lens().orElseThrow().surfaceScale()));
    return poses;
  }

  /** A pose whose plane is measured in a unit so many times smaller. */
  public static Pose scaled(Pose pose, double factor) {
    return new Pose(pose.xAxis(), pose.yAxis(), pose.zAxis(), pose.originMm().times(factor));
  }

  public Intrinsics intrinsics() {
    return lens.intrinsics();
  }

  public double inverseFocus() {
    return inverseFocus;
  }

  public double scale() {
    return scale;
  }

  /** The planes' poses, each in its own unit. */
  public List<Pose> poses(int surfacePlane) {
    return IntStream.range(0, planes.size())
        .mapToObj(i -> scaled(planes.get(i).pose(), i == surfacePlane ? 1 / scale : 1))
        .toList();
  }

  /** The ray from a blob's pinhole to a point of the surface. */
  public Exit exit(Observation blob, Point2 landing) {
    return Exit.through(holeMm(blob), landingMm(blob, landing));
  }

  /** Where the ray from a point of the lens through a blob's pinhole lands on the surface. */
  public Point2 landing(Observation blob, Point2 lensMm) {
    Pose surface = surface(blob).pose();
    Point3 from = new Point3(lensMm.x(), lensMm.y(), 0);
    Point3 along = holeMm(blob).minus(from);
    Point3 offset = from.minus(surface.originMm());
    Point3 inPlane =
        offset.minus(along.times(surface.zAxis().dot(offset) / surface.zAxis().dot(along)));
    return new Point2(inPlane.dot(surface.xAxis()), inPlane.dot(surface.yAxis())).times(1 / scale);
  }

  /** The pixel that lights a point of the surface through a blob's pinhole. */
  public Point2 pixel(Observation blob, Point2 landing) {
    return intrinsics().pixelOf(panelSlope(exit(blob, landing)));
  }

  /** Adds the derivative of {@code byPixel . pixel(blob, landing)} to a gradient. */
  void addPixelGradient(Observation blob, Point2 landing, Point2 byPixel, double[] gradient) {
    Point3 holeMm = holeMm(blob);
    Point3 landingMm = landingMm(blob, landing);
    Exit exit = Exit.through(holeMm, landingMm);
    Point2 slope = exit.slope();
    Point2 byPanelSlope = lens.addGradient(panelSlope(exit), byPixel, gradient);
    double byPower = dot(byPanelSlope, exit.lensMm());
    gradient[focusIndex] += byPower;
    gradient[focusIndex + 1] += byPower * dot(slope, slope);
    Point2 byLens = byPanelSlope.times(power(slope));
    Point2 bySlope =
        byPanelSlope.plus(slope.times(2 * curvature * byPower)).minus(byLens.times(holeMm.z()));
    Point3 byLanding = throughSlope(bySlope, slope, landingMm.z() - holeMm.z());
    mask(blob).addGradient(holeMm, throughSlope(byLens, slope, 1).minus(byLanding), gradient);
    addLandingGradient(blob, landing, byLanding, gradient);
  }

  /** The pixel whose ray from the lens's centre lands on a point of the surface, pinholes aside. */
  Point2 centralPixel(Observation blob, Point2 landing) {
    return intrinsics().project(landingMm(blob, landing));
  }

  /** Adds the derivative of {@code byPixel . centralPixel(blob, landing)} to a gradient. */
  void addCentralPixelGradient(
      Observation blob, Point2 landing, Point2 byPixel, double[] gradient) {
    Point3 landingMm = landingMm(blob, landing);
    Point2 slope = new Point2(landingMm.x(), landingMm.y()).times(1 / landingMm.z());
    addLandingGradient(
        blob,
        landing,
        throughSlope(lens.addGradient(slope, byPixel, gradient), slope, landingMm.z()),
        gradient);
  }

  private void addLandingGradient(
      Observation blob, Point2 landing, Point3 byLanding, double[] gradient) {
    Pose pose = surface(blob).pose();
    surface(blob).addGradient(landingMm(blob, landing), byLanding, gradient);
    gradient[focusIndex + 2] += byLanding.dot(pose.apply(landing).minus(pose.originMm()));
  }

  /** From a derivative by a direction's slope to one by the direction. */
  static Point3 throughSlope(Point2 bySlope, Point2 slope, double depth) {
    return new Point3(bySlope.x(), bySlope.y(), -dot(bySlope, slope)).times(1 / depth);
  }

  private Point2 panelSlope(Exit exit) {
    return exit.slope().plus(exit.lensMm().times(power(exit.slope())));
  }

  private double power(Point2 slope) {
    return inverseFocus + curvature * dot(slope, slope);
  }

  private Point3 holeMm(Observation blob) {
    return mask(blob).pose().apply(blob.hits().get(0).planeMm());
  }

  private Point3 landingMm(Observation blob, Point2 landing) {
    return surface(blob).pose().apply(landing.times(scale));
  }

  private PoseBlock mask(Observation blob) {
    return planes.get(blob.hits().get(0).plane());
  }

  private PoseBlock surface(Observation blob) {
    return planes.get(blob.lastHit().plane());
  }

  public static double dot(Point2 a, Point2 b) {
    return a.x() * b.x() + a.y() * b.y();
  }
}
