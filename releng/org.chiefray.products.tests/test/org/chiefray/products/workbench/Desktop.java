package org.chiefray.products.workbench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.chiefray.tests.displays.XServer;

/** An X server with a window manager, and a home folder for whoever works on it. */
public final class Desktop implements AutoCloseable {
  private final XServer server;
  private final Path home;
  private final int width;
  private final int height;

  public Desktop(Path home, int width, int height) throws IOException {
    this.home = Files.createDirectories(home);
    this.width = width;
    this.height = height;
    server = new XServer(Files.createTempDirectory(home, ".screen"), width, height, 96);
    server.start("openbox");
  }

  public Path home() {
    return home;
  }

  String display() {
    return server.display();
  }

  /** Moves the real pointer or presses real keys, in xdotool's words. */
  public void input(Object... words) throws IOException {
    server.run(
        Stream.concat(Stream.of("xdotool"), Arrays.stream(words).map(String::valueOf))
            .toArray(String[]::new));
  }

  /** The screen, with the pointer moved out of the way. */
  public BufferedImage screenshot() throws IOException, InterruptedException {
    input("mousemove", width - 1, height - 1);
    Thread.sleep(700);
    byte[] file = Files.readAllBytes(server.screenFile());
    int[] rgb = new int[width * height];
    ByteBuffer.wrap(file, file.length - 4 * rgb.length, 4 * rgb.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .get(rgb);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, rgb, 0, width);
    return image;
  }

  @Override
  public void close() {
    server.close();
  }
}
