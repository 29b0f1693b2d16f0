package org.chiefray.mapping;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.chiefray.api.ChiefrayException;

/** Reads the textures of one model, each once. */
final class TextureFiles {
  private static final int MAX_MEGAPIXELS = 70;
  private static final String NEXT_STEP =
      "Put a PNG or JPEG image there, or give another with --texture.";

  private final Map<Path, Texture> known = new HashMap<>();
  private long texels;

  Texture read(Path file) {
    return known.computeIfAbsent(file, this::decode);
  }

  private Texture decode(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new ChiefrayException("The texture " + file + " is missing.", NEXT_STEP);
    }
    try (javax.imageio.stream.ImageInputStream in =
        new javax.imageio.stream.FileImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, true, true);
        return decode(file, reader);
      } finally {
        reader.dispose();
      }
    } catch (ChiefrayException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new ChiefrayException(
          "The texture " + file + " is damaged, or is not an image that can be read.",
          NEXT_STEP,
          e);
    }
  }

  private Texture decode(Path file, ImageReader reader) throws IOException {
    texels += (long) reader.getWidth(0) * reader.getHeight(0);
    if (texels > MAX_MEGAPIXELS * 1_000_000L) {
      throw new ChiefrayException(
          "With " + file + " the textures pass the limit of " + MAX_MEGAPIXELS + " megapixels.",
          "Reduce them.");
    }
    // A JPEG that is cut short only warns, and its rest would be grey.
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (String.valueOf(warning).matches("(?is).*(truncated|premature).*")) {
            throw new IllegalStateException(warning);
          }
        });
    BufferedImage image = reader.read(0);
    int[] colours = new int[image.getWidth() * image.getHeight()];
    ColorModel model = image.getColorModel();
    // Java takes grey for linear light and would brighten it.
    boolean grey = model.getNumColorComponents() == 1;
    double white = Math.pow(2, model.getComponentSize(0)) - 1;
    for (int i = 0; i < colours.length; i++) {
      int x = i % image.getWidth();
      int y = i / image.getWidth();
      int colour = image.getRGB(x, y);
      int opaque =
          grey
              ? 0x010101 * (int) Math.round(255 * image.getRaster().getSample(x, y, 0) / white)
              : colour;
      colours[i] = Colours.mix(0, opaque, (colour >>> 24) * Colours.WHOLE / 255);
    }
    return new Texture(image.getWidth(), image.getHeight(), colours);
  }
}
