package org.chiefray.device.simulator;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Pose;
import org.chiefray.api.Resolution;
import org.chiefray.api.Settings;

/**
 * A camera with distortion and vignetting, as a view of one plane.
 *
 * @param pose the camera's frame: x right, y down, z forward
 */
record Camera(int width, int height, Intrinsics lens, double vignetting, Pose pose, Pose plane)
    implements View {
  static final Parameter<Integer> WIDTH =
      Parameter.integer("camera-width", 1600, 64, 12_000, "samples", "The width of a photograph");
  static final Parameter<Integer> HEIGHT =
      Parameter.integer("camera-height", 1200, 64, 12_000, "samples", "The height of a photograph");
  static final Parameter<Double> FOCAL =
      Parameter.number(
          "camera-focal", 2.2, 0.7, 10, "", "The camera's focal length over its width");
  static final Parameter<Double> K1 =
      Parameter.number("camera-k1", -0.15, -1, 1, "", "The camera's first radial distortion term");
  static final Parameter<Double> K2 =
      Parameter.number("camera-k2", 0.1, -1, 1, "", "The camera's second radial distortion term");
  static final Parameter<Double> VIGNETTING =
      Parameter.number(
          "camera-vignetting",
          0.3,
          0,
          0.9,
          "",
          "The share of light lost in a photograph's corners");
  static final List<Parameter<?>> PARAMETERS = List.of(WIDTH, HEIGHT, FOCAL, K1, K2, VIGNETTING);

  static Camera of(Settings settings, Pose pose, Pose plane) {
    return new Camera(
        settings.get(WIDTH),
        settings.get(HEIGHT),
        lens(settings),
        settings.get(VIGNETTING),
        pose,
        plane);
  }

  /** The principal point is a little off the centre, as on a real camera. */
  static Intrinsics lens(Settings settings) {
    int width = settings.get(WIDTH);
    int height = settings.get(HEIGHT);
    double focal = settings.get(FOCAL) * width;
    return new Intrinsics(
        focal,
        focal,
        (width - 1) / 2.0 + 0.01 * width,
        (height - 1) / 2.0 - 0.01 * height,
        new Distortion(settings.get(K1), settings.get(K2), 0, 0, 0));
  }

  /** The width and height of the field at unit distance, without distortion. */
  static Point2 field(Settings settings) {
    return new Point2(settings.get(WIDTH), settings.get(HEIGHT)).times(1 / lens(settings).fx());
  }

  @Override
  public Optional<Resolution> resolution() {
    return Optional.empty();
  }

  @Override
  public Point2 planeMmOf(Point2 sample) {
    return Poses.meet(
        plane, pose.originMm(), Poses.direction(pose, Slopes.direction(Slopes.of(lens, sample))));
  }

  @Override
  public Point2 sampleOf(Point2 planeMm) {
    return lens.project(Poses.local(pose, plane.apply(planeMm)));
  }

  @Override
  public double gain(Point2 sample) {
    double x = 2 * sample.x() - (width - 1);
    double y = 2 * sample.y() - (height - 1);
    return 1 - vignetting * (x * x + y * y) / (width * width + height * height);
  }
}
