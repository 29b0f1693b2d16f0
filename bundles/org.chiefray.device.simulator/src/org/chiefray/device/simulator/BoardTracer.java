package org.chiefray.device.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** Traces each sample of a photograph to the board or the wall, and on to the panel. */
final class BoardTracer {
  private static final double WALL = 0.4;
  private static final double OFF_PANEL_PX = 32;

  private final Projector projector;
  private final Point3 focusMm;
  private final Camera boardView;
  private final Camera wallView;
  private final Checkerboard board;
  private final double roomShare;
  private final double pupilRadiusMm;
  private final Box litPx;
  private final float[] roomLight;

  /** The projector is focused on {@code focusMm}, where its light is 1. */
  BoardTracer(
      Projector projector, Point3 focusMm, Camera boardView, Camera wallView, Settings settings) {
    Scene.checkSize(boardView, 40);
    this.projector = projector;
    this.focusMm = focusMm;
    this.boardView = boardView;
    this.wallView = wallView;
    board = Checkerboard.of(settings);
    roomShare = settings.get(BoardRig.ROOM_LIGHT);
    pupilRadiusMm = settings.get(Pupil.DIAMETER) / 2;
    litPx = projector.panelPx().grown(OFF_PANEL_PX);
    roomLight = new float[boardView.width() * boardView.height()];
  }

  Scene trace(Progress progress) {
    List<Footprints> rows = new ArrayList<>();
    for (int y = 0; y < boardView.height(); y++) {
      progress.checkCancelled();
      Footprints row = new Footprints();
      for (int start = 0; start < boardView.width(); start += View.RUN_SAMPLES) {
        traceRun(start, y, row);
      }
      rows.add(row.trimmed());
      progress.report("Tracing rays", y + 1, boardView.height());
    }
    return new Scene(boardView, rows, roomLight);
  }

  private void traceRun(int start, int y, Footprints into) {
    Point2 first = new Point2(start, y);
    Point2 sigmaMm = boardView.spread(first, UnaryOperator.identity());
    Point2 boardSigmaPx = spreadPx(boardView, first);
    Point2 wallSigmaPx = spreadPx(wallView, first);
    for (int x = start; x < Math.min(boardView.width(), start + View.RUN_SAMPLES); x++) {
      Point2 sample = new Point2(x, y);
      int index = y * boardView.width() + x;
      Point2 spotMm = boardView.planeMmOf(sample);
      double cover = board.cover(spotMm, sigmaMm);
      double fromBoard = boardView.gain(sample) * board.reflected(spotMm, sigmaMm);
      double fromWall = boardView.gain(sample) * WALL * (1 - cover);
      roomLight[index] = (float) (roomShare * (fromBoard + fromWall));
      if (cover > 0) {
        light(index, boardView.plane(), spotMm, fromBoard, boardSigmaPx, into);
      }
      if (cover < 1) {
        Point2 wallMm = wallView.planeMmOf(sample);
        double shadow =
            board.cover(
                Poses.meet(boardView.plane(), Poses.ORIGIN, wallView.plane().apply(wallMm)),
                sigmaMm);
        light(index, wallView.plane(), wallMm, fromWall * (1 - shadow), wallSigmaPx, into);
      }
    }
  }

  private Point2 spreadPx(Camera view, Point2 sample) {
    return view.spread(
        sample, planeMm -> projector.intrinsics().project(view.plane().apply(planeMm)));
  }

  private void light(
      int index, Pose plane, Point2 planeMm, double reflected, Point2 sigmaPx, Footprints into) {
    Point3 pointMm = plane.apply(planeMm);
    Intrinsics lens = projector.intrinsics();
    Point2 px = lens.project(pointMm);
    if (reflected <= 0 || !projector.nearField(pointMm, 0) || !litPx.holds(px)) {
      return;
    }
    double irradiance =
        Math.abs(Poses.unit(pointMm).dot(plane.zAxis()))
            * focusMm.dot(focusMm)
            / pointMm.dot(pointMm);
    // A disc's standard deviation is half its radius.
    double defocus = pupilRadiusMm / 2 * (1 / pointMm.z() - 1 / focusMm.z());
    Point2 variancePx2 =
        new Point2(
            sigmaPx.x() * sigmaPx.x() + defocus * defocus * lens.fx() * lens.fx(),
            sigmaPx.y() * sigmaPx.y() + defocus * defocus * lens.fy() * lens.fy());
    into.add(index, reflected * irradiance, px, variancePx2);
  }
}
