package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiefray.api.Point2;

class HomographyTest {
  @Property(tries = 60, seed = "1")
  void isRecoveredInAnyUnitAndInverted(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 30) int count,
      @ForAll @IntRange(min = -4, max = 4) int decades) {
    Random random = new Random(seed);
    double[] entries = random.doubles(9, -0.2, 0.2).toArray();
    Arrays.setAll(entries, i -> entries[i] + (i % 4 == 0 ? 1 : 0));
    double unit = Math.pow(10, decades);
    Homography truth = Homography.of(1, 0, 0, 0, -1, 0, 0, 0, unit).then(Homography.of(entries));
    List<Point2> from =
        Stream.generate(() -> new Point2(random.nextDouble(unit), random.nextDouble(unit)))
            .limit(count + 1)
            .toList();
    List<Point2> to = from.stream().map(truth::apply).toList();
    Homography fitted = Homography.fit(from.subList(0, count), to.subList(0, count)).orElseThrow();
    assertThat(fitted.apply(from.get(count)).distanceTo(to.get(count))).isLessThan(1e-8);
    assertThat(fitted.inverse().apply(to.get(count)).distanceTo(from.get(count)))
        .isLessThan(1e-8 * unit);
  }

  @Example
  void needsFourPointsWithNoThreeInLine() {
    List<Point2> square =
        List.of(new Point2(0, 0), new Point2(1, 0), new Point2(0, 1), new Point2(1, 1));
    List<Point2> threeInLine =
        List.of(new Point2(0, 0), new Point2(1, 0), new Point2(2, 0), new Point2(1, 1));
    assertThat(Homography.fit(square.subList(0, 3), square.subList(0, 3))).isEmpty();
    assertThat(Homography.fit(threeInLine, threeInLine)).isEmpty();
    assertThat(Homography.fit(square, threeInLine)).isEmpty();
    assertThat(Homography.fit(square, Collections.nCopies(4, new Point2(Double.NaN, 0)))).isEmpty();
  }
}
