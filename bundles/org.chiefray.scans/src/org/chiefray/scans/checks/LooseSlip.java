package org.chiefray.scans.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.Corrections;
import org.chiefray.scans.LightPatch;

/**
 * Notices slip in frames without inverses, where it cannot be taken out. A blob that a frame, or
 * two in a row, light evenly must have its centre of light where the white frame has it.
 */
final class LooseSlip {
  private static final int MOST_BLOBS = 60;
  private static final int LEAST_BLOBS = 8;
  private static final double MOST_UNEVENNESS = 0.3;
  private static final double MOST_LOSS = 0.015;

  /** In patch samples, of which a blob has 20 to 100 across. */
  private static final double MOST_SLIP = 0.7;

  private LooseSlip() {}

  static Optional<String> judge(
      PatternSequence sequence, List<String> names, List<LightPatch> all) {
    List<LightPatch> patches = Corrections.spread(all, MOST_BLOBS);
    int white = sequence.indexOf(Pattern.Role.WHITE);
    List<Integer> code =
        IntStream.range(0, sequence.size())
            .filter(i -> sequence.patterns().get(i).role() == Pattern.Role.CODE)
            .boxed()
            .toList();
    for (int i = 0; i < code.size(); i++) {
      for (int count = 1; count <= Math.min(2, code.size() - i); count++) {
        List<Integer> frames = code.subList(i, i + count);
        List<Point2> offsets =
            patches.stream().flatMap(patch -> offset(patch, frames, white).stream()).toList();
        if (offsets.size() >= LEAST_BLOBS
            && Math.hypot(beyondChance(offsets, Point2::x), beyondChance(offsets, Point2::y))
                > MOST_SLIP) {
          return Optional.of(
              "The scanner slips between frames ("
                  + names.get(code.get(i))
                  + " is offset from "
                  + names.get(white)
                  + "), which can cost several pixels of the principal point. Only the gray patterns let that be corrected: capture with --patterns gray.");
        }
      }
    }
    return Optional.empty();
  }

  /** The median's size, less twice its standard error. */
  private static double beyondChance(List<Point2> offsets, ToDoubleFunction<Point2> part) {
    double[] values = offsets.stream().mapToDouble(part).toArray();
    double median = Statistics.median(values);
    double sigma =
        Statistics.robustSigma(Arrays.stream(values).map(value -> value - median).toArray());
    return Math.max(0, Math.abs(median) - 2.5 * sigma / Math.sqrt(values.length));
  }

  private static Optional<Point2> offset(LightPatch patch, List<Integer> frames, int whiteFrame) {
    float[] white = patch.values(whiteFrame);
    float[] light = new float[white.length];
    for (int frame : frames) {
      float[] values = patch.values(frame);
      for (int i = 0; i < light.length; i++) {
        light[i] += values[i];
      }
    }
    double[] own = moments(light, patch.width());
    double[] whites = moments(white, patch.width());
    double share = own[0] / whites[0];
    double unevenness = 0;
    for (int i = 0; i < light.length; i++) {
      unevenness += Math.abs(light[i] - share * white[i]);
    }
    // Slip moves light, whereas a stripe's edge near the rim takes some away.
    return share > 0.5
            && unevenness < MOST_UNEVENNESS * own[0]
            && Math.abs(share / brightShare(light, white) - 1) < MOST_LOSS
        ? Optional.of(
            new Point2(
                own[1] / own[0] - whites[1] / whites[0], own[2] / own[0] - whites[2] / whites[0]))
        : Optional.empty();
  }

  /** The typical ratio to white, in a patch's brighter samples. */
  private static double brightShare(float[] light, float[] white) {
    int[] some =
        IntStream.iterate(0, i -> i < white.length, i -> i + (1 | white.length / 500)).toArray();
    double least = Statistics.median(Arrays.stream(some).mapToDouble(i -> white[i]).toArray());
    return Statistics.median(
        Arrays.stream(some)
            .filter(i -> white[i] > least)
            .mapToDouble(i -> light[i] / white[i])
            .toArray());
  }

  /** The sum of the light, and its sums weighted by x and by y. */
  private static double[] moments(float[] light, int width) {
    double[] sums = new double[3];
    for (int y = 0, i = 0; i < light.length; y++) {
      for (int x = 0; x < width; x++, i++) {
        sums[0] += light[i];
        sums[1] += x * light[i];
        sums[2] += y * light[i];
      }
    }
    return sums;
  }
}
