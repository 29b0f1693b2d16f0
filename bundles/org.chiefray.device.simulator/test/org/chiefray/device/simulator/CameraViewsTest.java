package org.chiefray.device.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Axis;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

class CameraViewsTest {
  private static final Settings SCREEN = Shots.CLEAN.with(Simulator.VIEW, "screen");
  private static final Settings BOARD =
      Shots.CLEAN
          .with(Simulator.VIEW, "board")
          .with(Camera.WIDTH, 800)
          .with(Camera.HEIGHT, 600)
          .with(Checkerboard.COLUMNS, 9)
          .with(Checkerboard.ROWS, 7)
          .with(Checkerboard.SQUARE, 30.0);
  private static final Projector PROJECTOR = new Projector(Shots.PANEL, Settings.DEFAULTS);

  @Test
  void theTargetCoversTheBlobsAndTheSameCameraSeesBoth() {
    Camera view = new ScreenRig(PROJECTOR, SCREEN).targetView();
    try (AcquisitionDevice.Session session = Shots.open(SCREEN)) {
      Shots.Ramps columns = Shots.Ramps.take(session, Axis.COLUMN);
      assertThat(columns.white().resolution()).isEmpty();
      List<Point3> holesMm =
          Masks.holes(PROJECTOR.aim(), SCREEN).stream()
              .map(Pinhole::centreMm)
              .filter(
                  hole ->
                      PROJECTOR.panelPx().grown(-20).holds(PROJECTOR.intrinsics().project(hole)))
              .toList();
      assertThat(holesMm).hasSizeGreaterThan(200);
      for (Point3 holeMm : holesMm) {
        Point2 targetMm = Poses.meet(view.plane(), Poses.ORIGIN, holeMm);
        assertThat(new Box(-6.5 * 18, -6 * 18, 6.5 * 18, 6 * 18).holds(targetMm)).isTrue();
        assertThat(
                columns.errorPx(
                    view.sampleOf(targetMm), PROJECTOR.intrinsics().project(holeMm).x()))
            .isCloseTo(0, within(0.03));
      }
    }
    assertCorners(
        Shots.take(SCREEN.with(ScreenRig.TARGET, true), Shots.WHITE),
        view,
        Checkerboard.of(SCREEN));
  }

  @Test
  void theBoardShowsItsSquaresAndThePixelsThatLightThem() {
    Settings settings = BOARD.with(BoardRig.ROOM_LIGHT, 0.0).with(BoardRig.POSE, 3);
    Camera view = new BoardRig(PROJECTOR, settings).boardView();
    try (AcquisitionDevice.Session session = Shots.open(settings)) {
      Shots.Ramps rows = Shots.Ramps.take(session, Axis.ROW);
      assertCorners(rows.white(), view, Checkerboard.of(settings));
      for (Point2 whiteSquareMm :
          List.of(
              new Point2(-105, -105),
              new Point2(15, -45),
              new Point2(105, 105).minus(new Point2(0, 30)))) {
        double expectedPx = PROJECTOR.intrinsics().project(view.plane().apply(whiteSquareMm)).y();
        assertThat(rows.errorPx(view.sampleOf(whiteSquareMm), expectedPx))
            .isCloseTo(0, within(0.01));
      }
    }
  }

  @Test
  void theRoomLightsTheBoardWhenTheProjectorIsDark() {
    GreyImage dark = Shots.take(BOARD, new Shots.Drawn("black", (column, row) -> 0));
    assertCorners(dark, new BoardRig(PROJECTOR, BOARD).boardView(), Checkerboard.of(BOARD));
  }

  @Test
  void theCameraIsWhereTheManualSays() {
    Camera view = new BoardRig(PROJECTOR, BOARD).boardView();
    double distanceMm = 10 * 30 / (0.8 * 600 / 2000);
    Point3 aim = Poses.unit(new Point3(-0.002, -0.21, 1));
    Point3 eyeMm = Poses.unit(new Point3(1, 0, 0.002)).times(0.15 * distanceMm);
    assertThat(view.pose().originMm().minus(eyeMm).length()).isLessThan(1e-9);
    assertThat(
            view.lens()
                .project(Poses.local(view.pose(), aim.times(distanceMm)))
                .distanceTo(new Point2(407.5, 293.5)))
        .isLessThan(1e-9);
    assertThat(view.pose().xAxis().y()).isZero();
  }

  @Test
  void everyPoseIsLitSeenAndUnlikeTheLast() {
    Point3 lastNormal = PROJECTOR.aim().zAxis();
    for (int pose = 0; pose < 200; pose++) {
      Camera view = new BoardRig(PROJECTOR, BOARD.with(BoardRig.POSE, pose)).boardView();
      for (Point2 outerMm : new Box(-150, -120, 150, 120).corners()) {
        assertThat(
                PROJECTOR
                    .panelPx()
                    .holds(PROJECTOR.intrinsics().project(view.plane().apply(outerMm))))
            .isTrue();
        assertThat(new Box(0, 0, 799, 599).grown(-10).holds(view.sampleOf(outerMm))).isTrue();
      }
      assertThat(Math.toDegrees(Math.acos(view.plane().zAxis().dot(lastNormal))))
          .isGreaterThan(17.9);
      lastNormal = view.plane().zAxis();
    }
  }

  /** At each inner corner, ink and paper alternate and the edges between them are half-way. */
  private static void assertCorners(GreyImage photograph, Camera view, Checkerboard board) {
    double stepMm = board.squareMm() / 4;
    for (int row = 0; row < board.rows(); row++) {
      for (int column = 0; column < board.columns(); column++) {
        Point2 cornerMm =
            new Point2(column - (board.columns() - 1) / 2.0, row - (board.rows() - 1) / 2.0)
                .times(board.squareMm());
        double side = (row + column) % 2 == 0 ? stepMm : -stepMm;
        double ink = Shots.at(photograph, view.sampleOf(cornerMm.plus(new Point2(side, stepMm))));
        double paper =
            Shots.at(photograph, view.sampleOf(cornerMm.plus(new Point2(-side, stepMm))));
        assertThat(ink / paper).isCloseTo(1 / 9.0, within(0.005));
        for (Point2 alongMm : List.of(new Point2(stepMm, 0), new Point2(0, stepMm))) {
          double edge = Shots.at(photograph, view.sampleOf(cornerMm.plus(alongMm)));
          assertThat((edge - ink) / (paper - ink)).isCloseTo(0.5, within(0.03));
        }
      }
    }
  }
}
