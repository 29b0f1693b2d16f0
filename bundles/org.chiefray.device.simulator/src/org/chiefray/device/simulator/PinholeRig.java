package org.chiefray.device.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** The projector, the masks and the plane on which their blobs fall. */
final class PinholeRig {
  static final Parameter<Double> DISTANCE =
      Parameter.number(
          "scanner-distance", 450, 60, 4000, "mm", "From the lens to the scanner or screen");
  static final Parameter<Double> TILT =
      Parameter.number(
          "scanner-tilt",
          45,
          -70,
          70,
          "degrees",
          "How far the lower edge of the scanner or screen leans away");
  static final Parameter<Double> GRAIN =
      Parameter.number(
          "grain", 0.02, 0, 0.25, "", "The standard deviation of the diffuser's fixed texture");
  static final List<Parameter<?>> PARAMETERS = List.of(DISTANCE, TILT, GRAIN);

  /** The glass has the long side of A3 both ways, so that any roll fits. */
  private static final Box GLASS_MM = new Box(-210, -210, 210, 210);

  private static final int RIM_POINTS = 24;
  private static final double MIN_CLEARANCE_MM = 10;

  /** A lit hole, with points on the plane that enclose its blob. */
  private record Cone(Pinhole hole, List<Point2> outlineMm) {}

  private final Projector projector;
  private final Settings settings;
  private final Pupil pupil;
  private final Pose plane;
  private final List<Cone> cones;

  PinholeRig(Projector projector, Settings settings) {
    this.projector = projector;
    this.settings = settings;
    pupil = new Pupil(projector, settings);
    Pose aim = projector.aim();
    plane =
        Poses.placed(
            aim, new Point3(0, 0, settings.get(DISTANCE)), new Point3(settings.get(TILT), 0, 0));
    cones = Masks.holes(aim, settings).stream().flatMap(hole -> cone(hole).stream()).toList();
    if (settings.get(DISTANCE) < settings.get(Masks.DISTANCE) + MIN_CLEARANCE_MM) {
      throw new ChiefrayException(
          "The simulated scanner is not behind the masks.",
          "Make scanner-distance at least 10 mm more than mask-distance.");
    }
  }

  Pose plane() {
    return plane;
  }

  /** Points on the plane that enclose all light; the whole glass if there is none. */
  List<Point2> litMm() {
    return cones.isEmpty()
        ? GLASS_MM.corners()
        : cones.stream().flatMap(cone -> cone.outlineMm().stream()).toList();
  }

  Scene seenBy(View view, Progress progress) {
    if (settings.get(Masks.COUNT) == 0) {
      return BareTracer.trace(projector, pupil, plane, view, progress);
    }
    Scene.checkSize(view, 16);
    List<Footprints> blobs = new ArrayList<>();
    for (Cone cone : cones) {
      progress.checkCancelled();
      Box window = Box.around(cone.outlineMm().stream().map(view::sampleOf).toList()).grown(2);
      blobs.add(
          new BlobTracer(projector, pupil, cone.hole(), plane, view)
              .trace(window, grain(settings)));
      progress.report("Tracing rays", blobs.size(), cones.size());
    }
    return new Scene(view, blobs, new float[0]);
  }

  /** The diffuser's transmission at each sample. */
  private static IntToDoubleFunction grain(Settings settings) {
    long seed = Chance.of(settings, "grain").nextLong();
    double grain = settings.get(GRAIN);
    return sample -> 1 + grain * Bell.deviate(new SplittableRandom(seed + sample).nextInt());
  }

  private Optional<Cone> cone(Pinhole hole) {
    Point3 holeMm = hole.centreMm();
    double beyond = Poses.reach(plane, holeMm, holeMm);
    if (!projector.nearField(holeMm, pupil.radiusMm())
        || beyond * holeMm.length() < MIN_CLEARANCE_MM
        || !GLASS_MM.holds(Poses.meet(plane, holeMm, holeMm))) {
      return Optional.empty();
    }
    // The hole's own width, seen from the plane, widens the pupil.
    double radiusMm = pupil.radiusMm() + 0.75 * hole.diameterMm() * (1 + 1 / beyond);
    List<Point2> outlineMm = new ArrayList<>();
    List<Point2> outlinePx = new ArrayList<>();
    for (int i = 0; i < RIM_POINTS; i++) {
      double turn = 2 * Math.PI * i / RIM_POINTS;
      Point2 lensMm = new Point2(Math.cos(turn), Math.sin(turn)).times(radiusMm);
      Point3 direction = holeMm.minus(new Point3(lensMm.x(), lensMm.y(), 0));
      outlineMm.add(Poses.meet(plane, holeMm, direction));
      outlinePx.add(projector.pixelOf(Slopes.of(direction), lensMm));
    }
    return Box.around(outlinePx).meets(projector.panelPx())
        ? Optional.of(new Cone(hole, outlineMm))
        : Optional.empty();
  }
}
