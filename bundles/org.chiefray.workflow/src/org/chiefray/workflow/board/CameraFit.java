package org.chiefray.workflow.board;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Problem;
import org.chiefray.board.Board;
import org.chiefray.board.Stereo;
import org.chiefray.files.Grid;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Fitting;

/**
 * The camera's lens and place. The projector's result needs neither, so failing here only warns.
 */
record CameraFit(
    Optional<Calibration> calibration, Optional<Stereo> stereo, List<String> warnings) {
  /** One pose for all boards may fit this many times worse than the two devices do alone. */
  private static final double MOST_STEREO_RATIO = 5;

  private static final double STEREO_FLOOR_PX = 1;

  static CameraFit of(
      Board board, List<PoseReading> poses, Calibration projector, Fitting fitting) {
    Grid size = poses.get(0).photoSize();
    if (poses.stream().anyMatch(pose -> !pose.photoSize().equals(size))) {
      return new CameraFit(
          Optional.empty(),
          Optional.empty(),
          List.of(
              "The photographs differ in size between poses, so the camera is not calibrated. The projector does not depend on it."));
    }
    Calibration camera;
    try {
      Problem problem = CornerProblem.ofCamera(board, poses, size);
      camera = fitting.fit(problem, projector.planeUnits(), projector.provenance(), List.of());
    } catch (ChiefrayException unfixed) {
      return new CameraFit(
          Optional.empty(),
          Optional.empty(),
          List.of(
              "The poses do not fix the camera's lens, so it is not calibrated. The projector does not depend on it."));
    }
    if (poses.get(0).lit().isMirrored()) {
      return new CameraFit(
          Optional.of(camera),
          Optional.empty(),
          List.of(
              "The camera sees the patterns mirrored, so no pose between the two is given. That is right for rear projection or a mirror; otherwise the rows' patterns came before the columns', and x and y are swapped in the result."));
    }
    double limitPx =
        Math.max(STEREO_FLOOR_PX, MOST_STEREO_RATIO * Math.max(camera.rmsPx(), projector.rmsPx()));
    Optional<Stereo> stereo =
        Stereo.fit(
                board,
                poses.stream().map(PoseReading::lit).toList(),
                camera.intrinsics(),
                projector.intrinsics())
            .filter(fit -> fit.rmsPx() < limitPx);
    return new CameraFit(
        Optional.of(camera),
        stereo,
        stereo.isPresent()
            ? List.of()
            : List.of(
                "No one pose between camera and projector fits all boards, so none is given. That is to be expected if either was moved; otherwise distrust the result."));
  }
}
