package org.chiefray.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A frame that is read row by row must be the frame that is read whole. */
class StreamingTest {
  @TempDir Path folder;

  @Test
  void everyFormatGivesTheSameRowsAsTheWholeImage() throws IOException {
    for (int bits : new int[] {8, 16}) {
      GreyImage image = Samples.noise(37, 29, bits);
      for (String ending : List.of(".png", ".tif", ".pgm")) {
        assertThat(streamed(Samples.byOpenCv(image, ending))).isEqualTo(Samples.values(image));
      }
    }
    byte[] jpeg = Samples.byOpenCv(Samples.noise(37, 29, 8), ".jpg");
    assertThat(streamed(jpeg)).isEqualTo(Samples.values(Samples.read(folder, jpeg)));
  }

  /**
   * Surplus data are refused by the decompressor of whole frames, so the second file goes through
   * the other.
   */
  @Test
  void undoesEveryPngFilterAsLibpngDoes() throws IOException {
    for (int colourType : new int[] {0, 2, 4, 6}) {
      for (int bits : new int[] {8, 16}) {
        int[] whole = Samples.values(Samples.read(folder, png(colourType, bits, 0)));
        for (int surplus : new int[] {0, 3}) {
          int[] rows = streamed(png(colourType, bits, surplus));
          // The two round colour to grey differently.
          int tolerance = (colourType & 2) == 0 ? 0 : bits == 8 ? 257 : 4;
          assertThat(
                  IntStream.range(0, whole.length)
                      .map(i -> Math.abs(whole[i] - rows[i]))
                      .max()
                      .orElseThrow())
              .isLessThanOrEqualTo(tolerance);
        }
      }
    }
  }

  @Test
  void refusesADamagedPng() {
    byte[] whole = png(0, 8, 0);
    byte[] changed = whole.clone();
    changed[whole.length - 40] ^= 1;
    for (byte[] file : List.of(changed, Arrays.copyOf(whole, whole.length - 30), png(0, 8, -5))) {
      assertThatThrownBy(() -> streamed(file))
          .isInstanceOf(ChiefrayException.class)
          .hasMessageContaining("sample.img is damaged");
    }
  }

  @Test
  void allowsA4At4800DpiButNotMuchMore() {
    assertThatThrownBy(() -> streamed(Samples.bytes("P5 40800 56160 65535\n")))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> streamed(Samples.bytes("P5 80000 80000 255\n")))
        .hasMessageContaining("past the limit of 5000 megapixels");
  }

  private int[] streamed(byte[] file) throws IOException {
    List<int[]> rows = new ArrayList<>();
    ImageFiles.open(Files.write(folder.resolve("sample.img"), file))
        .read(
            new RowSink() {
              private int width;

              @Override
              public void start(Header header) {
                width = header.width();
              }

              @Override
              public void row(int y, Row row) {
                rows.add(y, new int[width]);
                row.addTo(rows.get(y), 0, width);
              }
            });
    return rows.stream().flatMapToInt(Arrays::stream).toArray();
  }

  /** Random bytes under each filter in turn, in many small chunks. */
  private static byte[] png(int colourType, int bits, int surplus) {
    int side = 20;
    int length = 1 + side * bits / 8 * ((colourType & 2) + 1 + colourType / 4);
    byte[] raw = new byte[side * length + surplus];
    new Random(1).nextBytes(raw);
    for (int y = 0; y < side; y++) {
      raw[y * length] = (byte) ((y + 4) % 5);
    }
    Deflater deflater = new Deflater();
    deflater.setInput(raw);
    deflater.finish();
    ByteBuffer out =
        ByteBuffer.allocate(3 * raw.length).put(Samples.bytes("\u0089PNG\r\n\u001A\n"));
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(side)
            .putInt(side)
            .put((byte) bits)
            .put((byte) colourType)
            .array());
    while (!deflater.finished()) {
      byte[] part = new byte[100];
      chunk(out, "IDAT", Arrays.copyOf(part, deflater.deflate(part)));
    }
    deflater.end();
    chunk(out, "IEND", new byte[0]);
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void chunk(ByteBuffer out, String type, byte[] data) {
    CRC32 crc = new CRC32();
    crc.update(Samples.bytes(type));
    crc.update(data);
    out.putInt(data.length).put(Samples.bytes(type)).put(data).putInt((int) crc.getValue());
  }
}
