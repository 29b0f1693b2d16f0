package org.chiefray.device.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What the scanner's settings do to a frame. */
class FramesTest {
  private static final Pattern GREY = new Shots.Drawn("grey", (column, row) -> 102);
  private static final Pattern WHITE_AGAIN = new Shots.Drawn("white again", (column, row) -> 255);

  @Test
  void aFrameDependsOnSeedAndPatternButNotOnEarlierFrames() {
    Settings rough =
        Shots.SMALL
            .with(Carriage.SLIP, 2.0)
            .with(Carriage.BANDING, 0.1)
            .with(Masks.BLOCKED, 0.1)
            .with(Masks.HOLE_ERROR, 0.05);
    GreyImage alone = Shots.take(rough, Shots.WHITE);
    try (AcquisitionDevice.Session session = Shots.open(rough)) {
      assertThat(session.acquire(WHITE_AGAIN, Progress.NONE).samples().equals(alone.samples()))
          .isFalse();
      assertThat(session.acquire(Shots.WHITE, Progress.NONE).samples()).isEqualTo(alone.samples());
    }
    assertThat(
            Shots.take(rough.with(Chance.SEED, 2), Shots.WHITE).samples().equals(alone.samples()))
        .isFalse();
  }

  @Test
  void aPatternAndItsInverseAddUpToWhite() {
    try (AcquisitionDevice.Session session = Shots.open(Shots.CLEAN)) {
      int[] white = Shots.values(session.acquire(Shots.WHITE, Progress.NONE)).toArray();
      int[] one =
          Shots.values(
                  session.acquire(
                      new Shots.Drawn("a", (x, y) -> (x / 7 ^ y / 5) & 255), Progress.NONE))
              .toArray();
      int[] other =
          Shots.values(
                  session.acquire(
                      new Shots.Drawn("b", (x, y) -> ~(x / 7 ^ y / 5) & 255), Progress.NONE))
              .toArray();
      assertThat(
              IntStream.range(0, white.length)
                  .map(i -> Math.abs(one[i] + other[i] - white[i]))
                  .max()
                  .orElseThrow())
          .isLessThanOrEqualTo(2);
    }
  }

  @Test
  void levelsFollowExposureBothGammasAndTheBlackLevel() {
    Settings settings =
        Shots.CLEAN
            .with(Sensor.EXPOSURE, 0.5)
            .with(Projector.GAMMA, 2.2)
            .with(Sensor.GAMMA, 1.8)
            .with(Sensor.BLACK_LEVEL, 0.1);
    IntSummaryStatistics grey = Shots.values(Shots.take(settings, GREY)).summaryStatistics();
    assertThat(grey.getMin() / 65535.0).isCloseTo(0.1, within(1e-4));
    assertThat(grey.getMax() / 65535.0)
        .isCloseTo(0.1 + 0.9 * Math.pow(0.5 * Math.pow(0.4, 2.2), 1 / 1.8), within(0.002));
    assertThat(
            Shots.values(Shots.take(Shots.SMALL, Shots.WHITE))
                .allMatch(value -> value % 257 == 0 && value < 65535))
        .isTrue();
    assertThat(
            Shots.values(Shots.take(Shots.SMALL.with(Sensor.EXPOSURE, 2.0), Shots.WHITE))
                .filter(value -> value == 65535)
                .count())
        .isGreaterThan(1000);
  }

