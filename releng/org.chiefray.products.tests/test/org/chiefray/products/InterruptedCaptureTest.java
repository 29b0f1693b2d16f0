package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedCaptureTest {
  private static final String CAPTURE =
      "capture --device simulator --projector 800x600 --out scans --set simulator.dpi=100 --set simulator.pitch=6.5";

  @TempDir Path folder;

  private List<Path> frames() {
    String[] names =
        folder.resolve("scans").toFile().list((in, name) -> name.matches("\\d+\\.png"));
    return names == null
        ? List.of()
        : Arrays.stream(names).map(folder.resolve("scans")::resolve).toList();
  }

  /** Changes if a frame is written again, even with the same samples. */
  private Map<Path, String> stamps() throws IOException {
    Map<Path, String> stamps = new HashMap<>();
    for (Path frame : frames()) {
      stamps.put(
          frame,
          Files.getLastModifiedTime(frame) + " " + Arrays.hashCode(Files.readAllBytes(frame)));
    }
    return stamps;
  }

  @Test
  void survivesKillsAndAFullDiskAndCalibrates() throws Exception {
    Product product = new Product(folder);
    Random random = new Random(4);
    Map<Path, String> had = new HashMap<>();
    // Killed while it starts, when it has made its folder, and then among the frames.
    for (int frames : new int[] {-1, 0, 2, 9, 24}) {
      try (Product.Running running =
          product.start((CAPTURE + (frames < 0 ? "" : " --resume")).split(" "))) {
        running.until(
            () -> frames < 0 || Files.exists(folder.resolve("scans")) && frames().size() >= frames);
        Thread.sleep(random.nextInt(100));
      }
      assertThat(stamps()).containsAllEntriesOf(had);
      had = stamps();
    }
    product.run("calibrate", "scans", "--out", "result").failed(1, "--resume");

    new Product(folder)
        .under("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh")
        .run("capture", "--resume", "--out", "scans")
        .failed(1, "Cannot write", "has room", "--resume");
    assertThat(stamps()).containsAllEntriesOf(had);
    assertThat(folder.resolve("scans").toFile().list())
        .noneMatch(name -> name.endsWith(".partial"));

    Product.Result resumed =
        product.run("capture", "--resume", "--out", "scans", "--json").succeeded();
    assertThat(resumed.number("kept")).isGreaterThanOrEqualTo(had.size());
    assertThat(stamps()).containsAllEntriesOf(had).hasSize(42);
    Product.Result result =
        product.run("calibrate", "scans", "--out", "result", "--json").succeeded();
    assertThat(result.number("rms_px")).isLessThan(0.3);
    assertThat(result.number("fx")).isCloseTo(2000, within(4.0));
  }

  @Test
  void refusesASecondProcessAndIncompleteCommands() throws Exception {
    Product product = new Product(folder);
    product.run("capture", "--resume", "--out", "scans").failed(2, "--device", "--projector");
    try (Product.Running first =
        product.start((CAPTURE + " --set simulator.frame-seconds=600").split(" "))) {
      first.until(() -> Files.exists(folder.resolve("scans/capture.json")));
      product.run(CAPTURE.split(" ")).failed(1, "Another capture");
    }
  }
}
