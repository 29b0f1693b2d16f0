package org.chiefray.scans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.junit.jupiter.api.Test;

/** Each correction alone, on soft discs under stripes whose faults are known. */
class CorrectionsTest {
  private static final int SIDE = 240;
  private static final int PITCH = 60;
  private static final int PAIRS = 5;
  private static final PatternSequence SEQUENCE =
      new PatternSequence(
          new PanelSize(16, 16),
          IntStream.range(0, 2 * PAIRS + 2)
              .<Pattern>mapToObj(
                  i ->
                      new Named(
                          "frame " + i,
                          i < 2 * PAIRS
                              ? Pattern.Role.values()[i % 2]
                              : Pattern.Role.values()[2 + i % 2]))
              .toList());

  /** What a scanner makes of a place in a frame. */
  private interface Scan {
    double sample(int frame, double x, double y);
  }

  private record Named(String name, Role role) implements Pattern {
    @Override
    public int level(int column, int row) {
      return 0;
    }
  }

  @Test
  void findsGammaAndLeavesLinearFramesAlone() {
    assertThat(Corrections.toneOf(raw(CorrectionsTest::light), SEQUENCE))
        .isEqualTo(ToneCurve.LINEAR);
    for (double gamma : new double[] {1.5, 2.2}) {
      ToneCurve tone =
          Corrections.toneOf(
              raw((frame, x, y) -> Math.pow(light(frame, x, y), 1 / gamma)), SEQUENCE);
      assertThat(tone.gamma()).isCloseTo(gamma, within(0.06));
    }
  }

  @Test
  void movesASlippedFrameBack() {
    List<LightPatch> patches = linear((frame, x, y) -> light(frame, x, frame == 3 ? y - 2.6 : y));
    assertThat(imbalance(patches, 2)).isGreaterThan(0.1);
    double[] slips =
        Alignment.measure(patches, SEQUENCE, SIDE, SIDE, Progress.NONE)
            .apply(patches, Progress.NONE);
    assertThat(slips[3] + slips[0]).isCloseTo(2.6, within(0.05));
    assertThat(imbalance(patches, 2)).isLessThan(0.015);
  }

  @Test
  void takesBandsOut() {
    List<LightPatch> patches =
        linear((frame, x, y) -> light(frame, x, y) * (1 + 0.1 * Math.sin(0.8 * y + 2.4 * frame)));
    double before = imbalance(patches, 0);
    Corrections.evenOut(patches, SEQUENCE, Progress.NONE);
    assertThat(imbalance(patches, 0)).isLessThan(before / 5);
  }

  /** Slanting stripes that grow finer and more blurred from pair to pair. */
  private static double light(int frame, double x, double y) {
    int pair = frame / 2;
    double stripes =
        Math.tanh(6 / Math.pow(3, pair) * Math.sin((0.8 * x + 0.6 * y) * 0.1 * (1 + pair)));
    double on = pair == PAIRS ? 1 - frame % 2 : 0.5 + (0.5 - frame % 2) * stripes;
    return 0.02 + on * Pictures.discs(x, y, PITCH) * (0.3 + 0.4 * x / SIDE);
  }

  private static List<RawPatch> raw(Scan scan) {
    List<GreyImage> frames =
        IntStream.range(0, SEQUENCE.size())
            .mapToObj(frame -> Pictures.of(SIDE, SIDE, (x, y) -> scan.sample(frame, x, y)))
            .toList();
    return IntStream.range(0, 16)
        .mapToObj(i -> new Window(i % 4 * PITCH, i / 4 * PITCH, PITCH, PITCH, 1))
        .map(
            window ->
                new RawPatch(window, frames.stream().map(window::cut).toArray(short[][]::new)))
        .toList();
  }

  private static List<LightPatch> linear(Scan scan) {
    return Corrections.linearise(raw(scan), SEQUENCE, ToneCurve.LINEAR, Progress.NONE);
  }

  /** How far a pair is from adding up to white, as a share of it. */
  private static double imbalance(List<LightPatch> patches, int first) {
    double miss = 0;
    double light = 0;
    for (LightPatch patch : patches) {
      float[] white = patch.values(2 * PAIRS);
      float[] pattern = patch.values(first);
      float[] inverse = patch.values(first + 1);
      for (int i = 0; i < white.length; i++) {
        miss += white[i] > 0.05 ? Math.abs(pattern[i] + inverse[i] - white[i]) : 0;
        light += white[i];
      }
    }
    return miss / light;
  }
}
