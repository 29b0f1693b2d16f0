package org.chiefray.tests.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A real X server of a test's own. The product's tests compile this file too. */
public final class XServer implements AutoCloseable {
  private final Process process;
  private final List<Process> clients = new ArrayList<>();
  private final Path folder;
  private final String display;
  private final int pixels;

  /** Keeps its screen in a file in the folder. */
  public XServer(Path folder, int width, int height, int dpi) throws IOException {
    this.folder = folder;
    pixels = width * height;
    process =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-dpi",
                "" + dpi,
                "-screen",
                "0",
                width + "x" + height + "x24",
                "-fbdir",
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + Objects.requireNonNull(process.inputReader().readLine(), "Xvfb did not start");
  }

  /** The value for DISPLAY. */
  public String display() {
    return display;
  }

  /** The live screen as an XWD image, with the cursor drawn in. */
  public Path screenFile() {
    return folder.resolve("Xvfb_screen0");
  }

  /** The grey levels in the screen's file or a copy of it. Colour fails the test. */
  public byte[] levels(Path screen) throws IOException {
    byte[] file = Files.readAllBytes(screen);
    byte[] levels = new byte[pixels];
    for (int i = 0, at = file.length - 4 * pixels; i < pixels; i++, at += 4) {
      if (file[at] != file[at + 1] || file[at] != file[at + 2]) {
        throw new AssertionError("Pixel " + i + " is not grey");
      }
      levels[i] = file[at];
    }
    return levels;
  }

  /** Starts a client, which ends with the server at the latest. */
  public Process start(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("DISPLAY", display);
    builder.environment().put("HOME", folder.toString());
    Process client = builder.start();
    clients.add(client);
    return client;
  }

  /** Runs a client, which must succeed. */
  public void run(String... command) throws IOException {
    Process client = start(command);
    String output = new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(client.onExit().join().exitValue()).as(output).isZero();
  }

  @Override
  public void close() {
    clients.forEach(client -> client.destroyForcibly().onExit().join());
    process.destroy();
    process.onExit().join();
  }
}
