package org.chiefray.tests.parsers;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;

/** Tiny images of many kinds, written by the JDK. */
final class ImageSamples {
  private static final int SIDE = 20;

  private ImageSamples() {}

  static List<byte[]> of(String format) {
    IntStream types =
        IntStream.of(
            BufferedImage.TYPE_BYTE_GRAY,
            BufferedImage.TYPE_3BYTE_BGR,
            BufferedImage.TYPE_BYTE_BINARY,
            BufferedImage.TYPE_BYTE_INDEXED,
            BufferedImage.TYPE_USHORT_GRAY,
            BufferedImage.TYPE_4BYTE_ABGR);
    return types
        .limit(format.equals("jpg") ? 2 : format.equals("bmp") ? 4 : 6)
        .mapToObj(
            type ->
                encode(
                    format,
                    type,
                    options -> {
                      if (options.canWriteProgressive() && type == BufferedImage.TYPE_3BYTE_BGR) {
                        options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
                      }
                    }))
        .toList();
  }

  static List<byte[]> tiffs() {
    List<byte[]> files = new ArrayList<>(of("tiff"));
    for (String compression : List.of("LZW", "Deflate", "PackBits", "JPEG", "CCITT T.6")) {
      files.add(
          encode(
              "tiff",
              compression.startsWith("CCITT")
                  ? BufferedImage.TYPE_BYTE_BINARY
                  : BufferedImage.TYPE_BYTE_GRAY,
              options -> {
                options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                options.setCompressionType(compression);
                if (compression.equals("Deflate")) {
                  options.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
                  options.setTiling(16, 16, 0, 0);
                }
              }));
    }
    // BigTIFF, which the JDK cannot write: two samples of 8 bits.
    ByteBuffer big =
        ByteBuffer.allocate(140)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(0x2B4949)
            .putInt(8)
            .putLong(24)
            .putLong(0xFF10)
            .putLong(5);
    for (int[] field : new int[][] {{256, 2}, {257, 1}, {258, 8}, {273, 16}, {279, 2}}) {
      big.putShort((short) field[0]).putShort((short) 16).putLong(1).putLong(field[1]);
    }
    files.add(big.array());
    return files;
  }

  private static byte[] encode(String format, int type, Consumer<ImageWriteParam> choose) {
    BufferedImage image = new BufferedImage(SIDE, SIDE / 4, type);
    image.setRGB(0, 0, SIDE, SIDE / 4, new Random(1).ints(SIDE * SIDE).toArray(), 0, SIDE);
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    choose.accept(options);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (javax.imageio.stream.ImageOutputStream out =
        new javax.imageio.stream.MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    writer.dispose();
    return bytes.toByteArray();
  }
}
