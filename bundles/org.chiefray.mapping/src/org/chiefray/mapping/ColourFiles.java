package org.chiefray.mapping;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.chiefray.api.ColourImage;
import org.chiefray.files.AtomicFiles;

/** Writes the frames of a mapping. */
public final class ColourFiles {
  private ColourFiles() {}

  /** Writes a PNG file, whole or not at all. */
  public static void write(Path file, ColourImage image) {
    BufferedImage copy =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
    image.pixels().get(((DataBufferInt) copy.getRaster().getDataBuffer()).getData());
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (javax.imageio.stream.ImageOutputStream out =
        new javax.imageio.stream.MemoryCacheImageOutputStream(png)) {
      ImageIO.write(copy, "png", out);
    } catch (IOException e) {
      throw new IllegalStateException("Memory can always be written", e);
    }
    AtomicFiles.write(file, png.toByteArray());
  }
}
