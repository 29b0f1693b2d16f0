package org.chiefray.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.imgcodecs.Imgcodecs;

class BadImagesTest {
  private static final List<String> ENDINGS = List.of(".png", ".tif", ".pgm", ".jpg", ".bmp");

  @TempDir Path folder;

  @Test
  void refusesAFileThatIsCutShort() {
    for (String ending : ENDINGS) {
      byte[] whole = Samples.byOpenCv(Samples.noise(64, 64, 8), ending);
      for (int length : new int[] {0, 30, whole.length / 2, whole.length - 20}) {
        assertRefused(Arrays.copyOf(whole, length), "is damaged");
      }
    }
    assertRefused(Samples.tiff(new byte[5], List.of(Map.of(256, 3, 257, 2))), "cut short");
  }

  @Test
  void refusesCompressedDataWithAHole() {
    for (int width : new int[] {63, 64}) {
      GreyImage image = Samples.noise(width, 64, 8);
      for (byte[] file :
          List.of(
              Samples.byOpenCv(image, ".png"),
              Samples.byOpenCv(image, ".jpg"),
              Samples.byOpenCv(image, ".tif", Imgcodecs.IMWRITE_TIFF_COMPRESSION, 5),
              Samples.byOpenCv(image, ".tif", Imgcodecs.IMWRITE_TIFF_COMPRESSION, 8))) {
        Arrays.fill(file, 1000, 3000, (byte) 0xFF);
        assertRefused(file, "is damaged");
      }
    }
  }

  @Test
  void readsJpegInsideTiffOnlyIfItIsWhole() throws IOException {
    byte[] jpeg = Samples.byOpenCv(Samples.noise(64, 64, 8), ".jpg");
    List<Map<Integer, Integer>> page = List.of(Map.of(256, 64, 257, 64, 259, 7, 262, 1));
    assertThat(Samples.read(folder, Samples.tiff(jpeg, page)).samples())
        .isEqualTo(Samples.read(folder, jpeg).samples());
    assertRefused(Samples.tiff(Arrays.copyOf(jpeg, jpeg.length / 2), page), "is damaged");
  }

  @Test
  void refusesAHeaderPastTheLimits() {
    byte[] png = Samples.byOpenCv(Samples.noise(2, 2, 8), ".png");
    ByteBuffer.wrap(png).putInt(16, 60000).putInt(20, 60000);
    assertRefused(png, "claims 60000x60000 samples, past the limit");
    assertRefused(Samples.bytes("P5 100001 1 255\n"), "past the limit");
    assertRefused(Samples.tiff(new byte[1], List.of(Map.of(256, -1, 257, -1))), "past the limit");
  }

  @Test
  void allowsTheSizeOfA3At1200Dpi() {
    assertThatThrownBy(() -> Samples.read(folder, Samples.bytes("P5 14032 19843 65535\n")))
        .hasMessageFindingMatch("cut short|CHIEFRAY_OPTS=-Xmx");
  }

  @Test
  void namesAKindThatItDoesNotRead() {
    assertRefused(Samples.bytes("%PDF-1.4"), "PDF");
    assertRefused(Samples.bytes("notes"), "is not a PNG, TIFF");
    assertRefused(Samples.tiff(new byte[4], List.of(Map.of(256, 1, 257, 1, 262, 5))), "CMYK");
    assertRefused(Samples.tiff(new byte[4], List.of(Map.of(256, 1, 257, 1, 339, 3))), "floating");
  }

  @Test
  void neverFailsInAnotherWayOnARandomlyChangedHeader() throws IOException {
    Random random = new Random(1);
    for (String ending : ENDINGS) {
      byte[] whole = Samples.byOpenCv(Samples.noise(4, 4, 8), ending);
      for (int i = 0; i < 100; i++) {
        byte[] file = whole.clone();
        file[random.nextInt(Math.min(200, file.length))] = (byte) random.nextInt();
        try {
          assertThat(Samples.read(folder, file).width()).isPositive();
        } catch (ChiefrayException e) {
          assertThat(e).hasMessageContaining("sample.img");
        }
      }
    }
  }

  private void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> Samples.read(folder, file))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContainingAll("sample.img", reason);
  }
}
