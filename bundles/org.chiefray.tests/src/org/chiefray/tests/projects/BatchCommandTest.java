package org.chiefray.tests.projects;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  private static final String BATCH =
      "batch --projector 64x48 --pitch 12 --jobs 2 --out ~/out --json";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path scans;

  @BeforeAll
  static void simulate() {
    scans = new Desk(shared).simulate();
  }

  private Path copy(String name) throws IOException {
    Path copy = Files.createDirectories(folder.resolve(name));
    for (String frame : scans.toFile().list()) {
      Files.copy(scans.resolve(frame), copy.resolve(frame));
    }
    return copy;
  }

  private List<String> statuses(int status, Object... arguments) throws IOException {
    return new Desk(folder).run(status, BATCH, arguments).json().findValuesAsText("status");
  }

  private static Path frame(Path capture) {
    return capture.resolve(Stream.of(capture.toFile().list()).sorted().toList().get(5));
  }

  @Test
  void twentyWithTwoBrokenGiveEighteenResultsAndTwoCauses() throws IOException {
    Path[] inputs = new Path[20];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = copy("unit-" + i);
    }
    Path lost = frame(inputs[0]);
    Files.delete(lost);
    Path cut = frame(inputs[11]);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 300));

    assertThat(statuses(1, (Object[]) inputs)).filteredOn("done"::equals).hasSize(18);
    List<String> table = Files.readAllLines(folder.resolve("out/results.csv"));
    assertThat(table)
        .hasSize(21)
        .filteredOn(row -> row.matches(".*,done,,unit-\\d+,64,48,(159|160)\\..*"))
        .hasSize(18);
    assertThat(table.get(1)).contains(",failed,", "25");
    assertThat(table.get(12)).contains(",failed,", cut.getFileName().toString());
    assertThat(folder.resolve("out").toFile().listFiles())
        .filteredOn(one -> new File(one, "calibration.json").exists())
        .hasSize(18);

    Files.copy(scans.resolve(lost.getFileName()), lost);
    List<String> again = statuses(1, (Object[]) inputs);
    assertThat(again.get(0)).isEqualTo("done");
    assertThat(again).filteredOn("up-to-date"::equals).hasSize(18);
  }

  @Test
  void anyChangeMakesAnInputStale() throws IOException {
    Path input = copy("unit");
    assertThat(statuses(0, input)).containsExactly("done");
    Files.writeString(folder.resolve("out/unit/notes.txt"), "mine");
    assertThat(statuses(0, input)).containsExactly("up-to-date");
    Files.delete(folder.resolve("out/unit/overlay.png"));
    assertThat(statuses(0, input)).containsExactly("done");
    Files.setLastModifiedTime(frame(input), FileTime.fromMillis(0));
    assertThat(statuses(0, input)).containsExactly("done");
    assertThat(statuses(0, input, "--preset=paper")).containsExactly("done");
    assertThat(statuses(0, input, "--preset=paper", "--force")).containsExactly("done");
  }

  @Test
  void inputsOfOneNameStayApartAcrossCalls() throws IOException {
    Desk desk = new Desk(folder);
    Path[] inputs = {copy("a/scans"), copy("b/scans")};
    List<String> folders = new ArrayList<>();
    for (Path input : inputs) {
      folders.addAll(desk.run(0, BATCH, input).json().findValuesAsText("folder"));
    }
    JsonNode gathered = desk.run(0, BATCH, inputs[1], inputs[0]).json();
    assertThat(gathered.findValuesAsText("status")).containsOnly("up-to-date");
    assertThat(gathered.findValuesAsText("folder"))
        .containsExactly(folders.get(1), folders.get(0))
        .doesNotHaveDuplicates();
  }

  @Test
  void aProjectGetsOneRunWithItsOwnSettings() throws IOException {
    Desk desk = new Desk(folder);
    desk.run(0, "project create ~/hall --solver zhang");
    desk.run(0, "project add ~/hall --link", scans);
    assertThat(statuses(0, "~/hall")).containsExactly("done");
    assertThat(folder.resolve("out/hall/report.html")).content().contains("<h1>hall</h1>");
    assertThat(statuses(0, "~/hall/project.json")).containsExactly("up-to-date");
    JsonNode runs = desk.run(0, "project show ~/hall --json").json().get("runs");
    assertThat(runs.findValuesAsText("solver")).containsExactly("zhang");
  }

  @Test
  void noNameBecomesAFormulaOrBreaksARow() throws IOException {
    statuses(1, "=SUM(1,2)", "@two;\"words\"");
    List<String> table = Files.readAllLines(folder.resolve("out/results.csv"));
    assertThat(table).hasSize(3);
    assertThat(table.get(1)).startsWith("\"'=SUM(1,2)\",,failed,");
    assertThat(table.get(2)).startsWith("\"'@two;\"\"words\"\"\",,failed,");
  }
}
