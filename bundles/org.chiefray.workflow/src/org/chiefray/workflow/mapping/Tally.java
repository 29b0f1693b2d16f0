package org.chiefray.workflow.mapping;

import java.nio.IntBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.ColourImage;
import org.chiefray.api.PoseSource;

/** Counts frames and their delays, in memory that does not grow however long a show runs. */
final class Tally {
  private static final int BINS_PER_MS = 10;

  private final long[] delayBins = new long[10_000 * BINS_PER_MS];
  private final long startNanos = System.nanoTime();
  private final double startCpuSeconds = cpuSeconds();
  private long drawn;
  private long blank;
  private double longestMs;
  private boolean anyLight;

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Call it as soon as a frame is out. */
  void add(Optional<PoseSource.Sighting> sighting, ColourImage frame) {
    if (sighting.isEmpty()) {
      blank++;
      return;
    }
    double delayMs = Math.max(0, (System.nanoTime() - sighting.orElseThrow().knownNanos()) / 1e6);
    drawn++;
    delayBins[(int) Math.min(delayBins.length - 1, delayMs * BINS_PER_MS)]++;
    longestMs = Math.max(longestMs, delayMs);
    for (IntBuffer pixels = frame.pixels(); !anyLight && pixels.hasRemaining(); ) {
      anyLight = pixels.get() != 0;
    }
  }

  MappingReport report(Optional<PoseSource.Traffic> traffic, List<String> known) {
    List<String> warnings = new ArrayList<>(known);
    if (drawn == 0) {
      warnings.add(
          "The object was never tracked. Check the pose source's settings; chiefray plugins lists them.");
    } else if (!anyLight) {
      warnings.add(
          "Every frame was black. Check that the object is in the beam: --pose, --mesh-unit, and the unit of the poses.");
    }
    Optional<MappingReport.Delay> delay =
        drawn == 0
            ? Optional.empty()
            : Optional.of(new MappingReport.Delay(quantileMs(0.5), quantileMs(0.99), longestMs));
    return new MappingReport(
        drawn + blank, blank, seconds(), cpuSeconds() - startCpuSeconds, delay, traffic, warnings);
  }

  /** Rounded up to its bin. */
  private double quantileMs(double share) {
    int bins = 0;
    for (long seen = 0; seen < share * drawn; bins++) {
      seen += delayBins[bins];
    }
    return Math.min(longestMs, (double) bins / BINS_PER_MS);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }
}
