package org.chiefray.scans.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.scans.GrayLayout;

/**
 * Lets each blob say whether a Gray bit fits the coarser ones. Across any of their edges, the
 * number with the bit appended must go up or down by one: it jumps by three if the bit is inverted,
 * and at random if it is another frame.
 */
final class StripeVotes {
  /** A bit is clear where it is this far from mid-grey, as a share of white. */
  private static final double CLEAR = 0.3;

  /** A sample is lit if it has this share of the probe's brightest. */
  private static final double LIT = 0.2;

  /** So few coarse edges may all fall between the blobs, so these bits also compare neighbours. */
  private static final int COARSE_BITS = 3;

  private final List<Probe> probes;
  private final List<int[]> neighbours = new ArrayList<>();

  /** The blobs for and against one bit. */
  record Tally(int right, int wrong) {
    double wrongShare() {
      return wrong / (double) Math.max(1, right + wrong);
    }
  }

  /** One bit of the code: a frame against its inverse, or against white if that is the partner. */
  record Bit(int frame, int partner, boolean paired) {
    float signal(Probe probe, int sample) {
      float other = probe.light()[partner][sample];
      return (paired ? 1 : 2) * probe.light()[frame][sample] - other;
    }

    /** Whether it is clearly on and clearly off somewhere. Noise and banding only dip past grey. */
    boolean hasEdge(Probe probe) {
      return IntStream.range(0, probe.white().length)
              .filter(sample -> isClear(probe, sample))
              .mapToObj(sample -> signal(probe, sample) > 0)
              .distinct()
              .count()
          == 2;
    }

    boolean isClear(Probe probe, int sample) {
      float[] white = probe.white();
      // Where the panel's edge cuts a blob, a probe runs into the dark and reads only noise.
      return Math.abs(signal(probe, sample)) > CLEAR * white[sample]
          && IntStream.range(0, white.length).allMatch(i -> white[sample] > LIT * white[i]);
    }
  }

  StripeVotes(List<Probe> probes) {
    this.probes = probes;
    double[] distances = new double[probes.size()];
    for (int one = 0; one < probes.size(); one++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int other = 0; other < distances.length; other++) {
        distances[other] =
            probes.get(one).middleScanPx().distanceTo(probes.get(other).middleScanPx());
        nearest = other == one ? nearest : Math.min(nearest, distances[other]);
      }
      for (int other = one + 1; other < distances.length; other++) {
        if (distances[other] < 2.3 * nearest) {
          neighbours.add(new int[] {one, other});
        }
      }
    }
  }

  /** A tally for each bit of an axis, coarsest first. The first has nothing to be judged by. */
  List<Tally> count(List<Bit> bits) {
    int[][] balance = new int[bits.size()][probes.size()];
    for (int blob = 0; blob < probes.size(); blob++) {
      Probe probe = probes.get(blob);
      for (int i = 1; i < 2 * probe.length(); i++) {
        if (i != probe.length()) {
          vote(bits, blob, i - 1, blob, i, balance);
        }
      }
    }
    List<Bit> coarse = bits.subList(0, Math.min(COARSE_BITS, bits.size()));
    for (int[] two : neighbours) {
      vote(
          coarse,
          two[0],
          probes.get(two[0]).length() / 2,
          two[1],
          probes.get(two[1]).length() / 2,
          balance);
    }
    return Arrays.stream(balance)
        .map(
            votes ->
                new Tally(
                    (int) Arrays.stream(votes).filter(vote -> vote > 0).count(),
                    (int) Arrays.stream(votes).filter(vote -> vote < 0).count()))
        .toList();
  }

  private void vote(
      List<Bit> bits, int blob, int sample, int otherBlob, int otherSample, int[][] balance) {
    Probe probe = probes.get(blob);
    Probe other = probes.get(otherBlob);
    int here = 0;
    int there = 0;
    for (int rank = 0; rank < bits.size(); rank++) {
      Bit bit = bits.get(rank);
      boolean onEdge = here != there;
      here = GrayLayout.append(here, bit.signal(probe, sample) > 0);
      there = GrayLayout.append(there, bit.signal(other, otherSample) > 0);
      int step = Math.abs(here - there);
      if (!onEdge && step > 0 && blob == otherBlob && !bit.paired() && !bit.hasEdge(probe)) {
        return;
      }
      if (onEdge) {
        // A step of two has merely crossed this bit's edge as well.
        if (step == 2 || !bit.isClear(probe, sample) || !bit.isClear(other, otherSample)) {
          return;
        }
        balance[rank][blob] += step == 1 ? 1 : -1;
        if (step != 1) {
          return;
        }
      }
    }
  }
}
