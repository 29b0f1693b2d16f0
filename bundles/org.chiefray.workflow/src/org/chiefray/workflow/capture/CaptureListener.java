package org.chiefray.workflow.capture;

import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;

/** Hears what a capture does, on the thread that runs it. */
public interface CaptureListener {
  /** Something that the user should read now: a prompt, a warning, or why a frame is repeated. */
  void notice(String sentence);

  /** Each frame as it comes from the device, before it is judged. */
  default void acquired(Pattern shown, GreyImage frame) {
    // For previews.
  }
}
