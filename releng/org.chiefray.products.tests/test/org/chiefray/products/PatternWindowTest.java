package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.chiefray.tests.displays.XServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternWindowTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {100, 150, 200})
  void eachGrabEqualsItsPatternAtAnyScaling(int percent) throws Exception {
    try (XServer server = new XServer(folder, 322, 243, 96 * percent / 100)) {
      Files.writeString(folder.resolve("resources"), "Xft.dpi: " + 96 * percent / 100 + "\n");
      server.run("xrdb", "-nocpp", "-merge", folder.resolve("resources").toString());
      Product product =
          new Product(folder)
              .with("DISPLAY", server.display())
              .with("GDK_SCALE", String.valueOf((percent + 99) / 100))
              .with(
                  "_JAVA_OPTIONS",
                  "-Dsun.java2d.uiScale.enabled=true -Dsun.java2d.uiScale=" + percent / 100.0);
      String listing =
          product
              .run("patterns", "--projector", "322x243", "--out", "patterns", "--json")
              .succeeded()
              .out();
      // The device keeps a copy of the screen under the pattern's name, and returns any picture.
      String grab =
          "sh -c 'cp \"$0\" \"$1\" && cat patterns/pattern-00.png' "
              + server.screenFile().getFileName()
              + " {pattern}";
      product
          .run(
              "capture",
              "--device",
              "command",
              "--set",
              "command.run=" + grab,
              "--projector",
              "322x243",
              "--out",
              "scans",
              "--no-rig-check",
              "--retakes",
              "0",
              "--settle",
              "0")
          .succeeded();
      List<java.util.regex.MatchResult> frames =
          java.util.regex.Pattern.compile("\"file\": \"(.*)\",\\s*\"shows\": \"(.*)\"")
              .matcher(listing)
              .results()
              .toList();
      assertThat(frames).hasSize(36);
      for (java.util.regex.MatchResult frame : frames) {
        byte[] pattern =
            (byte[])
                ImageIO.read(folder.resolve(frame.group(1)).toFile())
                    .getRaster()
                    .getDataElements(0, 0, 322, 243, null);
        assertThat(Arrays.mismatch(server.levels(folder.resolve(frame.group(2))), pattern))
            .as(frame.group(2))
            .isEqualTo(-1);
      }
    }
  }

  @Test
  void escapeCancelsAScanAndTheWindowDiesWithItsParent() throws Exception {
    try (XServer server = new XServer(folder, 322, 243, 96)) {
      Product product = new Product(folder).with("DISPLAY", server.display());
      assertThat(product.run("devices", "window").succeeded().out())
          .contains("--monitor 1: 322x243");
      String[] capture =
          "capture --device watched-folder --set watched-folder.folder=. --projector 322x243 --out scans"
              .split(" ");
      try (Product.Running running = product.start(capture)) {
        running.until(() -> running.err().toFile().length() > 0);
        server.run("xdotool", "key", "Escape");
        running.finish().failed(1, "Press Scan", "cancelled", "--resume");
      }
      ProcessHandle window;
      try (Product.Running running = product.start(capture)) {
        running.until(() -> running.err().toFile().length() > 0);
        window = running.process().children().findFirst().orElseThrow();
      }
      window.onExit().get(60, TimeUnit.SECONDS);
      assertThat(server.levels(server.screenFile())[0]).isZero();
    }
  }

  @Test
  void withNoScreenItSaysWhatElseToUse() throws Exception {
    new Product(folder)
        .run("capture", "--device", "command", "--projector", "800x600", "--check-only")
        .failed(1, "no screen", "display-command");
  }
}