  @Test
  void noiseGrowsWithTheRootOfTheLight() {
    Settings quarterLit =
        Shots.CLEAN.with(Sensor.AMBIENT, 1.0).with(Sensor.EXPOSURE, 0.5).with(Sensor.NOISE, 0.02);
    double variance =
        Shots.values(Shots.take(quarterLit, new Shots.Drawn("black", (column, row) -> 0)))
            .mapToDouble(value -> Math.pow(value / 65535.0 - 0.25, 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(variance)).isCloseTo(0.02 * Math.sqrt(0.04 + 0.96 * 0.25), within(1e-4));
  }

  @Test
  void slipMovesEachFrameAlongTheTravelOnly() {
    Point2 still = centroid(Shots.take(Shots.CLEAN, Shots.WHITE));
    List<Point2> moves =
        Stream.of(Shots.WHITE, WHITE_AGAIN, GREY)
            .map(
                pattern ->
                    centroid(Shots.take(Shots.CLEAN.with(Carriage.SLIP, 3.0), pattern))
                        .minus(still))
            .toList();
    assertThat(moves).allMatch(move -> Math.abs(move.x()) < 0.01 && Math.abs(move.y()) <= 3);
    assertThat(Box.around(moves).height()).isGreaterThan(0.3);
  }

  @Test
  void bandingRipplesTheRowsByItsAmplitude() {
    Settings banded = Shots.CLEAN.with(Sensor.EXPOSURE, 0.5);
    int[] flat = Shots.values(Shots.take(banded, Shots.WHITE)).toArray();
    int[] rippled =
        Shots.values(Shots.take(banded.with(Carriage.BANDING, 0.2), Shots.WHITE)).toArray();
    var gains =
        IntStream.range(0, flat.length)
            .filter(i -> flat[i] > 5000)
            .mapToDouble(i -> (double) rippled[i] / flat[i])
            .summaryStatistics();
    assertThat(gains.getMin()).isCloseTo(0.8, within(0.005));
    assertThat(gains.getMax()).isCloseTo(1.2, within(0.005));
  }

  @Test
  void theDefaultsGiveSeparateBrightBlobsAtAnyPanelSize() {
    for (PanelSize panel :
        List.of(new PanelSize(320, 240), new PanelSize(1024, 1024), new PanelSize(3840, 2160))) {
      Projector projector = new Projector(panel, Shots.SMALL);
      PinholeRig rig = new PinholeRig(projector, Shots.SMALL);
      View view = new Scanner(rig.litMm(), Shots.SMALL);
      try (AcquisitionDevice.Session session =
          new Simulator().open(panel, Shots.SMALL, Progress.NONE)) {
        GreyImage white = session.acquire(Shots.WHITE, Progress.NONE);
        List<Pinhole> lit =
            Masks.holes(projector.aim(), Shots.SMALL).stream()
                .filter(
                    hole ->
                        projector
                            .panelPx()
                            .grown(-0.03 * panel.width())
                            .holds(projector.intrinsics().project(hole.centreMm())))
                .toList();
        assertThat(lit.stream().collect(Collectors.groupingBy(Pinhole::mask)).values())
            .hasSize(2)
            .allMatch(holes -> holes.size() > 70);
        for (Pinhole hole : lit) {
          Point3 betweenMm = hole.centreMm().plus(hole.mask().xAxis().times(2.5));
          assertThat(
                  Shots.at(
                      white, view.sampleOf(Poses.meet(rig.plane(), Poses.ORIGIN, hole.centreMm()))))
              .isGreaterThan(0.08 * 65535);
          assertThat(
                  Shots.at(white, view.sampleOf(Poses.meet(rig.plane(), Poses.ORIGIN, betweenMm))))
              .isLessThan(0.04 * 65535);
        }
      }
    }
  }

  @Test
  void aSlowFrameCanBeCancelled() {
    AtomicInteger checks = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(String task, int done, int total) {}

          @Override
          public boolean isCancelled() {
            return checks.incrementAndGet() > 2;
          }
        };
    try (AcquisitionDevice.Session session =
        Shots.open(Shots.SMALL.with(SimulatedSession.FRAME_SECONDS, 3600.0))) {
      assertThatThrownBy(() -> session.acquire(Shots.WHITE, impatient))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void impossibleRigsAreRefusedAndABlockedOneIsDark() {
    assertThatThrownBy(() -> Shots.take(Shots.SMALL.with(Masks.DISTANCE, 500.0), GREY))
        .hasMessageContaining("not behind the masks");
    assertThatThrownBy(() -> Shots.take(Shots.SMALL.with(Projector.K1, -1.0), GREY))
        .hasMessageContaining("folds its image");
    assertThatThrownBy(
            () ->
                Shots.take(
                    Shots.SMALL.with(Scanner.DPI, 1200).with(Projector.THROW_RATIO, 1.2), GREY))
        .hasMessageContaining("over the limit");
    assertThat(Shots.values(Shots.take(Shots.CLEAN.with(Masks.BLOCKED, 1.0), Shots.WHITE)).max())
        .hasValue(0);
  }

  private static Point2 centroid(GreyImage image) {
    Point2 moment = new Point2(0, 0);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        moment = moment.plus(new Point2(x, y).times(image.at(x, y)));
      }
    }
    return moment.times(1 / Shots.values(image).asDoubleStream().sum());
  }
}
