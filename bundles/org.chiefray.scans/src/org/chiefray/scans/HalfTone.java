package org.chiefray.scans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Axis;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;

/**
 * Recovers gamma from Gray codes without inverses. Over whole periods, stripes let half of white's
 * light through; blur greys them, and grey comes out at its true share only in linear light.
 */
final class HalfTone {
  private static final double MOST_GAMMA = 3.2;
  private static final double GAMMA_STEP = 0.04;

  /** A lamp's drift leaves this much above a half, even in linear light. */
  private static final double PLAIN_EXCESS = 0.015;

  /** The lines that are read cross this share of a patch, and lie in this share of it. */
  private static final double LINE_LENGTH = 0.62;

  private static final double LINE_BAND = 0.25;
  private static final int LINES = 3;
  private static final int LEAST_SAMPLES = 300;

  /** One place in the stripes' frame, in white and in black, as shares of full scale. */
  private record Sample(double stripes, double white, double black) {
    double share(ToneCurve curve) {
      double dark = curve.light(black);
      return (curve.light(stripes) - dark) / (curve.light(white) - dark);
    }

    double rawShare() {
      return (stripes - black) / (white - black);
    }
  }

  private HalfTone() {}

  static ToneCurve estimate(List<RawPatch> patches, PatternSequence sequence) {
    List<Sample> samples = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      List<Integer> frames = GrayLayout.frames(sequence, axis);
      if (!frames.isEmpty()) {
        int[] three = {
          frames.get(frames.size() - 1),
          sequence.indexOf(Pattern.Role.WHITE),
          sequence.indexOf(Pattern.Role.BLACK)
        };
        // The scan may be turned, and only lines across the stripes hold whole periods.
        Stream.of(true, false)
            .map(across -> patches.stream().flatMap(patch -> lines(patch, three, across)).toList())
            .max(
                Comparator.comparingDouble(
                    lines -> lines.stream().mapToDouble(HalfTone::swing).sum()))
            .ifPresent(lines -> lines.forEach(line -> samples.addAll(wholePeriods(line))));
      }
    }
    for (double gamma = 1;
        gamma < MOST_GAMMA && samples.size() >= LEAST_SAMPLES;
        gamma += GAMMA_STEP) {
      ToneCurve curve = new ToneCurve(gamma, 0);
      if (samples.stream().mapToDouble(sample -> sample.share(curve)).sum() / samples.size()
          < 0.5 + (gamma == 1 ? PLAIN_EXCESS : 0)) {
        return curve;
      }
    }
    return ToneCurve.LINEAR;
  }

  /** Those of a few lines through a patch that lie in the light from end to end. */
  private static Stream<List<Sample>> lines(RawPatch patch, int[] three, boolean across) {
    int width = patch.window().width();
    int length = across ? width : patch.window().height();
    int breadth = across ? patch.window().height() : width;
    int start = (int) (length * (1 - LINE_LENGTH) / 2);
    return IntStream.range(0, LINES)
        .map(line -> (int) (breadth * (0.5 + LINE_BAND * (line / (LINES - 1.0) - 0.5))))
        .mapToObj(
            line ->
                IntStream.range(start, length - start)
                    .map(at -> across ? line * width + at : at * width + line)
                    .mapToObj(
                        i ->
                            new Sample(
                                level(patch, three[0], i),
                                level(patch, three[1], i),
                                level(patch, three[2], i)))
                    .toList())
        .filter(
            line -> {
              DoubleSummaryStatistics light =
                  line.stream()
                      .mapToDouble(sample -> sample.white - sample.black)
                      .summaryStatistics();
              return light.getMin() > 0.5 * light.getMax() && light.getMin() > 0;
            });
  }

  private static double level(RawPatch patch, int frame, int sample) {
    return (patch.frames()[frame][sample] & 0xFFFF) / (double) GreyImage.FULL_SCALE;
  }

  private static double swing(List<Sample> line) {
    DoubleSummaryStatistics range = line.stream().mapToDouble(Sample::rawShare).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** From the first rising edge to the last. */
  private static List<Sample> wholePeriods(List<Sample> line) {
    DoubleSummaryStatistics range = line.stream().mapToDouble(Sample::rawShare).summaryStatistics();
    List<Integer> rises = new ArrayList<>();
    boolean low = false;
    for (int i = 0; i < line.size(); i++) {
      double height = (line.get(i).rawShare() - range.getMin()) / (range.getMax() - range.getMin());
      if (low && height > 0.55) {
        rises.add(i);
      }
      low = height < 0.25 || low && height <= 0.55;
    }
    return rises.isEmpty() ? List.of() : line.subList(rises.get(0), rises.get(rises.size() - 1));
  }
}
