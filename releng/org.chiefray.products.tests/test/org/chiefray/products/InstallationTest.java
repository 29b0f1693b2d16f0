package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiefray.tests.displays.XServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @TempDir Path folder;

  @Test
  void printsItsVersion() throws Exception {
    assertThat(new Product(folder).run("--version").succeeded().out())
        .matches("chiefray \\d+\\.\\d+\\.\\d+\\.\\w+\n");
  }

  @Test
  void saysWhenThereIsNoJava() throws Exception {
    new Product(folder)
        .with("JAVA_HOME", folder.toString())
        .run("--version")
        .failed(1, "Install Java 17");
  }

  @Test
  void bashCompletesCommandsOptionsAndIds() throws Exception {
    Files.writeString(
        folder.resolve("script"), new Product(folder).run("completion").succeeded().out());
    assertThat(completed("project", "cr")).containsExactly("create");
    assertThat(completed("calibrate", "--proj")).containsExactly("--projector");
    assertThat(completed("capture", "--device", "si")).containsExactly("simulator");
    assertThat(completed("calibrate", "--preset", "pa")).containsExactly("paper");
    assertThat(completed("capture", "--out", "scr")).containsExactly("script");
  }

  private List<String> completed(String... words) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "bash",
                "-c",
                "source ./script; COMP_WORDS=(chiefray \"$@\") COMP_CWORD=$# COMP_LINE=\"chiefray $*\"; _complete_chiefray; printf '%s\\n' \"${COMPREPLY[@]}\"",
                "bash"));
    command.addAll(List.of(words));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .start()
        .inputReader()
        .lines()
        .toList();
  }

  @Test
  void theDoctorFindsAScannerAndAMonitor() throws Exception {
    Files.writeString(folder.resolve("dll.conf"), "test\n");
    try (XServer server = new XServer(folder, 322, 243, 96)) {
      assertThat(
              new Product(folder)
                  .with("DISPLAY", server.display())
                  .run("doctor", "--set", "sane.config-folder=.")
                  .succeeded()
                  .out())
          .containsPattern("OpenCV +ok +4\\.")
          .containsPattern("SANE +ok +test:0")
          .containsPattern("Displays +ok +monitor 1: 322x243");
    }
  }

  @Test
  void theDoctorPassesAMachineThatCanOnlyCalibrate() throws Exception {
    Files.writeString(folder.resolve("dll.conf"), "");
    assertThat(new Product(folder).run("doctor", "--set", "sane.config-folder=.").succeeded().out())
        .containsPattern("SANE +unavailable .*scanner")
        .containsPattern("Displays +unavailable .*no screen");
  }
}
