package org.chiefray.device.simulator;

import java.util.List;
import java.util.function.UnaryOperator;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** A rear-projection screen in the scanner's place, and a fixed camera behind it. */
final class ScreenRig {
  static final Parameter<Double> ANGLE =
      Parameter.number(
          "camera-angle",
          25,
          -50,
          50,
          "degrees",
          "How far to one side the camera sees the screen from");
  static final Parameter<Boolean> TARGET =
      Parameter.flag("target", false, "Photograph a checkerboard on the screen, in room light");
  static final List<Parameter<?>> PARAMETERS = List.of(ANGLE, TARGET);

  /** Room around the lit area for a target. The target's own size must not move the camera. */
  private static final double FRAMED_PER_LIT = 1.45;

  private static final double BARE_SCREEN = 0.45;

  private final Settings settings;
  private final PinholeRig rig;
  private final Pose target;
  private final Pose camera;

  ScreenRig(Projector projector, Settings settings) {
    this.settings = settings;
    rig = new PinholeRig(projector, settings);
    Box litMm = Box.around(rig.litMm());
    target =
        Poses.placed(
            rig.plane(),
            new Point3(litMm.centre().x(), litMm.centre().y(), 0),
            new Point3(0, 180, 0));
    Pose facing = Poses.placed(target, Poses.ORIGIN, new Point3(0, settings.get(ANGLE), 0));
    Point2 halfField = Camera.field(settings).times(0.5);
    double distanceMm = 0;
    for (Point2 cornerMm : litMm.corners()) {
      Point3 seenMm =
          Poses.local(facing, target.apply(cornerMm.minus(litMm.centre()).times(FRAMED_PER_LIT)));
      double depthMm =
          Math.max(Math.abs(seenMm.x()) / halfField.x(), Math.abs(seenMm.y()) / halfField.y());
      distanceMm = Math.max(distanceMm, depthMm - seenMm.z());
    }
    camera = Poses.placed(facing, new Point3(0, 0, -distanceMm), Poses.ORIGIN);
  }

  /** The camera's view of the screen, in the target's coordinates. */
  Camera targetView() {
    return Camera.of(settings, camera, target);
  }

  Scene scene(Progress progress) {
    return settings.get(TARGET)
        ? targetScene(progress)
        : rig.seenBy(Camera.of(settings, camera, rig.plane()), progress);
  }

  private Scene targetScene(Progress progress) {
    Camera view = targetView();
    Scene.checkSize(view, 12);
    Checkerboard board = Checkerboard.of(settings);
    float[] light = new float[view.width() * view.height()];
    for (int y = 0; y < view.height(); y++) {
      progress.checkCancelled();
      for (int start = 0; start < view.width(); start += View.RUN_SAMPLES) {
        Point2 sigmaMm = view.spread(new Point2(start, y), UnaryOperator.identity());
        for (int x = start; x < Math.min(view.width(), start + View.RUN_SAMPLES); x++) {
          Point2 sample = new Point2(x, y);
          Point2 spotMm = view.planeMmOf(sample);
          double reflected =
              board.reflected(spotMm, sigmaMm) + BARE_SCREEN * (1 - board.cover(spotMm, sigmaMm));
          light[y * view.width() + x] = (float) (reflected * view.gain(sample));
        }
      }
      progress.report("Tracing rays", y + 1, view.height());
    }
    return new Scene(view, List.of(), light);
  }
}
