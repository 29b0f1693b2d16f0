package org.chiefray.rays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.chiefray.api.Point2;
import org.junit.jupiter.api.Test;

class PupilShapeTest {
  private static final Point2 CENTRE_PX = new Point2(412.3, 207.8);

  private static List<Point2> rim(DoubleUnaryOperator radiusPx, double turn) {
    return IntStream.range(0, 48)
        .mapToDouble(i -> i * Math.PI / 24)
        .mapToObj(
            angle ->
                CENTRE_PX.plus(
                    new Point2(Math.cos(angle), Math.sin(angle))
                        .times(radiusPx.applyAsDouble(angle - turn))))
        .toList();
  }

  private static List<Point2> oval(double aspect, double turn) {
    return rim(angle -> 20 / Math.hypot(Math.cos(angle), aspect * Math.sin(angle)), turn);
  }

  @Property(tries = 50, seed = "1")
  void anEllipseIsFoundFromPartOfItsBorder(
      @ForAll @DoubleRange(min = 1, max = 4) double aspect,
      @ForAll @DoubleRange(max = 3) double turn) {
    List<Point2> border = oval(aspect, turn);
    Ellipse found = Ellipse.fit(border.subList(0, 38)).orElseThrow();

    assertThat(found.centre().distanceTo(CENTRE_PX)).isLessThan(1e-6);
    assertThat(found.aspect()).isCloseTo(aspect, within(1e-6));
    assertThat(found.reach(border.get(44))).isCloseTo(1, within(1e-6));
  }

  @Property(tries = 50, seed = "2")
  void discsAndOvalsArePupils(
      @ForAll @DoubleRange(min = 1, max = 2.9) double aspect,
      @ForAll @DoubleRange(max = 3) double turn) {
    assertThat(PupilShape.centre(oval(aspect, turn)).orElseThrow().distanceTo(CENTRE_PX))
        .isLessThan(0.01);
  }

  @Test
  void sliversAndStarsAreNot() {
    assertThat(PupilShape.centre(oval(4, 1))).isEmpty();
    assertThat(PupilShape.centre(rim(angle -> 20 + 6 * Math.cos(5 * angle), 0))).isEmpty();
  }
}
