package org.chiefray.scans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;

/**
 * Each frame's slip against the white frame. Frames without inverses cannot be measured, and stay.
 */
public final class Alignment {
  /** A carriage does not slip by more than this share of the scan; a wrong frame can seem to. */
  private static final double MOST_SLIP_SHARE = 0.004;

  private static final double MOST_SLIP_SAMPLES = 7;

  private final List<Slip> slips;

  private Alignment(List<Slip> slips) {
    this.slips = slips;
  }

  /** Measures the slips, and leaves the patches as they are. */
  public static Alignment measure(
      List<LightPatch> patches,
      PatternSequence sequence,
      int scanWidth,
      int scanHeight,
      Progress progress) {
    int[] firsts = Pairs.firstFrames(sequence);
    SlipEstimator estimator =
        new SlipEstimator(
            Corrections.spread(patches, Corrections.PROBE_PATCHES),
            sequence.indexOf(Pattern.Role.WHITE),
            scanWidth,
            scanHeight);
    List<List<Slip>> pairs =
        Parallel.map(Corrections.TASK, firsts.length, progress, i -> estimator.ofPair(firsts[i]));
    List<Slip> slips = new ArrayList<>(Collections.nCopies(sequence.size(), estimator.none()));
    for (int i = 0; i < firsts.length; i++) {
      slips.set(firsts[i], pairs.get(i).get(0));
      slips.set(firsts[i] + 1, pairs.get(i).get(1));
    }
    return new Alignment(slips);
  }

  /** Whether a carriage could have slipped as a frame and its inverse seem to have. */
  public boolean isPlausible(int first) {
    return slips.subList(first, first + 2).stream()
        .allMatch(
            slip ->
                slip.middleSamples()
                    < Math.max(
                        MOST_SLIP_SAMPLES,
                        MOST_SLIP_SHARE * Math.max(slip.scanWidth(), slip.scanHeight())));
  }

  /** A patch in which one pair lies on the white frame. The given one is not changed. */
  public LightPatch withPairAligned(LightPatch patch, int first) {
    LightPatch aligned = patch;
    for (int frame = first; frame <= first + 1; frame++) {
      aligned = aligned.with(frame, slips.get(frame).undo(patch.values(frame), patch.window()));
    }
    return aligned;
  }

  /**
   * Moves every frame to the mean place of all, which also averages their drifts away.
   *
   * @return how far each frame lay from that place, in scan samples
   */
  public double[] apply(List<LightPatch> patches, Progress progress) {
    double[] mean =
        IntStream.range(0, Slip.TERMS)
            .mapToDouble(
                term -> slips.stream().mapToDouble(slip -> slip.terms()[term]).average().orElse(0))
            .toArray();
    List<Slip> centred = slips.stream().map(slip -> slip.plus(mean, -1)).toList();
    Parallel.map(
        Corrections.TASK,
        patches.size(),
        progress,
        i -> {
          LightPatch patch = patches.get(i);
          for (int frame = 0; frame < centred.size(); frame++) {
            Slip slip = centred.get(frame);
            if (slip.matters(patch.window(), 0) || slip.matters(patch.window(), 1)) {
              patch.replace(frame, slip.undo(patch.values(frame), patch.window()));
            }
          }
          return patch;
        });
    return centred.stream().mapToDouble(Slip::middleSamples).toArray();
  }
}
