package org.chiefray.tests.cameras;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Progress;
import org.chiefray.api.tests.Scene;
import org.chiefray.project.SavedCalibration;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.board.BoardCalibration;
import org.chiefray.workflow.board.BoardInput;
import org.chiefray.workflow.board.CalibrateBoard;
import org.chiefray.workflow.board.PoseFrames;
import org.chiefray.workflow.board.SkippedPose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateBoardTest {
  private static final String OPTIONS = " --projector 256x192 --board 7x5 --square 30 --out ~/out";

  private static BoardCalibration calibrate(IntFunction<List<GreyImage>> pose) {
    List<PoseFrames> poses =
        IntStream.range(0, 5).mapToObj(i -> Studio.frames("pose " + i, pose.apply(i))).toList();
    return new CalibrateBoard(Studio.BOARD, Recipe.DEFAULT, Live.services(), Progress.NONE)
        .run(new BoardInput(List.of(), poses, List.of(), List.of()));
  }

  /** A board this small fixes the focal length to about 0.4 px, one standard deviation. */
  private static void assertTrue(Intrinsics found) {
    assertThat(Scene.differencePx(found, Studio.TRUTH)).isLessThan(2);
  }

  private static void assertTrue(Path folder) {
    assertTrue(SavedCalibration.read(folder.resolve("out")).intrinsics());
  }

  @Test
  void findsProjectorCameraAndThePoseBetweenThem(@TempDir Path folder) throws IOException {
    for (int i = 0; i < 5; i++) {
      Studio.save(folder.resolve("all/Pose " + i), "IMG_", Studio.pose(i));
    }
    Studio.save(folder.resolve("all/cut short"), "IMG_", Studio.pose(0).subList(0, 33));
    JsonNode result = Studio.json(folder, "calibrate-board ~/all" + OPTIONS);
    assertTrue(folder);
    assertThat(result.path("rms_px").asDouble()).isLessThan(0.03);
    assertThat(result.at("/camera/fx").asDouble()).isCloseTo(880, within(2.0));
    assertThat(result.at("/camera/distortion/0").asDouble()).isCloseTo(-0.15, within(0.02));
    // The simulator's camera is 0.15 of 1000 mm to the projector's right, and turned back to the
    // left.
    assertThat(result.at("/camera_to_projector/translation_mm/0").asDouble())
        .isCloseTo(150, within(1.0));
    assertThat(result.at("/camera_to_projector/rotation/0/2").asDouble())
        .isCloseTo(-0.15, within(0.01));
    assertThat(result.at("/skipped_poses/0/reason").asText()).contains("Expected 34", "found 33");
    JsonNode again =
        Studio.json(folder, "solve ~/out/corners.csv --projector 256x192 --out ~/again");
    assertThat(again.path("fx").asDouble()).isCloseTo(result.path("fx").asDouble(), within(0.02));
  }

  @Test
  void wideStripesAreToldFromTheNumberOfFrames(@TempDir Path folder) {
    for (int i = 0; i < 4; i++) {
      // Without its finest bit, the code is that of stripes twice as wide.
      List<GreyImage> photographs = Studio.pose(i);
      photographs.subList(30, 32).clear();
      photographs.subList(14, 16).clear();
      Studio.save(folder.resolve("p" + i), "", photographs);
    }
    assertThat(Studio.run(0, folder, "calibrate-board ~/p0 ~/p1 ~/p2 ~/p3" + OPTIONS))
        .contains("stripes 2 pixels wide");
    assertTrue(folder);
    assertThat(Studio.run(0, folder, "calibrate-board ~ --stripe-width 2" + OPTIONS))
        .doesNotContain("Warning");
    assertThat(
            Studio.run(
                1,
                folder,
                "calibrate-board ~/p0 ~/p1 --projector 1024x1024 --board 7x5 --square 30 --out ~/no"))
        .contains("8 or 9", "--stripe-width");
  }

  @Test
  void oneFolderMayHoldOnePoseAfterAnother(@TempDir Path folder) {
    for (int i = 0; i < 3; i++) {
      Studio.save(folder.resolve("all"), "pose" + i + "_", Studio.pose(i));
    }
    assertThat(Studio.run(0, folder, "calibrate-board ~/all" + OPTIONS.replace("7x5", "5x7")))
        .contains("3 used", "only 3 poses");
    assertTrue(folder);
    assertThat(
            Studio.run(
                1,
                folder,
                "calibrate-board ~/all --projector 256x192 --board 8x6 --square 30 --out ~/no"))
        .containsPattern("has (7x5|5x7) inner corners");
    assertThat(
            Studio.run(
                1,
                folder,
                "calibrate-board ~/all --projector 130x130 --board 7x5 --square 30 --out ~/no"))
        .contains("not on a 130x130 projector");
    assertThat(
            Studio.run(
                1,
                folder,
                "calibrate-board ~/none --projector 256x192 --board 7x5 --square 30 --out ~/no"))
        .contains("none");
    assertThat(
            Studio.run(
                2,
                folder,
                "calibrate-board ~/all --projector 256x192 --board 2x5 --square 30 --out ~/no"))
        .contains("limits");
    assertThat(folder.resolve("no")).doesNotExist();
  }

  @Test
  void aPoseWithItsFirstPairSwappedIsSkipped() {
    BoardCalibration result =
        calibrate(
            i -> {
              List<GreyImage> photographs = Studio.pose(i);
              Collections.swap(photographs, 0, i == 2 ? 1 : 0);
              return photographs;
            });
    assertThat(result.skipped())
        .extracting(SkippedPose::sentence)
        .singleElement()
        .asString()
        .contains("pose 2", "mirrored");
    assertTrue(result.projector().intrinsics());
  }

  @Test
  void aBoardThatMovedBeforeItsWhiteFrameIsSkipped() {
    BoardCalibration result =
        calibrate(
            i -> {
              List<GreyImage> photographs = Studio.pose(i);
              GreyImage white = photographs.get(Studio.WHITE);
              photographs.set(
                  Studio.WHITE,
                  Studio.drawn(
                      white,
                      (x, y) ->
                          white.at(
                              i == 3 ? Math.max(0, Math.min(399, (int) (x + (y - 150) / 8.0))) : x,
                              y)));
              return photographs;
            });
    assertThat(result.skipped()).extracting(SkippedPose::name).containsExactly("pose 3");
    assertTrue(result.projector().intrinsics());
  }

  @Test
  void rearProjectionGivesTheLensButNoPose() {
    BoardCalibration result =
        calibrate(
            i ->
                Studio.pose(i).stream()
                    .map(one -> Studio.drawn(one, (x, y) -> one.at(399 - x, y)))
                    .toList());
    assertTrue(result.projector().intrinsics());
    assertThat(result.stereo()).isEmpty();
    assertThat(result.projector().warnings()).anyMatch(warning -> warning.contains("mirrored"));
  }

  @Test
  void copiesOfOnePoseGiveNoResult() {
    assertThatThrownBy(() -> calibrate(i -> Studio.pose(0)))
        .hasMessageContaining("Only one pose")
        .hasMessageContaining("copy of pose 0");
  }
}
