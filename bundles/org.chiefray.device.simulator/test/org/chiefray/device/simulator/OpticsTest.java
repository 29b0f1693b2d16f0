package org.chiefray.device.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Axis;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Rotations;
import org.junit.jupiter.api.Test;

/** Frames against rays traced forwards, from the panel to the scanner. */
class OpticsTest {
  /** The rig of some settings, with the holes whose blobs are whole. */
  private record Bench(Projector projector, PinholeRig rig, View view, List<Point3> holesMm) {
    static Bench of(Settings settings) {
      Projector projector = new Projector(Shots.PANEL, settings);
      PinholeRig rig = new PinholeRig(projector, settings);
      List<Point3> holesMm =
          Masks.holes(projector.aim(), settings).stream()
              .map(Pinhole::centreMm)
              .filter(
                  hole ->
                      projector.panelPx().grown(-30).holds(projector.intrinsics().project(hole)))
              .toList();
      assertThat(holesMm).hasSizeGreaterThan(150);
      return new Bench(projector, rig, new Scanner(rig.litMm(), settings), holesMm);
    }

    Point2 landing(Point3 lensMm, Point3 holeMm) {
      return view.sampleOf(Poses.meet(rig.plane(), lensMm, holeMm.minus(lensMm)));
    }
  }

  @Test
  void aRayComesFromThePixelThatIsFocusedOnIt() {
    Settings settings =
        Shots.CLEAN
            .with(Scanner.DPI, 150)
            .with(Projector.K1, -0.08)
            .with(Projector.FOCUS, 700.0)
            .with(Projector.PIXEL_ASPECT, 1.01)
            .with(Scanner.ROLL, 17.0)
            .with(Scanner.STRETCH, 0.003)
            .with(Masks.COUNT, 3);
    Bench bench = Bench.of(settings);
    try (AcquisitionDevice.Session session = Shots.open(settings)) {
      Shots.Ramps columns = Shots.Ramps.take(session, Axis.COLUMN);
      Shots.Ramps rows = Shots.Ramps.take(session, Axis.ROW);
      for (Point3 lensMm : List.of(Poses.ORIGIN, new Point3(0.8, -0.6, 0))) {
        List<Point2> errorsPx = new ArrayList<>();
        for (Point3 holeMm : bench.holesMm()) {
          Point3 direction = holeMm.minus(lensMm);
          Point2 px =
              session
                  .truth()
                  .orElseThrow()
                  .project(lensMm.plus(direction.times(700 / direction.z())));
          Point2 landing = bench.landing(lensMm, holeMm);
          errorsPx.add(new Point2(columns.errorPx(landing, px.x()), rows.errorPx(landing, px.y())));
        }
        Point2 biasPx =
            errorsPx.stream().reduce(Point2::plus).orElseThrow().times(1.0 / errorsPx.size());
        assertThat(biasPx.length()).isLessThan(0.002);
        // A ramp is a staircase of pixels, and the smallest footprints see its steps.
        assertThat(errorsPx).allMatch(error -> error.length() < 0.03);
      }
    }
  }

  @Test
  void stripeEdgesDoNotAlias() {
    Settings settings = Shots.CLEAN.with(Scanner.DPI, 200).with(Carriage.BLUR, 0.0);
    Bench bench = Bench.of(settings);
    try (AcquisitionDevice.Session session = Shots.open(settings)) {
      GreyImage white = session.acquire(Shots.WHITE, Progress.NONE);
      GreyImage stripes =
          session.acquire(
              new Shots.Drawn("stripes", (column, row) -> column / 20 % 2 * 255), Progress.NONE);
      int checked = 0;
      for (Point3 holeMm : bench.holesMm()) {
        Point2 chiefPx = bench.projector().intrinsics().project(holeMm);
        double edgePx = Math.rint(chiefPx.x() / 20) * 20 - 0.5;
        double pxPerLensMm = 2000 * (1 / 1000.0 - 1 / holeMm.z());
        if (Math.abs(edgePx - chiefPx.x()) < 6) {
          Point2 edge =
              bench.landing(new Point3((edgePx - chiefPx.x()) / pxPerLensMm, 0, 0), holeMm);
          // The light in a run of samples across an edge tells where the edge is.
          int first = (int) edge.x() - 3;
          double before =
              Math.rint(Shots.at(stripes, new Point2(first, edge.y())) / Shots.at(white, edge));
          double place = first - 0.5;
          for (int x = first; x < first + 8; x++) {
            Point2 sample = new Point2(x, edge.y());
            place += 1 - Math.abs(Shots.at(stripes, sample) / Shots.at(white, sample) - before);
          }
          assertThat(place).isCloseTo(edge.x(), within(0.01));
          checked++;
        }
      }
      assertThat(checked).isGreaterThan(50);
    }
  }

  @Test
  void theRimIsThePupilsEdgeAndTheBarrelCutsOneSide() {
    Settings settings = Shots.CLEAN.with(Scanner.DPI, 120);
    Bench bench = Bench.of(settings);
    GreyImage round = Shots.take(settings, Shots.WHITE);
    GreyImage clipped = Shots.take(settings.with(Pupil.VIGNETTING, 2.0), Shots.WHITE);
    for (Point3 holeMm : bench.holesMm()) {
      Point2 middle = bench.landing(Poses.ORIGIN, holeMm);
      Point2 slope = Slopes.of(holeMm);
      Point3 outward = Poses.unit(new Point3(slope.x(), slope.y(), 0));
      double mmPerSlope = 2 / bench.projector().cornerSlope();
      Point3 cutMm =
          outward.times((3 - mmPerSlope * slope.length()) / (1 - mmPerSlope / holeMm.z()));
      assertThat(Shots.at(round, bench.landing(outward.times(3), holeMm)) / Shots.at(round, middle))
          .isCloseTo(0.5, within(0.05));
      assertThat(Shots.at(clipped, bench.landing(cutMm, holeMm)) / Shots.at(clipped, middle))
          .isCloseTo(0.5, within(0.05));
      assertThat(
              Shots.at(clipped, bench.landing(outward.times(-3), holeMm))
                  / Shots.at(clipped, middle))
          .isCloseTo(0.5, within(0.05));
    }
  }

  @Test
  void aCurvedFieldIsFocusedNearerOffTheAxis() {
    Projector projector =
        new Projector(Shots.PANEL, Settings.DEFAULTS.with(Projector.FIELD_CURVATURE, 1.0));
    Point3 focusMm = new Point3(0, -0.3, 1).times(1000 / 1.09);
    Point2 px = projector.pixelOf(Slopes.of(focusMm.minus(new Point3(3, 0, 0))), new Point2(3, 0));
    assertThat(px.distanceTo(new Point2(403.5, 719.5 - 600))).isLessThan(0.001);
  }

  @Test
  void aTunnelPassesTheOverlapOfItsMouths() {
    Pose mask = Rotations.pose(new Point3(0, Math.atan(0.3), 0), new Point3(0, 0, 250));
    assertThat(new Pinhole(mask.originMm(), mask, 0.3, 0.5).openShare())
        .isCloseTo(2.0 / 3 - Math.sqrt(3) / (2 * Math.PI), within(1e-12));
  }
}
