package org.chiefray.workflow.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Hit;
import org.chiefray.api.Observation;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.board.Board;
import org.chiefray.board.Corner;
import org.chiefray.board.LitBoard;
import org.chiefray.files.Grid;

/** Corners as a solver's observations. */
final class CornerProblem {
  private CornerProblem() {}

  static Problem ofProjector(
      Board board, List<PoseReading> poses, PanelSize panel, DistortionModel distortion) {
    return of(board, poses, panel, distortion, (lit, corner) -> lit.projectorPx(corner.photoPx()));
  }

  static Problem ofCamera(Board board, List<PoseReading> poses, Grid photoSize) {
    return of(
        board,
        poses,
        new PanelSize(photoSize.columns(), photoSize.rows()),
        DistortionModel.K1K2,
        (lit, corner) -> corner.photoPx());
  }

  private static Problem of(
      Board board,
      List<PoseReading> poses,
      PanelSize size,
      DistortionModel distortion,
      BiFunction<LitBoard, Corner, Point2> pixel) {
    List<Observation> observations = new ArrayList<>();
    for (int plane = 0; plane < poses.size(); plane++) {
      LitBoard lit = poses.get(plane).lit();
      for (Corner corner : lit.corners()) {
        observations.add(
            new Observation(
                pixel.apply(lit, corner),
                List.of(new Hit(plane, board.toMm(corner.squares()))),
                Optional.empty()));
      }
    }
    return new Problem(
        size, poses.stream().map(PoseReading::name).toList(), observations, distortion, Set.of());
  }
}
