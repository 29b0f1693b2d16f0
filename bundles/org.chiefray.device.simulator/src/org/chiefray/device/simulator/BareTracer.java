package org.chiefray.device.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;

/** With no mask, each sample sees the whole pupil, and so a wide disc of the panel. */
final class BareTracer {
  /** A disc's blur is not Gaussian, so the pupil is summed over so many points of a spiral. */
  private static final int PUPIL_POINTS = 400;

  private static final int BYTES_PER_POINT = 60;
  private static final double GOLDEN_ANGLE_RAD = Math.PI * (3 - Math.sqrt(5));

  private BareTracer() {}

  static Scene trace(Projector projector, Pupil pupil, Pose plane, View view, Progress progress) {
    long mostSamples = Runtime.getRuntime().maxMemory() / (PUPIL_POINTS * BYTES_PER_POINT);
    if ((long) view.width() * view.height() > mostSamples) {
      throw new ChiefrayException(
          "Without masks, a simulated frame holds at most " + mostSamples + " samples.",
          "Set simulator.window to a few millimetres.");
    }
    List<Point2> lensMm =
        IntStream.range(0, PUPIL_POINTS)
            .mapToObj(
                i ->
                    new Point2(Math.cos(i * GOLDEN_ANGLE_RAD), Math.sin(i * GOLDEN_ANGLE_RAD))
                        .times(pupil.radiusMm() * Math.sqrt((i + 0.5) / PUPIL_POINTS)))
            .toList();
    List<Footprints> rows = new ArrayList<>();
    for (int y = 0; y < view.height(); y++) {
      progress.checkCancelled();
      Footprints row = new Footprints();
      Point2 sigmaPx =
          view.spread(
              new Point2(0, y), planeMm -> projector.intrinsics().project(plane.apply(planeMm)));
      Point2 variancePx2 = new Point2(sigmaPx.x() * sigmaPx.x(), sigmaPx.y() * sigmaPx.y());
      for (int x = 0; x < view.width(); x++) {
        Point3 pointMm = plane.apply(view.planeMmOf(new Point2(x, y)));
        for (Point2 from : lensMm) {
          Point2 slope = Slopes.of(pointMm.minus(new Point3(from.x(), from.y(), 0)));
          double radiance = pupil.radiance(from.x(), from.y(), pupil.barrelMm(slope), PUPIL_POINTS);
          row.add(
              y * view.width() + x,
              radiance / pointMm.dot(pointMm),
              projector.pixelOf(slope, from),
              variancePx2);
        }
      }
      rows.add(row.trimmed());
    }
    return new Scene(view, rows, new float[0]);
  }
}
