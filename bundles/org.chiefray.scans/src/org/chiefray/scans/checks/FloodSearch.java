package org.chiefray.scans.checks;

import java.nio.ShortBuffer;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;
import org.chiefray.scans.Parallel;
import org.chiefray.scans.Reducer;

/** Looks for white and black among all frames, once those in their places have proved not to be. */
public final class FloodSearch {
  private static final int PROBES = 50_000;

  private FloodSearch() {}

  /**
   * Reads every frame.
   *
   * @throws ChiefrayException naming the frame that seems to be white or black out of its place
   */
  public static void refuseMisplaced(
      List<Frame> frames, PatternSequence sequence, Progress progress) {
    List<Double> means =
        Parallel.map(
            "Looking for white and black", frames.size(), 2, progress, i -> mean(frames.get(i)));
    double most = Collections.max(means);
    double least = Collections.min(means);
    if (most - least < 0.004 * GreyImage.FULL_SCALE) {
      return;
    }
    int white = sequence.indexOf(Pattern.Role.WHITE);
    int black = sequence.indexOf(Pattern.Role.BLACK);
    if (means.get(white) - means.get(black) < 0.7 * (most - least)) {
      throw new ChiefrayException(
          frames.get(white).name()
              + " and "
              + frames.get(black).name()
              + " should be the white and the black frame, but the brightest is "
              + frames.get(means.indexOf(most)).name()
              + " and the darkest "
              + frames.get(means.indexOf(least)).name()
              + ".",
          "Scan those two again, or rename the files so that white and then black come last.");
    }
  }

  private static double mean(Frame frame) {
    Reducer reducer = new Reducer(PROBES, new AtomicInteger());
    frame.read(reducer);
    ShortBuffer samples = reducer.image().samples();
    return IntStream.range(0, samples.limit())
        .map(i -> samples.get(i) & 0xFFFF)
        .average()
        .orElse(0);
  }
}
