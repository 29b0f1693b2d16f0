package org.chiefray.device.simulator;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Axis;
import org.chiefray.api.FloatImage;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** Patterns, settings and measurements that the tests share. */
final class Shots {
  static final PanelSize PANEL = new PanelSize(800, 600);
  static final Pattern WHITE = new Drawn("white", (column, row) -> 255);
  static final Settings SMALL = Settings.DEFAULTS.with(Scanner.DPI, 60);

  /** Samples are proportional to light. */
  static final Settings CLEAN =
      SMALL
          .with(Sensor.BITS, 16)
          .with(Sensor.NOISE, 0.0)
          .with(Sensor.AMBIENT, 0.0)
          .with(Sensor.BLACK_LEVEL, 0.0)
          .with(PinholeRig.GRAIN, 0.0)
          .with(Pupil.UNEVENNESS, 0.0);

  record Drawn(String name, IntBinaryOperator levels) implements Pattern {
    @Override
    public Pattern.Role role() {
      return Pattern.Role.CODE;
    }

    @Override
    public int level(int column, int row) {
      return levels.applyAsInt(column, row);
    }
  }

  private Shots() {}

  static AcquisitionDevice.Session open(Settings settings) {
    return new Simulator().open(PANEL, settings, Progress.NONE);
  }

  static GreyImage take(Settings settings, Pattern pattern) {
    try (AcquisitionDevice.Session session = open(settings)) {
      return session.acquire(pattern, Progress.NONE);
    }
  }

  static IntStream values(GreyImage image) {
    return IntStream.range(0, image.width() * image.height())
        .map(i -> image.at(i % image.width(), i / image.width()));
  }

  static double at(GreyImage image, Point2 sample) {
    int x = (int) sample.x();
    int y = (int) sample.y();
    float[] near = {image.at(x, y), image.at(x + 1, y), image.at(x, y + 1), image.at(x + 1, y + 1)};
    return new FloatImage(2, 2, near).interpolated(sample.x() - x, sample.y() - y);
  }

  /** Grey ramps along an axis, from which a sample's place on the panel can be read. */
  record Ramps(GreyImage white, GreyImage ramp, GreyImage shifted) {
    private static final int PERIOD_PX = 64;

    static Ramps take(AcquisitionDevice.Session session, Axis axis) {
      return new Ramps(
          session.acquire(WHITE, Progress.NONE),
          session.acquire(ramp(axis, 0), Progress.NONE),
          session.acquire(ramp(axis, PERIOD_PX / 2), Progress.NONE));
    }

    private static Pattern ramp(Axis axis, int shiftPx) {
      return new Drawn(
          "ramp",
          (column, row) -> ((axis == Axis.COLUMN ? column : row) + shiftPx) % PERIOD_PX * 4);
    }

    /** Reads whichever ramp is farther from its step. */
    double errorPx(Point2 sample, double expectedPx) {
      boolean nearStep = Math.abs(Math.IEEEremainder(expectedPx, PERIOD_PX)) < PERIOD_PX / 4;
      double level = 255 * at(nearStep ? shifted : ramp, sample) / at(white, sample);
      return level / 4 - (expectedPx + (nearStep ? PERIOD_PX / 2 : 0)) % PERIOD_PX;
    }
  }
}
