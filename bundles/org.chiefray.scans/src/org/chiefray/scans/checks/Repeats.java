package org.chiefray.scans.checks;

import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.scans.Corrections;

/** Finds two frames that show one pattern. It needs no knowledge of the code. */
final class Repeats {
  /** Frames are the same if they differ by less than this share of what they show. */
  private static final double MOST_DISTANCE = 0.25;

  /** Stripes that are blurred away, or that miss the scan, look alike for good reason. */
  private static final double LEAST_PICTURE = 0.1;

  private static final int MOST_PROBES = 150;

  private Repeats() {}

  /** Refuses the first frame that repeats an earlier one. */
  static void check(Evidence evidence) {
    List<Probe> probes = Corrections.spread(evidence.probes(), MOST_PROBES);
    for (int later = 1; later < evidence.sequence().size(); later++) {
      double picture = picture(probes, later);
      for (int earlier = 0; earlier < later && picture > LEAST_PICTURE; earlier++) {
        if (distance(probes, earlier, later) < MOST_DISTANCE * picture) {
          throw refusal(evidence, earlier, later);
        }
      }
    }
  }

  static ChiefrayException refusal(Evidence evidence, int earlier, int later) {
    return new ChiefrayException(
        "A frame is repeated: "
            + evidence.label(later)
            + " shows the same pattern as "
            + evidence.label(earlier)
            + ".",
        "Scan both again, or remove the repeat and add the frame that is missing. "
            + Evidence.SCAN_AGAIN);
  }

  /** How far a frame is from the nearest even one, as a share of white. */
  private static double picture(List<Probe> probes, int frame) {
    double level = Evidence.mean(probes, probe -> probe.share(frame));
    double spread = Evidence.mean(probes, probe -> probe.distanceFromEven(frame, level));
    return Math.min(spread, Math.min(level, 1 - level));
  }

  static double distance(List<Probe> probes, int one, int other) {
    return Evidence.mean(probes, probe -> probe.distance(one, other));
  }
}
