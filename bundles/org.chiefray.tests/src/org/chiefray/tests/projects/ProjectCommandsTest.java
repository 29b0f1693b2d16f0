package org.chiefray.tests.projects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectCommandsTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path scans;
  private Desk desk;

  @BeforeAll
  static void simulate() {
    scans = new Desk(shared).simulate();
  }

  @BeforeEach
  void create() {
    desk = new Desk(folder);
    desk.run(0, "project create ~/hall --projector 64x48 --pitch 12 --zoom widest");
    desk.run(0, "project add ~/hall", scans);
  }

  @Test
  void aMovedProjectGivesWhatCalibrateGives() throws IOException {
    Files.move(folder.resolve("hall"), folder.resolve("moved"));
    JsonNode run = desk.run(0, "project run ~/moved --json").json();
    JsonNode direct =
        desk.run(0, "calibrate --projector 64x48 --pitch 12 --out ~/direct --json", scans).json();
    assertThat(run.get("fx").asDouble())
        .isCloseTo(direct.get("fx").asDouble(), within(1e-9))
        .isCloseTo(160, within(1.0));
    assertThat(Files.readString(Path.of(run.get("folder").asText(), "calibration.json")))
        .doesNotContain(folder.toString());
    assertThat(desk.run(0, "project list", folder).out()).contains("moved", "1 capture, 1 run");
  }

  @Test
  void aRunIsRepeatedWhateverTheSettingsHaveBecome() throws IOException {
    JsonNode first = desk.run(0, "project run ~/hall --json").json();
    String command =
        desk.run(0, "project show ~/hall --run last --json").json().get("command").asText();
    desk.run(0, "project set ~/hall --preset paper");
    assertThat(desk.run(0, "project run ~/hall --repeat last --json").json().get("fx"))
        .isEqualTo(first.get("fx"));
    assertThat(
            desk.run(
                    0,
                    command
                        .replace("chiefray calibrate", "calibrate")
                        .replace("--out=", "--json --out=~/"))
                .json()
                .get("fx"))
        .isEqualTo(first.get("fx"));
    assertThat(desk.run(0, "project run ~/hall --json").json().get("fx"))
        .isNotEqualTo(first.get("fx"));
  }

  @Test
  void anExcludedPinholeIsLeftOutAndRemembered() throws IOException {
    Path files = Path.of(desk.run(0, "project run ~/hall --json").json().get("folder").asText());
    String[] cells =
        Files.readAllLines(files.resolve("chief-rays.csv")).stream()
            .filter(row -> row.endsWith("inlier"))
            .findFirst()
            .orElseThrow()
            .split(",");
    String hole = String.join(":", cells[0], cells[1], cells[2]);
    files =
        Path.of(
            desk.run(0, "project run ~/hall --json --exclude", hole).json().get("folder").asText());
    assertThat(Files.readAllLines(files.resolve("chief-rays.csv")))
        .anyMatch(row -> row.startsWith(hole.replace(':', ',') + ",") && row.endsWith("outlier"));
    assertThat(desk.run(0, "project show ~/hall --run last --json").out())
        .contains(hole, "--repeat");
    assertThat(desk.run(1, "project run ~/hall --exclude 9:9:9").err()).contains("9:9:9");
  }

  @Test
  void aMissingPluginKeepsItsSettingsAndStopsOnlyARunThatNeedsIt() throws IOException {
    Path file = folder.resolve("hall/project.json");
    Files.writeString(
        file,
        Files.readString(file)
            .replace(
                "\"services\": {}",
                "\"services\": {\"solver\": \"lab-solver\", \"future-kind\": \"x\"}")
            .replace("\"parameters\": {}", "\"parameters\": {\"lab-solver.steps\": 7}"));
    assertThat(desk.run(0, "project set ~/hall --focus near").out())
        .containsPattern("missing plug-ins +lab-solver");
    assertThat(desk.run(1, "project run ~/hall").err())
        .contains("no solver with the id lab-solver", "Install");
    desk.run(0, "project run ~/hall --solver zhang");
    assertThat(Files.readString(file))
        .contains(
            "\"solver\": \"lab-solver\"", "\"lab-solver.steps\": \"7\"", "\"future-kind\": \"x\"");
    assertThat(desk.run(0, "project set ~/hall --unset solver --unset lab-solver.steps").out())
        .doesNotContain("lab-solver");
  }

  @Test
  void mistakesChangeNothing() throws IOException {
    String before = Files.readString(folder.resolve("hall/project.json"));
    desk.run(2, "project set ~/hall --solver nothing");
    desk.run(2, "project set ~/hall --zoom tele --unset nothing");
    desk.run(1, "project add ~/hall ~/nowhere");
    desk.run(1, "project run ~/hall --capture nothing");
    desk.run(1, "project run ~/hall --projector 800x600");
    desk.run(1, "project show ~/hall --run last");
    desk.run(1, "project show ~/nowhere");
    assertThat(folder.resolve("hall/project.json")).hasContent(before);
    assertThat(folder.resolve("hall/runs")).isEmptyDirectory();
  }
}
