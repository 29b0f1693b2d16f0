package org.chiefray.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanFolderTest {
  @TempDir Path folder;

  @Test
  void ordersNamesNaturally() throws IOException {
    for (List<String> names :
        List.of(
            join(List.of("scan.png"), series("scan (%d).png", 2, 12)),
            join(List.of("Scan.tif"), series("Scan %d.tif", 1, 12)),
            List.of("scan 1.PNG", "SCAN 2.png", "Scan_03.jpg", "scan10.png"),
            join(series("%02d_column.png", 0, 11), List.of("12_white.png", "13_black.png")),
            join(series("col%d.png", 0, 11), series("row%d.png", 0, 9)),
            join(series("pattern%d.png", 1, 12), List.of("white.png", "black.png")),
            series("scan%d", 1, 12))) {
      ScanFolder scans = ScanFolder.open(filled(names));
      assertThat(scans.frames()).map(Frame::name).isEqualTo(names);
      assertThat(scans.notes()).isEmpty();
    }
  }

  @Test
  void passesOverWhatIsNoPicture() throws IOException {
    List<String> frames = series("%d.png", 1, 12);
    Path scans =
        filled(
            join(
                frames,
                List.of("._1.png", "Thumbs.db", "notes.txt", "overlay.png", "capture.json")));
    Files.createDirectory(scans.resolve("13.png"));
    assertThat(ScanFolder.frames(scans)).map(Frame::name).isEqualTo(frames);
    assertThat(ScanFolder.open(scans).leftOut()).isEmpty();
  }

  @Test
  void leavesOutOtherPicturesAndSaysSo() throws IOException {
    List<String> frames = series("scan%02d.png", 0, 11);
    for (List<String> others :
        List.of(
            List.of("rig photo.jpg", "preview.png", "IMG_2041.JPG"),
            List.of("scan.png"),
            List.of("scan07 - Copy.png"),
            series("scan%02d.jpg", 0, 11))) {
      ScanFolder scans = ScanFolder.open(filled(join(frames, others)));
      assertThat(scans.frames()).map(Frame::name).isEqualTo(frames);
      assertThat(scans.leftOut()).map(ScanFolder.LeftOut::name).hasSameElementsAs(others);
      assertThat(scans.notes()).singleElement().asString().contains(others.get(0));
    }
  }

  @Test
  void explainsWhatItCannotSettle() throws IOException {
    List<String> frames = series("%02d.png", 0, 11);
    Path rescan = filled(frames);
    Files.writeString(rescan.resolve("07 (1).png"), "P1 1 1 1");
    assertThatThrownBy(() -> ScanFolder.open(rescan)).hasMessageContaining("07.png and 07 (1).png");
    Map.of(
            join(frames, List.of("7.png")), "both 07.png and 7.png",
            join(frames, series("export%d.jpg", 1, 12)), "two series",
            series("%d.pdf", 1, 12), "1.pdf",
            series("%d.png", 0, ScanFolder.MAX_FRAMES), "past the limit of 2000",
            List.<String>of(), "holds no PNG")
        .forEach(
            (names, why) ->
                assertThatThrownBy(() -> ScanFolder.open(filled(names)))
                    .isInstanceOf(ChiefrayException.class)
                    .hasMessageContaining(why));
  }

  @Test
  void readsThePagesOfATiffFromSeveralThreads() throws IOException {
    List<Map<Integer, Integer>> pages = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      pages.add(Map.of(256, 1, 257, 1, 273, 8 + i));
      pages.add(Map.of(254, 1, 256, 1, 257, 1));
    }
    Path scans = filled(List.of("preview.png"));
    Path book =
        Files.write(scans.resolve("all.tif"), Samples.tiff(Samples.bytes("abcdefgh"), pages));
    for (Path source : List.of(book, scans)) {
      List<Frame> frames = ScanFolder.frames(source);
      assertThat(frames.parallelStream().mapToInt(frame -> frame.read().at(0, 0) / 257).toArray())
          .isEqualTo("abcdefgh".chars().toArray());
      assertThat(frames.get(2).name()).isEqualTo("all.tif page 3");
    }
    assertThatThrownBy(() -> ImageFiles.read(book)).hasMessageContaining("has 8 pages");
  }

  private Path filled(List<String> names) throws IOException {
    Path scans = Files.createTempDirectory(folder, "scans");
    for (String name : names) {
      Files.writeString(scans.resolve(name), name.endsWith("pdf") ? "%PDF" : "P1 1 1 0");
    }
    return scans;
  }

  private static List<String> series(String format, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> String.format(Locale.ROOT, format, i))
        .toList();
  }

  private static List<String> join(List<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
