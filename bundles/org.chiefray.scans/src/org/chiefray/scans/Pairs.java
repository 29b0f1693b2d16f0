package org.chiefray.scans;

import java.util.stream.IntStream;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;

/** The frames that come with their inverse. In linear light each such pair adds up to white. */
public final class Pairs {
  private Pairs() {}

  /** The first frame of each pair. */
  public static int[] firstFrames(PatternSequence sequence) {
    return IntStream.range(0, sequence.size() - 1)
        .filter(i -> sequence.patterns().get(i + 1).role() == Pattern.Role.INVERSE)
        .toArray();
  }

  /** The mean of the white frame and the sums of all pairs, which has far less noise than one. */
  static float[] meanWhite(LightPatch patch, PatternSequence sequence) {
    int[] firsts = firstFrames(sequence);
    float[] sum = patch.values(sequence.indexOf(Pattern.Role.WHITE));
    for (int first : firsts) {
      addPair(patch, first, sum);
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] /= firsts.length + 1;
    }
    return sum;
  }

  private static void addPair(LightPatch patch, int first, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += patch.value(first, i) + patch.value(first + 1, i);
    }
  }
}
