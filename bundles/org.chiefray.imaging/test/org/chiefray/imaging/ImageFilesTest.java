package org.chiefray.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;

class ImageFilesTest {
  @TempDir Path folder;

  @Test
  void readsBackWhatItWrites() {
    for (int bits : new int[] {8, 16}) {
      Mat mat = Mats.toMat(Samples.noise(301, 250, bits));
      Optional<Resolution> resolution = Optional.of(new Resolution(600, 1200));
      GreyImage image = Mats.toGrey(mat, bits, resolution);
      mat.release();
      ImageFiles.write(folder.resolve("a.png"), image);
      GreyImage back = ImageFiles.read(folder.resolve("a.png"));
      assertThat(Samples.values(back)).isEqualTo(Samples.values(Samples.noise(301, 250, bits)));
      assertThat(back.bits()).isEqualTo(bits);
      assertThat(back.resolution()).isEqualTo(resolution);
    }
  }

  @Test
  void keepsEveryBitUnderEachTiffCompression() throws IOException {
    // Odd and even rows take different ways, and 16 bits of this size fill more than one band.
    for (GreyImage image :
        List.of(Samples.noise(31, 9, 8), Samples.noise(32, 9, 8), Samples.noise(801, 700, 16))) {
      for (int compression : new int[] {1, 5, 8, 32773}) {
        byte[] tiff =
            Samples.byOpenCv(image, ".tif", Imgcodecs.IMWRITE_TIFF_COMPRESSION, compression);
        assertThat(Samples.read(folder, tiff).samples()).isEqualTo(image.samples());
      }
    }
  }

  @Test
  void readsTiffOfEachDepthAndPolarity() throws IOException {
    byte[] data = {0x12, 0x34, (byte) 0xFF, (byte) 0xF0};
    assertThat(tiff(data, Map.of(256, 2, 257, 1, 258, 16))).containsExactly(0x1234, 0xFFF0);
    assertThat(tiff(data, Map.of(256, 2, 257, 1, 258, 16, 262, 0))).containsExactly(0xEDCB, 15);
    assertThat(tiff(data, Map.of(256, 2, 257, 1, 258, 12))).containsExactly(4657, 20469);
    assertThat(tiff(data, Map.of(256, 1, 257, 2, 258, 4))).containsExactly(0x1111, 0x3333);
    assertThat(tiff(data, Map.of(256, 4, 257, 1, 258, 1))).containsExactly(0, 0, 0, 65535);
    assertThat(tiff(data, Map.of(256, 1, 257, 1, 262, 2, 277, 4))).containsExactly(65 * 257);
  }

  @Test
  void appliesEachOrientation() throws IOException {
    List<String> shown =
        List.of("123456", "321654", "654321", "456123", "142536", "415263", "635241", "362514");
    for (int tag = 1; tag <= 8; tag++) {
      Map<Integer, Integer> fields = Map.of(256, 3, 257, 2, 274, tag, 282, 100, 283, 200, 296, 3);
      GreyImage image =
          Samples.read(folder, Samples.tiff(Samples.bytes("123456"), List.of(fields)));
      assertThat(Samples.values(image))
          .isEqualTo(shown.get(tag - 1).chars().map(c -> 257 * c).toArray());
      assertThat(image.width()).isEqualTo(tag < 5 ? 3 : 2);
      assertThat(image.resolution())
          .contains(tag < 5 ? new Resolution(254, 508) : new Resolution(508, 254));
    }
  }

  @Test
  void readsPnmToItsOwnMaximum() throws IOException {
    for (String pnm :
        List.of(
            "P1 2 1 10",
            "P2\n2 1\n7\n0 7",
            "P3 2 1 9 0 0 0 9 9 9\n",
            "P4 2 1\n\200",
            "P5\n# SANE data follows\n2 1\n4095\n\0\0\17\377",
            "P5\r\n2 1\r\n255\r\n\0\377",
            "P6 2 1 255\n\0\0\0\377\377\377")) {
      assertThat(Samples.values(Samples.read(folder, Samples.bytes(pnm))))
          .containsExactly(0, 65535);
    }
  }

  @Test
  void turnsColourIntoLuma() throws IOException {
    for (String format : List.of("png", "bmp", "tiff", "jpeg")) {
      for (int type : new int[] {BufferedImage.TYPE_3BYTE_BGR, BufferedImage.TYPE_BYTE_INDEXED}) {
        BufferedImage orange = new BufferedImage(1, 1, type);
        orange.setRGB(0, 0, 0xFFFF6633);
        assertThat(Samples.read(folder, Samples.byJdk(orange, format)).at(0, 0) / 257)
            .as(format)
            .isCloseTo(142, within(1));
      }
    }
  }

  @Test
  void takesResolutionAndOrientationFromJpeg() throws IOException {
    byte[] jpeg = Samples.byOpenCv(Samples.noise(16, 8, 8), ".jpg");
    ByteBuffer.wrap(jpeg).put(13, (byte) 1).putShort(14, (short) 300).putShort(16, (short) 600);
    byte[] exif = Samples.tiff(new byte[0], List.of(Map.of(274, 6)));
    ByteBuffer file = ByteBuffer.allocate(jpeg.length + exif.length + 10).put(jpeg, 0, 20);
    file.putShort((short) 0xFFE1).putShort((short) (exif.length + 8));
    file.put(Samples.bytes("Exif\0\0")).put(exif).put(jpeg, 20, jpeg.length - 20);
    GreyImage turned = Samples.read(folder, file.array());
    assertThat(turned.resolution()).contains(new Resolution(600, 300));
    assertThat(turned.at(7, 15)).isEqualTo(Samples.read(folder, jpeg).at(15, 0));
  }

  private int[] tiff(byte[] data, Map<Integer, Integer> fields) throws IOException {
    return Samples.values(Samples.read(folder, Samples.tiff(data, List.of(fields))));
  }
}
