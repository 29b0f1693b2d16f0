package org.chiefray.device.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/**
 * Traces one blob backwards, from its samples through the pinhole to the panel.
 *
 * <p>The ray from a sample's centre through the hole's centre is exact. Around it is a symmetric
 * bundle that covers the hole and the sample, whose offsets are worked out once, at the chief ray.
 * The pupil weights the bundle, and its mean and spread on the panel are the sample's footprint.
 */
final class BlobTracer {
  private record Traced(Point2 slope, Point2 lensMm, Point2 projectorPx) {}

  /** How one ray of the bundle differs from the central one. */
  private record Offset(double xMm, double yMm, double xPx, double yPx) {}

  private static final Box RESPONSE = new Box(0, 0, 0, 0).grown(View.RESPONSE_SAMPLES);

  private final Projector projector;
  private final Pupil pupil;
  private final Point3 holeMm;
  private final Pose plane;
  private final View view;
  private final Offset[] bundle;
  private final double bundleRadiusMm;
  private final double irradiance;

  BlobTracer(Projector projector, Pupil pupil, Pinhole hole, Pose plane, View view) {
    this.projector = projector;
    this.pupil = pupil;
    this.plane = plane;
    this.view = view;
    holeMm = hole.centreMm();
    Point2 chiefMm = Poses.meet(plane, holeMm, holeMm);
    Point2 chiefSample = view.sampleOf(chiefMm);
    List<Offset> offsets = new ArrayList<>();
    for (Point3 inHole : hole.offsetsMm()) {
      for (Point2 inSample : RESPONSE.corners()) {
        Traced one = ray(chiefSample.plus(inSample), holeMm.plus(inHole));
        Traced opposite = ray(chiefSample.minus(inSample), holeMm.minus(inHole));
        Point2 lensMm = one.lensMm().minus(opposite.lensMm()).times(0.5);
        Point2 px = one.projectorPx().minus(opposite.projectorPx()).times(0.5);
        offsets.add(new Offset(lensMm.x(), lensMm.y(), px.x(), px.y()));
      }
    }
    bundle = offsets.toArray(Offset[]::new);
    bundleRadiusMm =
        offsets.stream()
            .mapToDouble(offset -> Math.hypot(offset.xMm(), offset.yMm()))
            .max()
            .orElseThrow();
    Point3 path = plane.apply(chiefMm).minus(holeMm);
    double cosines =
        Math.abs(Poses.unit(path).dot(plane.zAxis()) * Poses.unit(path).dot(hole.mask().zAxis()));
    irradiance = hole.openShare() * cosines / path.dot(path) * view.gain(chiefSample);
  }

  Footprints trace(Box windowSamples, IntToDoubleFunction grain) {
    Footprints footprints = new Footprints();
    double reachMm = pupil.radiusMm() + 1.5 * bundleRadiusMm;
    int right = (int) Math.min(view.width() - 1, windowSamples.right());
    int bottom = (int) Math.min(view.height() - 1, windowSamples.bottom());
    for (int y = (int) Math.max(0, windowSamples.top()); y <= bottom; y++) {
      for (int x = (int) Math.max(0, windowSamples.left()); x <= right; x++) {
        Traced central = ray(new Point2(x, y), holeMm);
        if (central.lensMm().length() < reachMm) {
          int sample = y * view.width() + x;
          gather(central, sample, irradiance * grain.applyAsDouble(sample), footprints);
        }
      }
    }
    return footprints.trimmed();
  }

  private void gather(Traced central, int sample, double gain, Footprints into) {
    Point2 lensMm = central.lensMm();
    Point2 barrelMm = pupil.barrelMm(central.slope());
    double sharpness = 1.5 / bundleRadiusMm;
    double total = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    for (Offset offset : bundle) {
      double weight =
          pupil.radiance(lensMm.x() + offset.xMm(), lensMm.y() + offset.yMm(), barrelMm, sharpness);
      total += weight;
      x += weight * offset.xPx();
      y += weight * offset.yPx();
      xx += weight * offset.xPx() * offset.xPx();
      yy += weight * offset.yPx() * offset.yPx();
    }
    if (total > 0) {
      Point2 mean = new Point2(x / total, y / total);
      Point2 variance =
          new Point2(xx / total - mean.x() * mean.x(), yy / total - mean.y() * mean.y());
      into.add(sample, gain * total / bundle.length, central.projectorPx().plus(mean), variance);
    }
  }

  private Traced ray(Point2 sample, Point3 throughMm) {
    Point2 slope = Slopes.of(plane.apply(view.planeMmOf(sample)).minus(throughMm));
    Point2 lensMm = new Point2(throughMm.x(), throughMm.y()).minus(slope.times(throughMm.z()));
    return new Traced(slope, lensMm, projector.pixelOf(slope, lensMm));
  }
}
