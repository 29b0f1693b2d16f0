package org.chiefray.workflow.mapping;

import java.util.Optional;
import org.chiefray.api.ChiefrayException;

/**
 * How a mapping runs.
 *
 * @param framesPerSecond if empty, 60 in real time, and a frame for each pose of a recording in
 *     files
 * @param seconds when to stop, if before the poses end
 * @param loop whether a recording starts again in real time
 */
public record Playback(Optional<Double> framesPerSecond, Optional<Double> seconds, boolean loop) {
  private static final double USUAL_FRAMES_PER_SECOND = 60;

  /** Refuses a rate or a time that makes no sense. */
  public Playback {
    if (framesPerSecond.filter(rate -> !(rate >= 0.01 && rate <= 10_000)).isPresent()) {
      throw new ChiefrayException(
          "That frame rate is not possible.", "Give --fps from 0.01 to 10000.");
    }
    if (seconds.filter(time -> !(time > 0)).isPresent()) {
      throw new ChiefrayException("That time is not possible.", "Give --seconds above 0.");
    }
  }

  double frameSeconds() {
    return 1 / framesPerSecond.orElse(USUAL_FRAMES_PER_SECOND);
  }

  double limitSeconds() {
    return seconds.orElse(Double.POSITIVE_INFINITY);
  }
}
