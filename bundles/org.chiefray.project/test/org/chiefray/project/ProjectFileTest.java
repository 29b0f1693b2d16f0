package org.chiefray.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
  @TempDir Path folder;

  private void assertRefused(String text, String... words) throws IOException {
    ProjectFolder project = Samples.stored(folder, text);
    assertThatThrownBy(() -> project.update(now -> now.withName("other")))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContainingAll(words);
    assertThat(Files.readString(project.file())).isEqualTo(text);
  }

  @Test
  void formatOneOpens() throws IOException {
    Project project = Samples.stored(folder, Samples.FORMAT_1).read();
    assertThat(project.name()).isEqualTo("Hörsaal 2");
    assertThat(project.projector())
        .isEqualTo(
            new Project.Projector(Optional.of(new PanelSize(800, 600)), "LCD", "widest", "3 m"));
    assertThat(project.rig().pitchMm()).isEqualTo(4.5);
    assertThat(project.rig().dpi()).hasValue(300);
    assertThat(project.choices().preset()).isEqualTo("paper");
    assertThat(project.choices().distortion()).isEqualTo("k1k2");
    assertThat(project.choices().services()).isEqualTo(Map.of("solver", "lab-solver"));
    assertThat(project.choices().parameters()).isEqualTo(Map.of("lab-solver.steps", "7"));
    assertThat(project.capture("On the shelf"))
        .isEqualTo(new Capture("shelf", "On the shelf", "../shelf", true));
    Run run = project.run("20260131-140500-ab12");
    assertThat(run.time()).isEqualTo(Instant.parse("2026-01-31T14:05:00Z"));
    assertThat(run.setup().excluded()).containsExactly(new Run.Hole(0, 3, -2));
    assertThat(run.result()).isEqualTo(new Run.Headline(2047.6, 2057.8, 404.3, 739.3, 0.02, 1));
  }

  @Test
  void savingKeepsEverythingElseAndFieldsThatAreNotKnown() throws IOException {
    ProjectFolder project =
        Samples.stored(
            folder,
            Samples.FORMAT_1
                .replace("\"rig\": {", "\"room\": [1, 2], \"rig\": {\"lamp\": \"off\", ")
                .replace("\"id\": \"shelf\",", "\"id\": \"shelf\", \"by\": \"night shift\","));
    Project before = project.read();
    project.captures().delete("first");
    assertThat(project.read()).isEqualTo(before.withCaptures(List.of(before.capture("shelf"))));
    assertThat(Files.readString(project.file()))
        .contains("\"room\": [ 1, 2 ]", "\"lamp\": \"off\"", "\"by\": \"night shift\"");
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    assertRefused("{\"format\": 2, \"name\": {}}", "has format 2", "newer Chiefray");
  }

  @Test
  void aMistakeIsRefusedWithItsLine() throws IOException {
    assertRefused(Samples.FORMAT_1.replace("4.5", "\"4,5\""), "line 5", "pitch_mm");
    assertRefused(Samples.FORMAT_1.replace("\"paper\",", "\"paper\""), "line 8", "not valid JSON");
    assertRefused(
        Samples.FORMAT_1.replace("  \"runs\"", "<<<<<<< HEAD\n  \"runs\""),
        "line 16",
        "git conflict");
    assertRefused(
        Samples.FORMAT_1.replace("20260131-140500-ab12", "../../elsewhere"), "line 17", "letters");
    assertRefused(
        Samples.FORMAT_1.replace("\"id\": \"shelf\"", "\"id\": \"FIRST\""), "line 14", "different");
    assertRefused("", "format is missing");
  }

  @Test
  void opensAsWindowsEditorsSaveIt() throws IOException {
    ProjectFolder project = Samples.stored(folder, Samples.FORMAT_1);
    Project clean = project.read();
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Files.writeString(project.file(), "\uFEFF" + Samples.FORMAT_1.replace("\n", "\r\n"), charset);
      assertThat(project.read()).isEqualTo(clean);
    }
    Files.writeString(project.file(), Samples.FORMAT_1, StandardCharsets.ISO_8859_1);
    assertThatThrownBy(project::read).hasMessageContainingAll("line 3", "UTF-8");
  }

  @Test
  void aDamagedFileGivesAProjectOrAMessage() throws IOException {
    Random random = new Random(5);
    List<String> bits =
        List.of("", "null", "{}", "[]", "-1", "1e999", "\"\"", "true", ",", "\"", "\0");
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      String[] words = Samples.FORMAT_1.split("(?<=[ ,\\[\\]{}])|(?=[,\\]}])");
      words[random.nextInt(words.length)] = bits.get(random.nextInt(bits.size()));
      try {
        Samples.stored(folder, String.join("", words)).read();
      } catch (ChiefrayException e) {
        assertThat(e).hasMessageContaining(ProjectFolder.FILE_NAME);
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 399);
  }
}
