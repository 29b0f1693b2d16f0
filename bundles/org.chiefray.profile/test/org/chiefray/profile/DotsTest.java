package org.chiefray.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.junit.jupiter.api.Test;

class DotsTest {
  private static final int SIDE = 600;
  private static final double PITCH = 50;

  /** A mask of 8 x 8 holes, a little askew, with the lamp shining past its edge. */
  private static GreyImage scan(boolean dark, double contrast) {
    Random random = new Random(1);
    short[] samples = new short[SIDE * SIDE];
    for (int i = 0; i < samples.length; i++) {
      Point2 cell = toCells(new Point2(i % SIDE, i / SIDE));
      Point2 nearest =
          new Point2(
              Math.max(0, Math.min(7, Math.rint(cell.x()))),
              Math.max(0, Math.min(7, Math.rint(cell.y()))));
      double light =
          cell.x() < -1 ? 1 : contrast / (1 + Math.exp(2 * (PITCH * cell.distanceTo(nearest) - 3)));
      samples[i] =
          (short) (5000 + 50_000 * (dark ? 1 - light : light) + 300 * random.nextGaussian());
    }
    return new GreyImage(SIDE, SIDE, 16, samples, Optional.empty());
  }

  private static Point2 toCells(Point2 sample) {
    return Similarity.times(new Point2(0.998, 0.06), sample.minus(new Point2(110.3, 140.8)))
        .times(1 / PITCH);
  }

  @Test
  void brightAndDarkHolesAreFoundToATwentiethOfASample() {
    for (boolean dark : new boolean[] {false, true}) {
      List<Hole> holes = Dots.find(scan(dark, 0.6), PITCH, "a.png", Progress.NONE);
      assertThat(holes)
          .hasSize(64)
          .allSatisfy(
              hole ->
                  assertThat(PITCH * toCells(hole.mm()).distanceTo(hole.nominalMm(1)))
                      .isLessThan(0.05));
    }
  }

  @Test
  void aScanWithoutHolesIsRefusedByName() {
    assertThatThrownBy(() -> Dots.find(scan(false, 0), PITCH, "a.png", Progress.NONE))
        .hasMessageContaining("a.png shows no grid");
  }
}
