package org.chiefray.tests.cameras;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.board.Corner;
import org.chiefray.board.LitBoard;
import org.chiefray.imaging.Frame;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.board.PoseFrames;
import org.chiefray.workflow.board.PoseReading;
import org.junit.jupiter.api.Test;

class PoseReadingTest {
  private static PoseReading read(List<GreyImage> photographs) {
    return PoseReading.of(
        Studio.frames("pose", photographs), Studio.BOARD.corners(), Progress.NONE);
  }

  private static List<GreyImage> changed(UnaryOperator<GreyImage> change) {
    return Studio.pose(0).stream().map(change).toList();
  }

  /** The corners' pixels are those of the sound photographs, in whichever order. */
  private static void assertSamePixels(PoseReading reading, int corners, double tolerancePx) {
    LitBoard sound = read(Studio.pose(0)).lit();
    assertThat(reading.lit().corners()).hasSize(corners);
    for (Corner corner : reading.lit().corners()) {
      Point2 pixel = reading.lit().projectorPx(corner.photoPx());
      assertThat(
              sound.corners().stream()
                  .mapToDouble(one -> sound.projectorPx(one.photoPx()).distanceTo(pixel))
                  .min()
                  .orElseThrow())
          .isLessThan(tolerancePx);
    }
  }

  @Test
  void anOverexposedBoardIsRead() {
    assertSamePixels(read(changed(one -> Studio.drawn(one, (x, y) -> 4 * one.at(x, y)))), 35, 0.15);
  }

  @Test
  void twelveBitsLowInSixteenAreRead() {
    assertSamePixels(
        read(changed(one -> Studio.drawn(one, (x, y) -> one.at(x, y) / 16))), 35, 0.01);
  }

  @Test
  void gammaAndARaisedBlackLevelMoveNothing() {
    assertSamePixels(
        read(
            changed(
                one ->
                    Studio.drawn(
                        one,
                        (x, y) ->
                            (int) (9000 + 56_000 * Math.pow(one.at(x, y) / 65535.0, 1 / 2.2))))),
        35,
        0.05);
  }

  @Test
  void automaticExposureOfTheBlackFrameMovesNothing() {
    List<GreyImage> photographs = Studio.pose(0);
    GreyImage black = photographs.get(Studio.BLACK);
    photographs.set(Studio.BLACK, Studio.drawn(black, (x, y) -> 5 * black.at(x, y)));
    assertSamePixels(read(photographs), 35, 0.01);
  }

  @Test
  void bitsThatTheCameraCannotResolveAreLeftOut() {
    PoseReading reading =
        read(
            Studio.take(
                Studio.PANEL,
                Studio.BOARD_VIEW + " blur=2.5",
                Studio.coding(Studio.PANEL).sequence().patterns()));
    assertThat(reading.lit().stripePx()).isGreaterThan(1);
    assertSamePixels(reading, 35, 0.1);
  }

  @Test
  void theGridBetweenTheProjectorsPixelsHidesNothing() {
    assertSamePixels(
        read(
            changed(
                one ->
                    Studio.drawn(
                        one,
                        (x, y) -> x % 2 == 0 || y % 2 == 0 ? one.at(x, y) / 2 : one.at(x, y)))),
        35,
        0.15);
  }

  @Test
  void theOtherPatternsGiveTheSamePixels() {
    for (String id : List.of("compact", "phase")) {
      Coding coding =
          Coding.of(
              Studio.PANEL, Recipe.DEFAULT.with(ServiceKind.PATTERN_SOURCE, id), Live.services());
      List<Frame> frames =
          Studio.frames(
                  id, Studio.take(Studio.PANEL, Studio.BOARD_VIEW, coding.sequence().patterns()))
              .frames();
      assertSamePixels(
          PoseReading.of(new PoseFrames(id, frames, coding), Studio.BOARD.corners(), Progress.NONE),
          35,
          0.05);
    }
  }

  @Test
  void aCameraThatShakesIsAveraged() {
    List<GreyImage> photographs = Studio.pose(0);
    for (int frame : new int[] {12, 13, 26, 27}) {
      GreyImage still = photographs.get(frame);
      photographs.set(
          frame, Studio.drawn(still, (x, y) -> still.at(Math.max(0, x - 1), Math.max(0, y - 1))));
    }
    assertSamePixels(read(photographs), 35, 0.05);
  }

  @Test
  void aCameraUpsideDownGivesTheSamePixels() {
    assertSamePixels(
        read(changed(one -> Studio.drawn(one, (x, y) -> one.at(399 - x, 299 - y)))), 35, 0.03);
  }

  @Test
  void cornersOutsideTheLightAreNotGuessed() {
    List<GreyImage> photographs = Studio.pose(0);
    GreyImage black = photographs.get(Studio.BLACK);
    for (int frame = 0; frame < Studio.WHITE; frame++) {
      GreyImage lit = photographs.get(frame);
      photographs.set(frame, Studio.drawn(lit, (x, y) -> (x < 245 ? lit : black).at(x, y)));
    }
    PoseReading reading = read(photographs);
    assertThat(reading.lit().corners())
        .hasSizeBetween(12, 28)
        .allMatch(corner -> corner.photoPx().x() < 245);
    assertSamePixels(reading, reading.lit().corners().size(), 0.05);
  }

  @Test
  void whiteAndBlackMayComeFirstOrBeSwapped() {
    List<GreyImage> first = Studio.pose(0);
    Collections.rotate(first, 2);
    List<GreyImage> swapped = Studio.pose(0);
    Collections.swap(swapped, Studio.WHITE, Studio.BLACK);
    for (List<GreyImage> photographs : List.of(first, swapped)) {
      PoseReading reading = read(photographs);
      assertThat(reading.notes()).hasSize(1);
      assertSamePixels(reading, 35, 1e-6);
    }
  }

  @Test
  void aRepeatedFrameIsNamed() {
    List<GreyImage> photographs = Studio.pose(0);
    photographs.set(7, photographs.get(6));
    assertThatThrownBy(() -> read(photographs))
        .hasMessageContaining("6.png and 7.png do not show column bit 4");
  }

  @Test
  void aRepeatedFineFrameCostsOnlyItsBit() {
    List<GreyImage> photographs = Studio.pose(0);
    photographs.set(15, photographs.get(14));
    PoseReading reading = read(photographs);
    assertThat(reading.notes()).singleElement().asString().contains("14.png and 15.png");
    assertSamePixels(reading, 35, 0.05);
  }

  @Test
  void framesOutOfStepAreNamed() {
    List<GreyImage> photographs = Studio.pose(0);
    Collections.rotate(photographs.subList(20, Studio.WHITE), 1);
    assertThatThrownBy(() -> read(photographs)).hasMessageContaining("do not show row bit");
  }

  @Test
  void twoPairsInEachOthersPlaceAreRefused() {
    List<GreyImage> photographs = Studio.pose(0);
    Collections.rotate(photographs.subList(4, 8), 2);
    assertThatThrownBy(() -> read(photographs))
        .hasMessageContaining("do not form one smooth picture");
  }

  @Test
  void noiseIsNoBoard() {
    Random random = new Random(1);
    GreyImage noise = Studio.drawn(Studio.pose(0).get(0), (x, y) -> random.nextInt(65536));
    assertThatThrownBy(() -> read(Collections.nCopies(34, noise)))
        .hasMessageContaining("No checkerboard of 7x5");
  }
}
