package org.chiefray.imaging.formats;

import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;

/** Runs the JDK's own decoders, which need neither a display nor a lookup across bundles. */
final class JdkCodecs {
  // Some cameras leave a few spare bytes or odd fields in files whose samples are whole.
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)\\b\\d extraneous|JFIF|SOS param|profile|Adobe|assum|missing; |metadata");
  private static final int BMP_HEADER_SIZE_AT = 14;
  private static final int BMP_DENSITY_AT = 38;

  /** What to take from a reader. */
  interface Step<T> {
    T with(ImageReader reader) throws IOException;
  }

  private JdkCodecs() {}

  static GreyImage bmp(FileInput in) throws IOException {
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(BMP_HEADER_SIZE_AT);
    Optional<Resolution> resolution = Optional.empty();
    if (in.readInt() >= 40) {
      SizeLimits.check(in.readInt(), Math.abs(in.readInt()));
      in.seek(BMP_DENSITY_AT);
      resolution = Densities.of(in.readInt(), in.readInt(), Densities.PER_METRE);
    }
    return grey(decode(in, "bmp", 0, reader -> reader.read(0)), resolution);
  }

  /** A decoder that meets damage pads the image and only warns, so a warning is a failure here. */
  static <T> T decode(ImageInputStream in, String format, int index, Step<T> step)
      throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(String.valueOf(warning)));
    try {
      in.seek(0);
      reader.setInput(in, false, true);
      SizeLimits.check(reader.getWidth(index), reader.getHeight(index));
      T decoded = step.with(reader);
      if (warnings.stream().allMatch(warning -> HARMLESS.matcher(warning).find())) {
        return decoded;
      }
    } catch (ImageFault | EOFException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      ImageFault fault = damaged();
      fault.initCause(e);
      throw fault;
    } finally {
      reader.dispose();
    }
    throw damaged();
  }

  /** From an image of at most 8 bits a channel. */
  static GreyImage grey(BufferedImage image, Optional<Resolution> resolution) {
    int bands = image.getRaster().getNumBands();
    // For these, getRGB would convert between colour spaces and so change the values.
    if (image.getColorModel() instanceof ComponentColorModel) {
      return grey(image.getRaster(), bands >= 3, resolution);
    }
    int width = image.getWidth();
    short[] samples = new short[width * image.getHeight()];
    int[] row = new int[width];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRGB(0, y, width, 1, row, 0, width);
      for (int x = 0; x < width; x++) {
        samples[y * width + x] =
            Levels.ofColour(row[x] >> 16 & 0xFF, row[x] >> 8 & 0xFF, row[x] & 0xFF);
      }
    }
    return new GreyImage(width, image.getHeight(), 8, samples, resolution);
  }

  /** From 8-bit bands: the first, or the first three as red, green and blue. */
  static GreyImage grey(Raster raster, boolean rgb, Optional<Resolution> resolution) {
    int width = raster.getWidth();
    short[] samples = new short[width * raster.getHeight()];
    short[] levels = Levels.ramp(255, false);
    int[] row = new int[width * raster.getNumBands()];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, row);
      Levels.store(row, raster.getNumBands(), rgb, levels, samples, y * width, width);
    }
    return new GreyImage(width, raster.getHeight(), 8, samples, resolution);
  }

  private static ImageFault damaged() {
    return ImageFault.damaged("its data are wrong or cut short");
  }
}
