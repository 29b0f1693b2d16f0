package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.chiefray.products.workbench.Bundles;
import org.chiefray.products.workbench.Desktop;
import org.chiefray.products.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built workbench on a real X server, worked with mouse and keyboard alone. */
class WorkbenchTest {
  @TempDir Path home;

  @Test
  void fromFirstStartToARestartWithTheNumbersOfTheCommandLine() throws Exception {
    Path project = home.resolve("Chiefray/Simulated-projector");
    try (Desktop desktop = new Desktop(home, 1366, 768)) {
      List<String> second;
      String command;
      try (Workbench workbench = new Workbench(desktop, "")) {
        assertThat(workbench.words())
            .contains(
                "Chiefray",
                "Try a simulated projector",
                "Import a folder of scans",
                "Capture from a device");
        workbench.click("Try a simulated projector");
        workbench.see("Good: this calibration can be used.");
        List<String> first = intrinsics(workbench);
        assertThat(Double.parseDouble(first.get(0))).isCloseTo(2000, within(1.0));

        changeTheSolver(workbench);
        workbench.see("Run 2 (zhang) of");
        workbench.see("without decoding");
        excludeARay(workbench);
        workbench.click("Result");
        workbench.see("Run 2 (zhang) of");
        second = intrinsics(workbench);
        assertThat(second).isNotEqualTo(first);
        command = workbench.see("chiefray calibrate").text();
        workbench.quit();
      }
      try (Workbench workbench = new Workbench(desktop, "")) {
        workbench.see("Run 2 (zhang) of");
        assertThat(intrinsics(workbench)).isEqualTo(second);
        assertThat(workbench.words())
            .contains(
                "Simulated projector", "Simulated scans", "Run 1 (thin-lens)", "Run 3 (zhang)");
        workbench.keys("Escape", "ctrl+3");
        assertThat(workbench.editor("Cutoff").text()).isEqualTo("7");
        workbench.quit();
      }
      assertThat(command).contains("--solver=zhang", "--set=robust.cutoff=7");
      Product.Result repeated =
          new Product(home)
              .run((command.substring("chiefray ".length()) + " --json").split(" "))
              .succeeded();
      Product.Result stored =
          new Product.Result(
              0,
              Files.readString(
                  project
                      .resolve("runs")
                      .resolve(command.replaceFirst(".*--out=repeat-", ""))
                      .resolve("calibration.json")),
              "");
      List<String> names = List.of("fx", "fy", "cx", "cy");
      assertThat(names.stream().map(stored::number))
          .isEqualTo(names.stream().map(repeated::number).toList());
      assertThat(second)
          .isEqualTo(
              names.stream()
                  .map(name -> String.format(Locale.ROOT, "%.3f", repeated.number(name)))
                  .toList());
    }
  }

  @Test
  void showsAPluginFollowsTheCommandLineAndExplainsABrokenFolder() throws Exception {
    Product product = new Product(home);
    product.run("project", "create", "hall", "--projector", "64x48").succeeded();
    product.run("patterns", "--projector", "64x48", "--out", "scans").succeeded();
    Files.move(
        home.resolve("scans/pattern-07.png"),
        Files.createDirectory(home.resolve("bare")).resolve("only.png"));
    Files.writeString(home.resolve("hall/notes.txt"), "mine");
    try (Desktop desktop = new Desktop(home, 1366, 768)) {
      Bundles.pack(
          Workbench.plugins(desktop).resolve("sample.jar"),
          "org.chiefray.api",
          SampleStrategy.class);
      try (Workbench workbench = new Workbench(desktop, "", "hall")) {
        workbench.see("This project has no scans yet");
        workbench.click("Settings");
        workbench.choose("Outlier strategy", "sample");
        workbench.see("How much to leave out. From 0 to 9.");
        workbench.type("Amount", "4");
        product.run("project", "set", "hall", "--name", "Hall & stage").succeeded();
        workbench.see("Hall & stage");
        workbench.click("Save Settings");
        workbench.see("The settings are saved.");
        assertThat(home.resolve("hall/project.json"))
            .content()
            .contains("Hall & stage", "\"sample.amount\": \"4\"");

        workbench.click("Import Scans");
        workbench.click("Import and Calibrate");
        workbench.see("This is needed");
        workbench.type("Folder of scans", home.resolve("scans").toString());
        workbench.click("Import and Calibrate");
        String cause = workbench.see("The numbering skips").text().replaceAll(" +", " ");
        product
            .run(
                "calibrate",
                home.resolve("scans").toString(),
                "--projector",
                "64x48",
                "--out",
                "none")
            .failed(1, cause);
        workbench.click("OK");
        workbench.type("Folder of scans", home.resolve("bare").toString());
        workbench.type("Projector resolution", " ");
        workbench.click("Import and Calibrate");
        workbench.see("Here, --projector is the field Projector resolution.");
        workbench.click("OK");
        workbench.click("Cancel");

        workbench.click("Hall & stage");
        workbench.keys("Delete");
        workbench.see("This cannot be undone");
        workbench.click("Delete");
        workbench.see("Calibrate a projector");
        assertThat(home.resolve("hall/project.json")).doesNotExist();
        assertThat(home.resolve("hall/notes.txt")).hasContent("mine");
        workbench.quit();
      }
    }
  }

  private static void changeTheSolver(Workbench workbench) throws Exception {
    workbench.click("Settings");
    workbench.choose("Solver", "zhang");
    workbench.type("Cutoff", "1");
    workbench.see("Give a value from 2 to 100");
    workbench.keys("ctrl+z");
    workbench.miss("Give a value from 2 to 100");
    workbench.type("Cutoff", "7");
    workbench.see("*Settings");
    workbench.click("Calibrate");
  }

  private static void excludeARay(Workbench workbench) throws Exception {
    workbench.click("Scans");
    workbench.see("the chief ray leaves pixel");
    workbench.click("Exclude Ray");
    workbench.click("Solve Again");
    workbench.see("1 outlier");
    workbench.click("Undo");
    workbench.see("0 outlier");
    workbench.click("Undo");
    workbench.see("Exclude Ray");
  }

  /** fx, fy, cx and cy as the result shows them. */
  private static List<String> intrinsics(Workbench workbench) throws IOException {
    List<String> words = workbench.words();
    return Stream.of("fx", "fy", "cx", "cy")
        .map(name -> words.get(words.indexOf(name) + 1).replace(" px", ""))
        .toList();
  }
}
