package org.chiefray.scans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.DoubleBinaryOperator;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.junit.jupiter.api.Test;

class BlobFinderTest {
  @Test
  void findsDimAndBrightBlobsAtAnyResolution() {
    for (int pitch : new int[] {25, 50, 260}) {
      Survey survey =
          survey(
              9 * pitch,
              7 * pitch,
              (x, y) -> Pictures.discs(x, y, pitch) * (0.1 + 0.08 * x / pitch));
      assertThat(survey.spots())
          .hasSize(63)
          .allSatisfy(
              spot -> {
                Point2 cells = spot.middleScanPx().times(1.0 / pitch);
                assertThat(
                        new Point2(cells.x() % 1, cells.y() % 1).distanceTo(new Point2(0.5, 0.5)))
                    .isLessThan(0.06);
              });
      assertThat(survey.mergedShare()).isLessThan(0.05);
    }
  }

  @Test
  void leavesOutSpecksAndALeak() {
    Survey survey =
        survey(
            600,
            400,
            (x, y) ->
                x < 400
                    ? 0.5 * Pictures.discs(x, y, 50)
                    : x > 470 ? 0.6 : 0.5 * Pictures.discs(x, y, 10) * (y < 40 ? 1 : 0));
    assertThat(survey.spots()).hasSize(64).allMatch(spot -> spot.middleScanPx().x() < 400);
  }

  @Test
  void findsNothingInNoiseOrInEvenLight() {
    assertThat(survey(200, 200, (x, y) -> 1e-6).spots()).isEmpty();
    assertThat(survey(200, 200, (x, y) -> 0.5).spots()).isEmpty();
  }

  @Test
  void refusesMoreBlobsThanTheLimit() {
    assertThatThrownBy(() -> survey(1818, 1818, (x, y) -> 0.5 * Pictures.discs(x, y, 18)))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContaining("past the limit of 10000");
  }

  private static Survey survey(int width, int height, DoubleBinaryOperator light) {
    Floods floods =
        new Floods(
            Pictures.of(width, height, (x, y) -> 0.02 + light.applyAsDouble(x, y)),
            Pictures.of(width, height, (x, y) -> 0.02),
            "white",
            "black");
    return BlobFinder.survey(floods, Progress.NONE);
  }
}
