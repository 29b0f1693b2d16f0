package org.chiefray.tests.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.capture.CaptureManifest;
import org.chiefray.workflow.capture.ScanInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureManifestTest {
  /** As format 1 was first written. Captures like it must always open. */
  private static final String SAMPLE =
      """
      {
        "format": 1,
        "width": 800,
        "height": 600,
        "patterns": "gray",
        "device": "sane",
        "display": "window",
        "set": {
          "sane.dpi": "300",
          "window.monitor": "2"
        },
        "settle_s": 0.5,
        "rig_check": true,
        "frame_count": 2,
        "finished": true,
        "frames": [ {
          "index": 0,
          "file": "00.png",
          "shows": "white",
          "sha256": "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"
        }, {
          "index": 1,
          "file": "01.png",
          "shows": "black",
          "sha256": "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"
        } ]
      }
      """;

  @TempDir Path folder;

  private CaptureManifest stored(String text) throws IOException {
    Files.writeString(folder.resolve("capture.json"), text);
    return CaptureManifest.find(folder).orElseThrow();
  }

  private ScanInput open(Optional<PanelSize> panel, Recipe recipe) {
    return ScanInput.open(folder, panel, recipe, Live.services());
  }

  @Test
  void readsAndWritesTheStoredSample() throws IOException {
    assertThat(CaptureManifest.find(folder)).isEmpty();
    CaptureManifest manifest = stored(SAMPLE);
    assertThat(manifest.panel()).isEqualTo(new PanelSize(800, 600));
    assertThat(manifest.settings()).contains(new Assignment("sane", "dpi", "300"));
    assertThat(manifest.finished()).isTrue();
    manifest.write(folder);
    assertThat(folder.resolve("capture.json")).hasContent(SAMPLE);
    assertThat(stored("\uFEFF" + SAMPLE.replace("\n", "\r\n"))).isEqualTo(manifest);
  }

  @Test
  void refusesNewerAndDamagedFiles() {
    assertThatThrownBy(() -> stored("{\"format\": 2}")).hasMessageContaining("newer Chiefray");
    for (String text :
        List.of(
            "",
            "[]",
            SAMPLE.substring(0, 200),
            SAMPLE.replace("00.png", "../00.png"),
            SAMPLE.replace("800", "8"))) {
      assertThatThrownBy(() -> stored(text))
          .isInstanceOf(ChiefrayException.class)
          .hasMessageContaining("capture.json");
    }
  }

  @Test
  void givesSizeAndPatternsAndChecksTheFrames() throws IOException {
    stored(SAMPLE);
    Files.createFile(folder.resolve("00.png"));
    assertThatThrownBy(() -> open(Optional.empty(), Recipe.DEFAULT))
        .hasMessageContaining("01.png (black) is missing");
    Files.writeString(folder.resolve("01.png"), "other");
    ScanInput input = open(Optional.empty(), Recipe.DEFAULT);
    assertThat(input.panel()).isEqualTo(new PanelSize(800, 600));
    assertThat(input.recipe().serviceId(ServiceKind.PATTERN_SOURCE)).contains("gray");
    assertThatThrownBy(() -> input.frames().get(1).read()).hasMessageContaining("has changed");
  }

  @Test
  void refusesContradictionsAndUnfinishedCaptures() throws IOException {
    assertThatThrownBy(() -> open(Optional.empty(), Recipe.DEFAULT))
        .hasMessageContaining("--projector");
    stored(SAMPLE).withFrames(List.of()).write(folder);
    assertThatThrownBy(() -> open(Optional.of(new PanelSize(1024, 768)), Recipe.DEFAULT))
        .hasMessageContainingAll("1024x768", "800x600");
    assertThatThrownBy(
            () ->
                open(Optional.empty(), Recipe.DEFAULT.with(ServiceKind.PATTERN_SOURCE, "compact")))
        .hasMessageContainingAll("compact", "gray");
    assertThatThrownBy(() -> open(Optional.empty(), Recipe.DEFAULT))
        .hasMessageContainingAll("0 of 2", "--resume");
  }
}
