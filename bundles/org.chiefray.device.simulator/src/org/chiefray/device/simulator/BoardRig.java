package org.chiefray.device.simulator;

import java.util.List;
import java.util.SplittableRandom;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** Places a checkerboard in front of a wall, and a camera beside the projector. */
final class BoardRig {
  static final Parameter<Integer> POSE =
      Parameter.integer(
          "board-pose", 0, 0, 9999, "", "Which of a seeded series of poses the board has");
  static final Parameter<Double> ROOM_LIGHT =
      Parameter.number(
          "room-light",
          0.15,
          0,
          10,
          "",
          "The room's light on board and wall, as a share of the projector's");
  static final List<Parameter<?>> PARAMETERS = List.of(POSE, ROOM_LIGHT);

  private static final double PAPER_PER_FIELD = 0.8;
  private static final double BASELINE_PER_DISTANCE = 0.15;
  private static final double WALL_PER_DISTANCE = 1.2;

  /** Steps of the golden angle keep any few poses in a row leaning different ways. */
  private static final double GOLDEN_ANGLE_RAD = Math.PI * (3 - Math.sqrt(5));

  private final Projector projector;
  private final Settings settings;
  private final Point2 paperMm;
  private final Point2 field;
  private final double distanceMm;

  BoardRig(Projector projector, Settings settings) {
    this.projector = projector;
    this.settings = settings;
    paperMm = Checkerboard.of(settings).paperMm();
    Point2 seen = Camera.field(settings);
    field =
        new Point2(
            Math.min(seen.x(), projector.panel().width() / projector.intrinsics().fx()),
            Math.min(seen.y(), projector.panel().height() / projector.intrinsics().fy()));
    distanceMm = Math.max(paperMm.x() / field.x(), paperMm.y() / field.y()) / PAPER_PER_FIELD;
  }

  Camera boardView() {
    Point3 eyeMm = projector.aim().apply(new Point2(BASELINE_PER_DISTANCE * distanceMm, 0));
    return Camera.of(settings, Poses.lookingAlong(aimedAtMm().minus(eyeMm), eyeMm), board());
  }

  Scene scene(Progress progress) {
    Camera view = boardView();
    double wallMm = WALL_PER_DISTANCE * distanceMm + paperMm.length() / 2;
    Pose wall = Poses.placed(projector.aim(), new Point3(0, 0, wallMm), Poses.ORIGIN);
    return new BoardTracer(
            projector, aimedAtMm(), view, Camera.of(settings, view.pose(), wall), settings)
        .trace(progress);
  }

  private Point3 aimedAtMm() {
    return projector.aim().zAxis().times(distanceMm);
  }

  private Pose board() {
    double leanRad =
        Chance.of(settings, "boards").nextDouble(2 * Math.PI)
            + settings.get(POSE) * GOLDEN_ANGLE_RAD;
    SplittableRandom random = Chance.of(settings, "board " + settings.get(POSE));
    double depthMm = distanceMm * random.nextDouble(0.97, 1.15);
    Point2 spareMm = field.times(depthMm).minus(paperMm);
    Point3 centreMm =
        new Point3(
            spareMm.x() * random.nextDouble(-0.35, 0.35),
            spareMm.y() * random.nextDouble(-0.25, 0.25),
            depthMm);
    Point3 tiltDegrees =
        new Point3(Math.cos(leanRad), Math.sin(leanRad), 0).times(random.nextDouble(18, 35));
    Pose tilted = Poses.placed(projector.aim(), centreMm, tiltDegrees);
    return Poses.placed(tilted, Poses.ORIGIN, new Point3(0, 0, random.nextDouble(-8, 8)));
  }
}
