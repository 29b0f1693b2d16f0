package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The headless archive as a lab gets it, and the example plug-in as an author builds it. */
class ArchiveTest {
  private static final Path BUILT = Sources.ROOT.resolve("releng/org.chiefray.products/target");

  @TempDir Path folder;

  private Path unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("Program Files (100%)"));
    shell(
        place,
        "tar",
        "-xzf",
        BUILT.resolve("products/chiefray-cli-linux.gtk.x86_64.tar.gz").toString());
    return place.resolve("chiefray-cli");
  }

  private void shell(Path in, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(in.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  private static List<String> state(Path top) throws IOException {
    try (Stream<Path> all = Files.walk(top)) {
      return all.sorted().map(file -> file + " " + file.toFile().lastModified()).toList();
    }
  }

  @Test
  void calibratesReadOnlyFromAPathWithSpaces() throws Exception {
    Path home = unpack();
    shell(home, "chmod", "-R", "a-w", ".");
    // Root may write anyway, so the files are compared too.
    List<String> before = state(home);
    Product product = new Product(folder).installedIn(home);
    product
        .run(
            "capture --device simulator --projector 64x48 --out scans --no-rig-check --set simulator.pitch=12 --set simulator.dpi=60"
                .split(" "))
        .succeeded();
    Product.Result result =
        product.run("calibrate scans --pitch 12 --out result --json".split(" ")).succeeded();
    assertThat(result.number("fx")).isCloseTo(160, within(1.0));
    assertThat(state(home)).isEqualTo(before);
    assertThat(home.resolve("THIRD-PARTY.md")).isNotEmptyFile();
    shell(home, "chmod", "-R", "u+w", ".");
  }

  @Test
  void theExampleDeviceBuildsApartAndCapturesFromDropins() throws Exception {
    Path home = unpack();
    shell(folder, Sources.ROOT.resolve("releng/plugin-kit").toString(), "kit");
    Path example = folder.resolve("kit/example-device");
    shell(example, "mvn", "-B", "package");
    assertThat(
            example.resolve(
                "target/surefire-reports/TEST-org.example.snapshot.SnapshotCameraTest.xml"))
        .content()
        .contains("aCancelledFrameLeavesTheSessionUsable");
    Files.copy(
        example.resolve("target/org.example.snapshot-1.0.0.jar"),
        home.resolve("dropins/snapshot.jar"));

    // The "camera" sees the very pattern that is shown.
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "capture --device snapshot --set snapshot.url=file:shown.png --display display-command --projector 16x16 --out scans --no-rig-check --retakes 0 --settle 0 --set"
                    .split(" ")));
    arguments.add("display-command.run=cp {image} shown.png");
    new Product(folder).installedIn(home).run(arguments.toArray(String[]::new)).succeeded();
    List<Path> frames =
        Sources.entries(folder.resolve("scans")).stream()
            .filter(file -> file.toString().endsWith(".png"))
            .toList();
    assertThat(frames).hasSize(18);
    Raster first = ImageIO.read(frames.get(0).toFile()).getRaster();
    assertThat(List.of(first.getSample(7, 0, 0), first.getSample(8, 0, 0))).containsExactly(0, 255);
  }

  @Test
  void theNoticesNameEveryLibraryThatIsShipped() throws IOException {
    String notices =
        Files.readString(
            Sources.ROOT.resolve("features/org.chiefray.core.feature/common/THIRD-PARTY.md"));
    List<String> starts =
        java.util.regex.Pattern.compile("\\| `(.*?)` \\|")
            .matcher(notices)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(
            Sources.entries(
                BUILT.resolve(
                    "products/chiefray-workbench/linux/gtk/x86_64/chiefray-workbench/plugins")))
        .map(file -> file.getFileName().toString())
        .filteredOn(name -> !name.matches("org\\.chiefray\\.(?!lib\\.).*"))
        .isNotEmpty()
        .allMatch(name -> starts.stream().anyMatch(name::startsWith), "is in THIRD-PARTY.md");
  }
}
