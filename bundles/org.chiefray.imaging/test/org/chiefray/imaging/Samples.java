package org.chiefray.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.chiefray.api.GreyImage;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;

/** Makes small image files, and reads them back as plain numbers. */
final class Samples {
  private Samples() {}

  /** Seeded noise. */
  static GreyImage noise(int width, int height, int bits) {
    Random random = new Random(1);
    short[] samples = new short[width * height];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) (bits == 8 ? 257 * random.nextInt(256) : random.nextInt());
    }
    return new GreyImage(width, height, bits, samples, Optional.empty());
  }

  static int[] values(GreyImage image) {
    return IntStream.range(0, image.width() * image.height())
        .map(i -> image.at(i % image.width(), i / image.width()))
        .toArray();
  }

  static GreyImage read(Path folder, byte[] bytes) throws IOException {
    return ImageFiles.read(Files.write(folder.resolve("sample.img"), bytes));
  }

  static byte[] byOpenCv(GreyImage image, String ending, int... options) {
    Mat mat = Mats.toMat(image);
    if (image.bits() == 8) {
      mat.convertTo(mat, CvType.CV_8U, 1 / 257.0);
    }
    MatOfByte encoded = new MatOfByte();
    Imgcodecs.imencode(ending, mat, encoded, new MatOfInt(options));
    byte[] bytes = encoded.toArray();
    mat.release();
    encoded.release();
    return bytes;
  }

  static byte[] byJdk(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, out)).isTrue();
    return out.toByteArray();
  }

  /** Big-endian and uncompressed. Each page is its fields, by code; all share the data. */
  static byte[] tiff(byte[] data, List<Map<Integer, Integer>> pages) {
    ByteBuffer out = ByteBuffer.allocate(8 + data.length + 200 * pages.size());
    out.put(bytes("MM\0*")).putInt(8 + data.length).put(data);
    for (int i = 0; i < pages.size(); i++) {
      Map<Integer, Integer> fields = new TreeMap<>(Map.of(258, 8, 273, 8, 279, data.length));
      fields.putAll(pages.get(i));
      out.putShort((short) fields.size());
      fields.forEach(
          (code, value) -> {
            boolean isShort = value >>> 16 == 0;
            out.putShort(code.shortValue()).putShort((short) (isShort ? 3 : 4));
            out.putInt(1).putInt(isShort ? value << 16 : value);
          });
      out.putInt(i + 1 < pages.size() ? out.position() + 4 : 0);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
