package org.chiefray.tests.cameras;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.Distortion;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.api.tests.Scene;
import org.chiefray.board.Board;
import org.chiefray.files.Grid;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.project.SavedCalibration;
import org.chiefray.project.SavedScreen;
import org.chiefray.workflow.screen.MeasureScreen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenTest {
  private static final PanelSize PANEL = new PanelSize(128, 96);
  private static final String VIEW =
      "view=screen camera-width=900 camera-height=700 pitch=10 camera-angle=30";

  /** A file as the first release wrote it. */
  private static final String FORMAT_1 =
      """
      {"format": 1, "width": 400, "height": 300,
       "lens": {"centre_px": [200, 150], "radius_px": 250, "radial": [0.1, 0, 0]},
       "straight_to_mm": [[100, 0, 50], [0, 100, 40], [0, 0, 1]],
       "measured_mm": [100, 80], "rms_mm": 0.01, "warnings": []}
      """;

  private static GreyImage target(String more) {
    List<Pattern> patterns = Studio.coding(PANEL).sequence().patterns();
    return Studio.take(PANEL, VIEW + " target=true" + more, patterns.subList(0, 1)).get(0);
  }

  @Test
  void photographsOfAScreenGiveTheLens(@TempDir Path folder) throws IOException {
    ImageFiles.write(folder.resolve("target.png"), target(""));
    assertThat(
            Studio.json(folder, "screen measure ~/target.png --out ~/screen.json")
                .path("rms_mm")
                .asDouble())
        .isLessThan(0.02);
    Studio.save(
        folder.resolve("photos"),
        "",
        Studio.take(PANEL, VIEW, Studio.coding(PANEL).sequence().patterns()));
    String calibrate =
        "calibrate ~/photos --projector 128x96 --pitch 10 --screen ~/screen.json --out ~/";
    Studio.run(0, folder, calibrate + "out");
    Intrinsics truth = new Intrinsics(320, 320, 64.14, 114.7, Distortion.NONE);
    assertThat(Scene.differencePx(SavedCalibration.read(folder.resolve("out")).intrinsics(), truth))
        .isLessThan(0.002 * truth.fx());

    checkProjectAndBatch(folder, SavedCalibration.read(folder.resolve("out")).intrinsics());

    ImageFiles.write(folder.resolve("target.png"), target(" target-square=6"));
    Studio.run(0, folder, "screen measure ~/target.png --square 6 --out ~/screen.json");
    assertThat(Studio.run(1, folder, calibrate + "no")).contains("outside the target");
    Files.writeString(folder.resolve("screen.json"), FORMAT_1);
    assertThat(Studio.run(1, folder, calibrate + "no")).contains("900x700", "measured at 400x300");
    assertThat(Studio.run(1, folder, "screen measure ~/photos/3.png --out ~/no/screen.json"))
        .contains("No checkerboard");
    assertThat(folder.resolve("no")).doesNotExist();
  }

  @Test
  void aTargetThatOverfillsThePhotographIsMeasuredInPart() {
    SavedScreen screen =
        MeasureScreen.run(
            target(" target-columns=30 target-rows=12"),
            "a.png",
            new Board(new Grid(30, 12), 18),
            Progress.NONE);
    assertThat(screen.warnings()).singleElement().asString().contains("A block of");
    assertThat(screen.rmsMm()).isLessThan(0.02);
  }

  @Test
  void theFirstFormatStillOpens(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("screen.json"), FORMAT_1);
    assertThat(
            SavedScreen.read(file)
                .map()
                .toScreenMm(new Point2(325, 150))
                .distanceTo(new Point2(101.25, 40)))
        .isLessThan(1e-9);
    Files.writeString(file, FORMAT_1.replace("[0, 0, 1]", "[0, 0, 0]"));
    assertThatThrownBy(() -> SavedScreen.read(file))
        .hasMessageContaining("line 3")
        .hasMessageContaining("inverse");
  }

  @Test
  void theTargetIsWrittenAtItsTrueSize(@TempDir Path folder) throws IOException {
    Studio.run(0, folder, "screen target --board 4x3 --square 20 --out ~/t.svg");
    String svg = Files.readString(folder.resolve("t.svg"));
    assertThat(svg)
        .contains(
            "width=\"210mm\"",
            "viewBox=\"0 0 210 297\"",
            "<rect x=\"55\" y=\"108.5\" width=\"20\" height=\"20\" fill=\"black\"/>");
    assertThat(svg.split("black")).hasSize(11);
    Studio.run(0, folder, "screen target --out ~/t.PDF");
    String pdf = Files.readString(folder.resolve("t.PDF"));
    assertThat(pdf)
        .contains("/MediaBox [0 0 841.8898 1190.5512]", "startxref\n" + pdf.indexOf("xref") + "\n");
    assertThat(Studio.run(2, folder, "screen target --paper a4 --out ~/u.pdf"))
        .contains("does not fit on A4");
  }

  private static void checkProjectAndBatch(Path folder, Intrinsics direct) throws IOException {
    String options = " --projector 128x96 --pitch 10 --screen ~/screen.json";
    Studio.run(0, folder, "project create ~/hall" + options);
    Studio.run(0, folder, "project add ~/hall ~/photos");
    Studio.run(0, folder, "batch ~/photos --out ~/all" + options);
    assertThat(SavedCalibration.read(folder.resolve("all/photos")).intrinsics().fx())
        .isCloseTo(direct.fx(), within(1e-6));

    Files.move(folder.resolve("hall"), folder.resolve("moved"));
    Files.delete(folder.resolve("screen.json"));
    JsonNode run = Studio.json(folder, "project run ~/moved");
    assertThat(run.get("fx").asDouble()).isCloseTo(direct.fx(), within(1e-6));
    assertThat(Files.readString(Path.of(run.get("folder").asText(), "calibration.json")))
        .doesNotContain(folder.toString());
  }
}
