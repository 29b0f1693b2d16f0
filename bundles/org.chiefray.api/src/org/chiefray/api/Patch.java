package org.chiefray.api;

import java.util.Optional;

/** The same small window of every frame: one blob, or one checkerboard. */
public interface Patch {
  int width();

  int height();

  /**
   * The window in one frame of the sequence, as linear light above the black frame, where 1 is full
   * scale. It is worked out at each call, so keep the result.
   */
  FloatImage light(int frame);

  /** Where the window's middle lies in the frames, in their samples, if it is one of many. */
  default Optional<Point2> middleFramePx() {
    return Optional.empty();
  }
}
