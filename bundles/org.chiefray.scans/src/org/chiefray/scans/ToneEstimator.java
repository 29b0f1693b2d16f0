package org.chiefray.scans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.geometry.Statistics;

/**
 * Recovers the tone curve from the frames: only in linear light do blurred stripes and sharp ones
 * add up, with their inverses, to the same total. Totals do not mind slip, and average banding out.
 */
final class ToneEstimator {
  private static final int LEVELS = 256;
  private static final int BRIGHTNESS_GROUPS = 4;
  private static final int FLOOR_STEPS = 8;
  private static final double LEAST_GAMMA = 0.7;
  private static final double GAMMA_STEP = 0.02;
  private static final int GAMMA_STEPS = 130;

  /** A curve with one more parameter must cut the imbalance to this share, or it fits noise. */
  private static final double REQUIRED_GAIN = 0.7;

  private final int[] firsts;
  private final int white;
  private final int black;

  /** How often each level occurs, by group of patches and by frame. */
  private final double[][][] counts;

  private ToneEstimator(List<RawPatch> patches, PatternSequence sequence) {
    firsts = Pairs.firstFrames(sequence);
    white = sequence.indexOf(Pattern.Role.WHITE);
    black = sequence.indexOf(Pattern.Role.BLACK);
    // Dim and bright patches see different parts of the curve, which tells floor from gamma.
    double[] brightness =
        patches.stream().mapToDouble(patch -> mean(patch.frames()[white])).toArray();
    List<Integer> rising =
        IntStream.range(0, patches.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> brightness[i]))
            .toList();
    counts = new double[Math.min(BRIGHTNESS_GROUPS, patches.size())][sequence.size()][LEVELS + 1];
    for (int rank = 0; rank < rising.size(); rank++) {
      for (int frame = 0; frame < sequence.size(); frame++) {
        count(
            patches.get(rising.get(rank)).frames()[frame],
            counts[rank * counts.length / rising.size()][frame]);
      }
    }
  }

  /** Linear unless the frames clearly say otherwise. */
  static ToneCurve estimate(List<RawPatch> patches, PatternSequence sequence) {
    return patches.isEmpty() ? ToneCurve.LINEAR : new ToneEstimator(patches, sequence).best();
  }

  private ToneCurve best() {
    ToneCurve plain = bestWithFloor(0);
    if (!(imbalance(plain) < REQUIRED_GAIN * imbalance(ToneCurve.LINEAR))) {
      return ToneCurve.LINEAR;
    }
    double darkest =
        Arrays.stream(counts).mapToDouble(group -> meanLevel(group[black])).min().orElse(0);
    ToneCurve raised =
        least(
            IntStream.rangeClosed(1, FLOOR_STEPS)
                .mapToObj(step -> bestWithFloor(darkest * step / FLOOR_STEPS)));
    return imbalance(raised) < REQUIRED_GAIN * imbalance(plain) ? raised : plain;
  }

  private ToneCurve bestWithFloor(double floor) {
    return least(
        IntStream.rangeClosed(0, GAMMA_STEPS)
            .mapToObj(step -> new ToneCurve(LEAST_GAMMA + step * GAMMA_STEP, floor)));
  }

  private ToneCurve least(Stream<ToneCurve> curves) {
    return curves
        .map(curve -> Map.entry(imbalance(curve), curve))
        .min(Map.Entry.comparingByKey())
        .orElseThrow()
        .getValue();
  }

  /**
   * How much the pairs' totals differ. It is capped for each pair, so a wrong frame cannot steer.
   */
  private double imbalance(ToneCurve curve) {
    double[] light = curve.levels(LEVELS);
    double sum = 0;
    for (double[][] group : counts) {
      double dark = total(group[black], light);
      double[] totals =
          Arrays.stream(firsts)
              .mapToDouble(i -> total(group[i], light) + total(group[i + 1], light) - 2 * dark)
              .toArray();
      double typical = Statistics.median(totals);
      sum += Arrays.stream(totals).map(total -> Math.min(0.1, Math.abs(total / typical - 1))).sum();
    }
    return sum;
  }

  private static double total(double[] counts, double[] light) {
    double sum = 0;
    for (int level = 0; level < counts.length; level++) {
      sum += counts[level] * light[level];
    }
    return sum;
  }

  /** Shares each sample between its two nearest levels, so that the totals keep all its bits. */
  private static void count(short[] samples, double[] counts) {
    for (short sample : samples) {
      int level = (sample & 0xFFFF) >> 8;
      double upper = (sample & 0xFF) / 256.0;
      counts[level] += 1 - upper;
      counts[level + 1] += upper;
    }
  }

  private static double meanLevel(double[] counts) {
    return IntStream.range(0, counts.length).mapToDouble(level -> counts[level] * level).sum()
        / Arrays.stream(counts).sum()
        / LEVELS;
  }

  private static double mean(short[] samples) {
    return IntStream.range(0, samples.length).map(i -> samples[i] & 0xFFFF).average().orElse(0);
  }
}
