package org.chiefray.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Point2;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.profile.Hole;
import org.chiefray.profile.RigProfile;
import org.chiefray.project.SavedCalibration;
import org.chiefray.tests.projects.Desk;
import org.chiefray.workflow.rig.MeasureRig;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandsTest {
  private static final String SMALL = " --projector 256x192 --pitch 9";

  @TempDir static Path folder;
  private static Desk desk;
  private static Desk.Result demo;

  @BeforeAll
  static void simulate() {
    desk = new Desk(folder);
    demo =
        desk.run(
            0, "demo --out ~/demo --set simulator.dpi=90 --set simulator.pupil=10 --json" + SMALL);
  }

  @Test
  void calibrateRepeatsTheDemoFromItsScansAndWritesEveryFile() throws IOException {
    JsonNode json = desk.run(0, "calibrate ~/demo/scans --out ~/again --json" + SMALL).json();
    assertThat(json.get("fx").asDouble())
        .isCloseTo(demo.json().get("fx").asDouble(), within(0.01))
        .isCloseTo(demo.json().at("/simulated_truth/fx").asDouble(), withinPercentage(0.2));
    assertThat(json.at("/std/fx").asDouble()).isGreaterThan(json.at("/std_noise/fx").asDouble());
    assertThat(json.at("/lens/focus_mm").asDouble()).isCloseTo(1000, withinPercentage(2));
    assertThat(SavedCalibration.read(folder.resolve("again")).intrinsics().cy())
        .isEqualTo(json.get("cy").asDouble());
    List<String> rays = Files.readAllLines(folder.resolve("again/chief-rays.csv"));
    assertThat(rays.get(0))
        .isEqualTo("mask,column,row,projector_x,projector_y,scan_x_px,scan_y_px,status");
    assertThat(rays)
        .filteredOn(line -> line.endsWith(",inlier"))
        .hasSize(json.at("/points/used").asInt());
    assertThat(ImageFiles.read(folder.resolve("again/overlay.png")).width()).isGreaterThan(300);
    assertThat(folder.resolve("again/pupil.png")).isNotEmptyFile();
  }

  @Test
  void badInputGivesOneMessageAndNoResult() throws IOException {
    Files.writeString(folder.resolve("few.csv"), "view,x,y,u,v\na,0,0,1,1\nb,0,0,2,2\n");
    Files.writeString(folder.resolve("new.json"), "{\"format\": 2}");
    Map.of(
            "calibrate ~/nowhere" + SMALL,
            "nowhere",
            "calibrate ~/demo/scans --projector 1920x1080",
            "Expected",
            "calibrate ~/demo/scans --rig ~/new.json" + SMALL,
            "newer Chiefray",
            "solve ~/few.csv --projector 640x480",
            "too few points")
        .forEach(
            (line, cause) ->
                assertThat(desk.run(1, line + " --quiet --out ~/bad").err())
                    .contains(cause)
                    .hasLineCount(1));
    assertThat(folder.resolve("bad")).doesNotExist();
  }

  @Test
  void wrongUsageIsStatusTwo() {
    assertThat(desk.run(2, "calibrate ~/demo/scans --out ~/bad --solver magic" + SMALL).err())
        .contains("thin-lens");
    assertThat(desk.run(2, "demo --set rig.stretch-tolerance=99").err())
        .contains("stretch-tolerance");
    assertThat(desk.run(2, "rig measure a.png b.png c.png --out ~/rig.json").err())
        .contains("each mask needs two");
  }

  @Test
  void eachHelpShowsAnExample() {
    for (String command :
        List.of("demo", "calibrate", "solve", "patterns", "plugins", "rig measure")) {
      assertThat(desk.run(0, command + " --help").out()).contains("Example", "chiefray " + command);
    }
  }

  @Test
  void aProjectKeepsItsOwnCopyOfAProfile() throws IOException {
    List<Hole> flawless =
        IntStream.range(0, 19 * 24)
            .mapToObj(i -> new Hole(i % 19, i / 19, new Point2(0, 0)))
            .toList();
    MeasureRig.save(
        new RigProfile(
            9, new RigProfile.Scanner(0, 0, 1e-5, 0), 0.001, List.of(flawless, flawless)),
        folder.resolve("mine.json"));
    desk.run(0, "project create ~/hall --rig ~/mine.json --projector 256x192");
    desk.run(0, "project add ~/hall ~/demo/scans");
    Files.delete(folder.resolve("mine.json"));
    Files.move(folder.resolve("hall"), folder.resolve("moved"));
    desk.run(0, "project run ~/moved");
    try (Stream<Path> runs = Files.list(folder.resolve("moved/runs"))) {
      Path run = runs.findFirst().orElseThrow();
      assertThat(SavedCalibration.read(run).std().orElseThrow().fx())
          .isLessThan(demo.json().at("/std/fx").asDouble());
      assertThat(Files.readString(run.resolve("calibration.json")))
          .doesNotContain(folder.toString());
    }
  }
}
