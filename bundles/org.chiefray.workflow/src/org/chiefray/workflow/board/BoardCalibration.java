package org.chiefray.workflow.board;

import java.util.List;
import java.util.Optional;
import org.chiefray.board.Board;
import org.chiefray.board.Stereo;
import org.chiefray.workflow.Calibration;

/**
 * A calibration from a checkerboard.
 *
 * @param poses those in the fit, in the order of its planes
 * @param camera the camera's own calibration, if the poses fix it
 * @param stereo where the camera stands, if it stood still
 */
public record BoardCalibration(
    Board board,
    Calibration projector,
    List<PoseReading> poses,
    List<SkippedPose> skipped,
    Optional<Calibration> camera,
    Optional<Stereo> stereo) {
  /** Copies the lists. */
  public BoardCalibration {
    poses = List.copyOf(poses);
    skipped = List.copyOf(skipped);
  }
}
