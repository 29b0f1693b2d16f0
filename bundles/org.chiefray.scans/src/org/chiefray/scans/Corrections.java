package org.chiefray.scans;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;

/** The steps that turn raw patches into what an ideal scanner would have given, in their order. */
public final class Corrections {
  static final String TASK = "Correcting frames";

  /** Tone and slip have few unknowns, so a spread of patches fixes them. */
  static final int PROBE_PATCHES = 48;

  private Corrections() {}

  /** The device's tone curve, as far as the frames tell it. */
  public static ToneCurve toneOf(List<RawPatch> patches, PatternSequence sequence) {
    return Pairs.firstFrames(sequence).length >= 4
        ? ToneEstimator.estimate(spread(patches, PROBE_PATCHES), sequence)
        : HalfTone.estimate(spread(patches, 2 * PROBE_PATCHES), sequence);
  }

  /** Undoes the tone curve and subtracts the black frame. The raw patches are used up. */
  public static List<LightPatch> linearise(
      List<RawPatch> patches, PatternSequence sequence, ToneCurve tone, Progress progress) {
    float[] table = tone.table();
    int black = sequence.indexOf(Pattern.Role.BLACK);
    return Parallel.map(
        TASK, patches.size(), progress, i -> new LightPatch(patches.get(i), table, black));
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
