package org.chiefray.scans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.imaging.Header;

class CutterTest {
  private static final GreyImage FRAME = Pictures.of(23, 19, (x, y) -> (x * 7 + y * 13) % 31 / 31);

  @Property(tries = 200, seed = "1")
  void aBinIsTheMeanOfItsSamplesAndTheLastOnesRepeat(
      @ForAll @IntRange(max = 25) int left,
      @ForAll @IntRange(max = 22) int top,
      @ForAll @IntRange(min = 1, max = 4) int bin) {
    Window window = new Window(left, top, 3, 2, bin);
    short[] expected = new short[6];
    for (int i = 0; i < expected.length; i++) {
      int x = left + i % 3 * bin;
      int y = top + i / 3 * bin;
      expected[i] =
          (short)
              Math.round(
                  IntStream.range(0, bin * bin)
                      .map(k -> FRAME.at(Math.min(22, x + k % bin), Math.min(18, y + k / bin)))
                      .average()
                      .orElseThrow());
    }
    Cutter cutter = new Cutter(List.of(new Window(1, 1, 9, 9, 2), window), header -> {});
    cutter.take(FRAME);
    assertThat(cutter.cuts().get(1)).isEqualTo(expected);
    assertThat(window.cut(FRAME)).isEqualTo(expected);
  }

  @Property(tries = 20, seed = "1")
  void patchesTakeBoundedMemoryHoweverManyFramesThereAre(
      @ForAll @IntRange(min = 12, max = 2000) int frames) {
    List<Spot> spots =
        IntStream.range(0, 900)
            .mapToObj(i -> new Point2(i % 30, Math.floorDiv(i, 30)).times(120))
            .map(
                at ->
                    new Spot(
                        List.of(
                            at,
                            at.plus(new Point2(90, 0)),
                            at.plus(new Point2(90, 90)),
                            at.plus(new Point2(0, 90))),
                        8100))
            .toList();
    List<Window> windows =
        Spot.windows(spots, new Header(3600, 3600, 8, Optional.empty(), true), frames);
    assertThat(
            windows.stream()
                .mapToLong(window -> 2L * frames * window.width() * window.height())
                .sum())
        .isLessThan(300_000_000);
  }
}
