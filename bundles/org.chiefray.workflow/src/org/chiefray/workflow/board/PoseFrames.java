package org.chiefray.workflow.board;

import java.util.List;
import org.chiefray.imaging.Frame;
import org.chiefray.workflow.Coding;

/**
 * The photographs of one pose of the board.
 *
 * @param name what messages call the pose
 * @param coding the patterns that they were taken under
 */
public record PoseFrames(String name, List<Frame> frames, Coding coding) {
  /** Copies the list. */
  public PoseFrames {
    frames = List.copyOf(frames);
  }
}
