package org.chiefray.scans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;

/** The steps that turn raw patches into what an ideal scanner would have given, in their order. */
public final class Corrections {
  private static final String TASK = "Correcting frames";

  /** Tone and slip have few unknowns, so a spread of patches fixes them. */
  private static final int PROBE_PATCHES = 48;

  private Corrections() {}

  /** The device's tone curve, as far as the frames tell it. */
  public static ToneCurve toneOf(List<RawPatch> patches, PatternSequence sequence) {
    return ToneEstimator.estimate(spread(patches, PROBE_PATCHES), sequence);
  }

  /** Undoes the tone curve and subtracts the black frame. The raw patches are used up. */
  public static List<LightPatch> linearise(
      List<RawPatch> patches, PatternSequence sequence, ToneCurve tone, Progress progress) {
    float[] table = tone.table();
    int black = sequence.indexOf(Pattern.Role.BLACK);
    return Parallel.map(
        TASK, patches.size(), progress, i -> new LightPatch(patches.get(i), table, black));
  }

  /**
   * Moves every frame to the mean place of all, which also averages their drifts away. Frames
   * without inverses cannot be measured, and stay as they are.
   *
   * @return how far each frame lay from that place, in scan samples
   */
  public static double[] align(
      List<LightPatch> patches,
      PatternSequence sequence,
      int scanWidth,
      int scanHeight,
      Progress progress) {
    int[] firsts = Pairs.firstFrames(sequence);
    if (firsts.length == 0) {
      return new double[sequence.size()];
    }
    SlipEstimator estimator =
        new SlipEstimator(
            spread(patches, PROBE_PATCHES),
            sequence.indexOf(Pattern.Role.WHITE),
            scanWidth,
            scanHeight);
    List<List<Slip>> pairs =
        Parallel.map(TASK, firsts.length, progress, i -> estimator.ofPair(firsts[i]));
    List<Slip> slips = new ArrayList<>(Collections.nCopies(sequence.size(), estimator.none()));
    for (int i = 0; i < firsts.length; i++) {
      slips.set(firsts[i], pairs.get(i).get(0));
      slips.set(firsts[i] + 1, pairs.get(i).get(1));
    }
    double[] mean =
        IntStream.range(0, Slip.TERMS)
            .mapToDouble(
                term -> slips.stream().mapToDouble(slip -> slip.terms()[term]).average().orElse(0))
            .toArray();
    List<Slip> centred = slips.stream().map(slip -> slip.plus(mean, -1)).toList();
    Parallel.map(
        TASK,
        patches.size(),
        progress,
        i -> {
          LightPatch patch = patches.get(i);
          for (int frame = 0; frame < centred.size(); frame++) {
            patch.replace(frame, centred.get(frame).undo(patch.values(frame), patch.window()));
          }
          return patch;
        });
    return centred.stream().mapToDouble(Slip::middleSamples).toArray();
  }

  /** Replaces the white frame by the mean of all pairs, and removes each pair's banding. */
  public static void evenOut(
      List<LightPatch> patches, PatternSequence sequence, Progress progress) {
    List<float[]> whites =
        Parallel.map(
            TASK, patches.size(), progress, i -> Pairs.meanWhite(patches.get(i), sequence));
    int[] firsts = Pairs.firstFrames(sequence);
    Parallel.map(
        TASK,
        firsts.length,
        progress,
        i -> {
          Banding.remove(patches, whites, firsts[i]);
          return i;
        });
    int white = sequence.indexOf(Pattern.Role.WHITE);
    for (int i = 0; i < patches.size(); i++) {
      patches.get(i).replace(white, whites.get(i));
    }
  }

  /** At most so many of the items, evenly spaced. */
  public static <T> List<T> spread(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
        .toList();
  }
}
