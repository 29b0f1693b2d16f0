package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.chiefray.api.GreyImage;
import org.chiefray.files.PointTable;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.imaging.ScanFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each codec and the CSV parser must be reachable from its bundle. */
class InputFilesTest {
  @TempDir Path folder;

  @Test
  void readsEachImageFormat() throws IOException {
    ImageFiles.write(
        folder.resolve("1.png"), new GreyImage(1, 1, 16, new short[] {0x6464}, Optional.empty()));
    Files.writeString(folder.resolve("2.pgm"), "P2 1 1 255 100");
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 100);
    for (String name : List.of("3.tiff", "4.jpeg", "5.bmp")) {
      ImageIO.write(grey, name.substring(2), folder.resolve(name).toFile());
    }
    assertThat(ScanFolder.frames(folder))
        .map(frame -> frame.read().at(0, 0))
        .isEqualTo(Collections.nCopies(5, 0x6464));
  }

  @Test
  void readsAPointFile() throws IOException {
    Path file = folder.resolve("points.csv");
    Files.writeString(file, "Points\nX;View\n2,5;left\n", StandardCharsets.UTF_16);
    PointTable.Row row = PointTable.read(file, List.of("view"), List.of("x")).get(0);
    assertThat(List.of(row.text("view"), row.number("x"), row.line()))
        .isEqualTo(List.of("left", 2.5, 3));
  }
}
