package org.chiefray.tests.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Beam;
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
import org.chiefray.api.Progress;
import org.chiefray.api.Ray;
import org.chiefray.api.tests.Scene;
import org.chiefray.geometry.Rotations;
import org.chiefray.tests.Live;
import org.chiefray.trust.Tolerances;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Fitting;
import org.chiefray.workflow.Provenance;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;

/**
 * Rays of a thin lens through two masks onto a scanner, without images. It shares no code with the
 * error model that it tests.
 */
public final class RayRig {
  public static final PanelSize PANEL = new PanelSize(800, 600);
  public static final double FOCUS_MM = 1500;
  public static final double PUPIL_MM = 6;
  private static final double PITCH_MM = 7;

  public Intrinsics lens = new Intrinsics(2000, 2000, 404, 700, Distortion.NONE);
  public double noisePx = 0.01;
  public double holeErrorMm;
  public double stretch;
  public double shearRad;
  public double aspect;
  public double scannerTiltRad = 0.7;
  public double maskYawRad = 0.35;
  public double[] skewRad = {0, 0};

  /** The scanner's error of place, from its true place. */
  public UnaryOperator<Point2> wanderMm = at -> new Point2(0, 0);

  /** Each mask's height at a hole. */
  public List<ToDoubleFunction<Point2>> bowMm = List.of(at -> 0, at -> 0);

  /** What the projector's electronics do to the image. */
  public UnaryOperator<Point2> warpPx = pixel -> pixel;

  private final Random random;
  private final Pose aim = Rotations.pose(new Point3(0.2, 0, 0), new Point3(0, 0, 0));

  public RayRig(long seed) {
    random = new Random(seed);
  }

  /** A rig whose errors are drawn from tolerances. */
  public static RayRig within(Tolerances tolerances, long seed) {
    RayRig rig = new RayRig(seed);
    Random random = new Random(~seed * 7919);
    rig.holeErrorMm = Tolerances.ORDINARY_HOLE_SCATTER_MM;
    rig.stretch = tolerances.stretch() * random.nextGaussian();
    rig.shearRad = tolerances.shearRad() * random.nextGaussian();
    rig.aspect = tolerances.cutter() * random.nextGaussian();
    Arrays.setAll(rig.skewRad, mask -> tolerances.cutter() * random.nextGaussian());
    Point2 wanderMm = Scene.noise(random, tolerances.unevennessMm());
    rig.wanderMm =
        at -> new Point2(wanderMm.x() * dish(at.x() / 100), wanderMm.y() * dish(at.y() / 100));
    rig.bowMm =
        Stream.generate(() -> Scene.noise(random, tolerances.bowMm()))
            .limit(2)
            .<ToDoubleFunction<Point2>>map(
                bow ->
                    at ->
                        bow.x() * dish((Math.abs(at.x()) - 21) / 21) + bow.y() * dish(at.y() / 35))
            .toList();
    return rig;
  }

  private static double dish(double x) {
    return 1.5 * x * x - 0.5;
  }

  public Problem problem() {
    Pose scanner = placed(new Point3(scannerTiltRad, 0.02, 0.01), new Point3(0, 0, 450));
    List<Observation> blobs = new ArrayList<>();
    for (int mask = 0; mask < 2; mask++) {
      int side = 2 * mask - 1;
      Pose sheet = placed(new Point3(0.01, maskYawRad * side, 0.02), new Point3(6 * side, 0, 250));
      for (int i = 0; i < 7 * 11; i++) {
        Point2 nominal = new Point2(side * (i % 7), i / 7 - 5).times(PITCH_MM);
        Point2 cut =
            new Point2(nominal.x() + skewRad[mask] * nominal.y(), (1 + aspect) * nominal.y())
                .plus(Scene.noise(random, holeErrorMm));
        Point3 hole =
            sheet.apply(new Point3(cut.x(), cut.y(), bowMm.get(mask).applyAsDouble(nominal)));
        Beam beam =
            new Beam(
                ray(new Point2(0, 0), hole, scanner),
                circle(4, PUPIL_MM / 4).map(from -> ray(from, hole, scanner)).toList(),
                circle(12, PUPIL_MM / 2)
                    .map(from -> ray(from.plus(Scene.noise(random, 0.02)), hole, scanner).landing())
                    .toList());
        blobs.add(
            new Observation(
                beam.chief().projectorPx(),
                List.of(new Hit(mask, nominal), new Hit(2, beam.chief().landing())),
                Optional.of(beam)));
      }
    }
    return new Problem(
        PANEL, List.of("mask 0", "mask 1", "scanner"), blobs, DistortionModel.NONE, Set.of());
  }

  /** Fits as {@code calibrate} does. */
  public Calibration fit(Recipe recipe) {
    Problem plain = problem();
    return new Fitting(recipe, Live.services(), Progress.NONE)
        .fitRig(
            new Problem(
                PANEL, plain.planes(), plain.observations(), recipe.distortion().first(), Set.of()),
            RigSettings.tolerances(recipe),
            List.of("mm", "mm", "mm"),
            new Provenance("test", List.of(), recipe, List.of()),
            List.of());
  }

  private Pose placed(Point3 turn, Point3 placeMm) {
    return Rotations.turned(
        Rotations.pose(turn, placeMm), new Point3(0.2, 0, 0), aim.apply(placeMm));
  }

  private static Stream<Point2> circle(int count, double radius) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 2 * Math.PI * (i + 0.5) / count)
        .mapToObj(angle -> new Point2(Math.cos(angle), Math.sin(angle)).times(radius));
  }

  private Ray ray(Point2 lensMm, Point3 hole, Pose scanner) {
    Point3 from = new Point3(lensMm.x(), lensMm.y(), 0);
    Point3 along = hole.minus(from);
    Point3 inFocus = from.plus(along.times(FOCUS_MM / along.z()));
    Point3 start = from.minus(scanner.originMm());
    Point3 hit = start.minus(along.times(start.dot(scanner.zAxis()) / along.dot(scanner.zAxis())));
    Point2 at = new Point2(hit.dot(scanner.xAxis()), hit.dot(scanner.yAxis()));
    Point2 scanned =
        new Point2(at.x() - shearRad * at.y(), at.y() / (1 + stretch)).plus(wanderMm.apply(at));
    return new Ray(scanned, warpPx.apply(lens.project(inFocus)).plus(Scene.noise(random, noisePx)));
  }
}
