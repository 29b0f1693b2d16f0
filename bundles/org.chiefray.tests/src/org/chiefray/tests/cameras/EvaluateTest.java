package org.chiefray.tests.cameras;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Distortion;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Pattern;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.board.Corner;
import org.chiefray.board.LitBoard;
import org.chiefray.geometry.Homography;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.workflow.board.PoseFrames;
import org.chiefray.workflow.board.PoseReading;
import org.chiefray.workflow.evaluate.Anchors;
import org.chiefray.workflow.evaluate.DotTest;
import org.chiefray.workflow.evaluate.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateTest {
  private static final String OPTIONS = " --board 7x5 --square 30";

  private static void calibration(Path file, double fy) throws IOException {
    Files.writeString(
        file,
        "{\"format\": 1, \"width\": 256, \"height\": 192, \"fx\": 640, \"fy\": "
            + fy
            + ", \"cx\": 128.78, \"cy\": 229.9, \"distortion\": [0, 0, 0, 0, 0]}");
  }

  /** What a projector does with an image file. */
  private record Shown(String name, Role role, GreyImage image) implements Pattern {
    @Override
    public int level(int column, int row) {
      return image.at(column, row) / 257;
    }
  }

  @Test
  void codesAndPhotographedDotsBothTellAWrongLensFromTheTrueOne(@TempDir Path folder)
      throws IOException {
    Studio.save(folder.resolve("pose"), "", Studio.pose(1));
    calibration(folder.resolve("true.json"), 640);
    calibration(folder.resolve("wrong.json"), 680);
    String line = "evaluate ~/pose ~/true.json ~/wrong.json" + OPTIONS;
    JsonNode byCodes = Studio.json(folder, line + " --out ~/out");
    assertThat(byCodes.path("dots").asInt()).isEqualTo(31);
    assertThat(byCodes.at("/calibrations/0/mean_mm").asDouble()).isLessThan(0.1);
    assertThat(byCodes.at("/calibrations/1/mean_mm").asDouble()).isGreaterThan(0.5);
    assertThat(byCodes.at("/paired_t_test/p").asDouble()).isLessThan(0.001);
    assertThat(Files.readAllLines(folder.resolve("out/misses.csv"))).hasSize(63);

    List<Pattern> dots =
        IntStream.of(1, 2)
            .<Pattern>mapToObj(
                i ->
                    new Shown(
                        "dots",
                        Pattern.Role.CODE,
                        ImageFiles.read(folder.resolve("out/project-dots-" + i + ".png"))))
            .toList();
    Studio.save(
        folder, "dots", Studio.take(Studio.PANEL, Studio.BOARD_VIEW + " board-pose=1", dots));
    JsonNode byDots = Studio.json(folder, line + " --dots ~/dots0.png --dots ~/dots1.png");
    assertThat(byDots.path("warnings")).isEmpty();
    assertThat(byDots.at("/calibrations/0/mean_mm").asDouble()).isLessThan(0.2);
    assertThat(byDots.at("/calibrations/1/mean_mm").asDouble())
        .isCloseTo(byCodes.at("/calibrations/1/mean_mm").asDouble(), within(0.1));

    assertThat(Studio.run(0, folder, line + " --dots ~/dots1.png --dots ~/dots0.png"))
        .contains("from where the Gray codes put them");
    assertThat(Studio.run(1, folder, line + " --dots ~/pose/32.png --dots ~/dots1.png --out ~/no"))
        .contains("32.png shows only 0");
    assertThat(Studio.run(2, folder, line + " --dots ~/dots0.png")).contains("once for each");
    assertThat(folder.resolve("no")).doesNotExist();
  }

  @Test
  void aMissIsInMillimetresOnTheBoard() {
    DotTest.Entrant wrong =
        new DotTest.Entrant("wrong", new Intrinsics(640, 680, 128.78, 229.9, Distortion.NONE));
    PoseFrames pose = Studio.frames("pose", Studio.pose(1));
    DotTest test = new DotTest(Studio.BOARD, pose, Anchors.QUARTER, List.of(wrong), Progress.NONE);
    // The true lens's rays, met with the board's plane, need no photograph of where they land.
    LitBoard lit = PoseReading.of(pose, Studio.BOARD.corners(), Progress.NONE).lit();
    Homography toBoardMm =
        Homography.fit(
                lit.corners().stream().map(Corner::photoPx).map(lit::projectorPx).toList(),
                lit.corners().stream().map(Corner::squares).map(Studio.BOARD::toMm).toList())
            .orElseThrow();
    Evaluation evaluation = test.byCodes();
    for (int i = 0; i < evaluation.corners().size(); i++) {
      Point2 expectedMm =
          toBoardMm
              .apply(test.dots(0).centresPx().get(i))
              .minus(Studio.BOARD.toMm(evaluation.corners().get(i).squares()));
      assertThat(evaluation.misses().get(0).offsetsMm().get(i).distanceTo(expectedMm))
          .isLessThan(0.06);
    }
  }
}
