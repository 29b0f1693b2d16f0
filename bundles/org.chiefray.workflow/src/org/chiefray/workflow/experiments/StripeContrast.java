package org.chiefray.workflow.experiments;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.scans.Pairs;
import org.chiefray.workflow.Assignment;

/**
 * A scan of the finest stripes.
 *
 * @param contrast the mean size of pattern minus inverse, as a share of white; 1 for sharp stripes
 */
public record StripeContrast(GreyImage scan, double contrast) {
  /** At 1200 dpi even the finest stripes of 1080p span a dozen samples. */
  private static final int DPI = 1200;

  /** Enough for a few blobs, and for many stripes without them. */
  private static final double MASKED_WINDOW_MM = 26;

  private static final double BARE_WINDOW_MM = 2;

  /** Without noise, which would pass for contrast. */
  static StripeContrast of(Bench bench, boolean masks, Progress progress) {
    PatternSequence sequence = bench.coding().sequence();
    int[] firsts = Pairs.firstFrames(sequence);
    int finest = firsts[firsts.length - 1];
    List<Assignment> needed =
        List.of(
            Bench.set("masks", masks ? 2 : 0),
            Bench.set("window", masks ? MASKED_WINDOW_MM : BARE_WINDOW_MM),
            Bench.set("dpi", DPI),
            Bench.set("noise", 0),
            Bench.set("bits", 16));
    List<GreyImage> scans;
    try (AcquisitionDevice.Session scanner = bench.open(needed)) {
      scans =
          IntStream.of(
                  finest,
                  finest + 1,
                  sequence.indexOf(Pattern.Role.WHITE),
                  sequence.indexOf(Pattern.Role.BLACK))
              .mapToObj(frame -> scanner.acquire(sequence.patterns().get(frame), progress))
              .toList();
    }
    return new StripeContrast(
        scans.get(0),
        distance(scans.get(0), scans.get(1)) / Math.max(1, distance(scans.get(2), scans.get(3))));
  }

  private static double distance(GreyImage one, GreyImage other) {
    double sum = 0;
    for (int y = 0; y < one.height(); y++) {
      for (int x = 0; x < one.width(); x++) {
        sum += Math.abs(one.at(x, y) - other.at(x, y));
      }
    }
    return sum;
  }
}
