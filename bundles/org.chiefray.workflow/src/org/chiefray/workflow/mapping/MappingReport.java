package org.chiefray.workflow.mapping;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.PoseSource;

/**
 * What a mapping did.
 *
 * @param frames how many were put out, the blank ones too
 * @param cpuSeconds of this process, without that of the window
 * @param delay from when a pose was known until its frame was out; empty if none was drawn
 */
public record MappingReport(
    long frames,
    long blankFrames,
    double seconds,
    double cpuSeconds,
    Optional<Delay> delay,
    Optional<PoseSource.Traffic> traffic,
    List<String> warnings) {
  /** Over all the frames that were drawn. */
  public record Delay(double medianMs, double percentile99Ms, double longestMs) {}

  /** Copies the list. */
  public MappingReport {
    warnings = List.copyOf(warnings);
  }

  public double framesPerSecond() {
    return frames / seconds;
  }

  public double cpuMsPerFrame() {
    return 1000 * cpuSeconds / Math.max(1, frames);
  }
}
