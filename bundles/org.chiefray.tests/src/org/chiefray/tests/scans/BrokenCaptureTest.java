package org.chiefray.tests.scans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.cli.Cli;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.tests.Live;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way in which a capture goes wrong must be refused with its cause and its file. */
class BrokenCaptureTest {
  private static final int WHITE = 40;
  private static final int BLACK = 41;
  private static final Simulated GRAY = Simulated.of("gray");
  private static final Simulated COMPACT = Simulated.of("compact");

  @Test
  void aMissingFrameGivesBothCounts() {
    assertRefused(GRAY.changed(frames -> frames.remove(7)), "Expected 42 frames", "found 41");
  }

  @Test
  void aRepeatedFrameNamesBoth() {
    assertRefused(
        GRAY.changed(frames -> frames.set(6, frames.get(5))), "repeated", "06.png", "05.png");
    assertRefused(
        COMPACT.changed(frames -> frames.set(4, frames.get(3))), "repeated", "04.png", "03.png");
  }

  @Test
  void aMissingFrameIsFoundThoughACopyMakesUpTheCount() {
    assertRefused(
        GRAY.changed(
            frames -> {
              frames.remove(7);
              frames.add(38, frames.get(37));
            }),
        "out of step",
        "07.png");
  }

  @Test
  void swappedFramesAreNamed() {
    assertRefused(GRAY.swapping(5, 6), "05.png is swapped with 06.png");
    assertRefused(GRAY.swapping(4, 26), "04.png is swapped with 26.png");
    assertRefused(COMPACT.swapping(2, 3), "02.png is swapped with 03.png");
  }

  @Test
  void swapsThatStillAddUpToWhiteAreNamed() {
    assertRefused(GRAY.swapping(2, 3), "02.png is swapped with 03.png");
    assertRefused(GRAY.swapping(12, 13), "12.png is swapped with 13.png");
    assertRefused(
        GRAY.swapping(4, 6).swapping(5, 7), "04.png and 05.png are swapped with 06.png and 07.png");
    assertRefused(GRAY.swapping(0, 1), "columns up to 102", "00.png");
  }

  @Test
  void whiteAndBlackInEachOthersPlaceAreRepairedWithAWord() {
    assertThat(COMPACT.swapping(16, 17).assertWithin(0.06, 1.5).calibration().warnings())
        .anyMatch(warning -> warning.contains("17.png was taken as white"));
  }

  @Test
  void whiteAndBlackOutOfPlaceAreNamed() {
    assertRefused(
        GRAY.changed(frames -> Collections.rotate(frames, 2)),
        "00.png",
        "01.png",
        "black come last");
    assertRefused(
        GRAY.changed(frames -> frames.set(BLACK, frames.get(WHITE))),
        "should be the white and the black",
        "41.png");
    assertRefused(GRAY.swapping(39, WHITE), "40.png (white)");
  }

  @Test
  void aBlankFrameIsNamed() {
    assertRefused(GRAY.changed(frames -> frames.set(9, frames.get(BLACK))), "09.png", "all black");
  }

  @Test
  void aFrameThatIsCutShortIsNamed() {
    assertRefused(
        GRAY.changed(
            frames -> frames.set(9, Simulated.image(frames.get(9), 500, frames.get(9)::at))),
        "09.png is cut short");
  }

  @Test
  void aChangeInMidScanIsNamed() {
    assertRefused(startingLike(GRAY, 6, 5), "mid-scan in 06.png");
    assertRefused(startingLike(COMPACT, 3, 2), "03.png", "mid-scan");
  }

  @Test
  void aDeclaredSizeThatDoesNotFitIsRefused() {
    assertRefused(
        COMPACT.declaredAs(720, 576), "do not fit a projector of 720x576", "columns up to 79");
    assertRefused(COMPACT.declaredAs(1024, 768), "Give --projector 800x600");
    assertRefused(GRAY.declaredAs(1920, 1080), "Expected 46 frames", "--projector");
  }

  @Test
  void badExposureIsRefused() {
    assertRefused(COMPACT.toned(level -> 4 * level), "overexposed", "16.png");
    assertRefused(COMPACT.toned(level -> Math.min(level, 12_000)), "overexposed");
    assertRefused(COMPACT.toned(level -> level / 100), "too dark", "16.png");
    assertRefused(COMPACT.toned(level -> 0), "too dark");
  }

  @Test
  void weakExposureGivesAResultAndAWarning() {
    assertThat(GRAY.toned(level -> 2 * level).assertWithin(0.1, 2).calibration().warnings())
        .anyMatch(warning -> warning.contains("clipped"));
    assertThat(GRAY.toned(level -> level / 10).assertWithin(0.2, 3).calibration().warnings())
        .anyMatch(warning -> warning.contains("dark"));
  }

  @Test
  void oneLitMaskIsRefused() {
    assertRefused(
        COMPACT.changed(
            frames ->
                frames.replaceAll(
                    frame ->
                        Simulated.image(
                            frame,
                            frame.height(),
                            (x, y) -> x < frame.width() / 2 ? frame.at(x, y) : 1000))),
        "Only one mask is lit");
  }

  @Test
  void parallelPlanesAreToldToTilt() {
    assertRefused(
        Simulated.of("compact", "mask-yaw=1", "scanner-tilt=1"), "parallel", "Tilt", "scanner");
  }

  @Test
  void aRefusalExitsWithOneAndLeavesNoResult(@TempDir Path folder) {
    Path scans = saved(COMPACT.swapping(2, 3), folder);
    StringWriter err = new StringWriter();
    assertThat(calibrate(scans, folder.resolve("out"), new StringWriter(), err)).isEqualTo(1);
    assertThat(err.toString()).contains("02.png is swapped with 03.png").hasLineCount(1);
    assertThat(folder.resolve("out/calibration.json")).doesNotExist();
  }

  @Test
  void aPictureThatIsLeftOutIsMentioned(@TempDir Path folder) throws IOException {
    Path scans = saved(COMPACT, folder);
    Files.copy(scans.resolve("16.png"), scans.resolve("preview.png"));
    StringWriter out = new StringWriter();
    assertThat(calibrate(scans, folder.resolve("out"), out, out)).isZero();
    assertThat(out.toString()).contains("Warning: Left out preview.png");
    Files.delete(scans.resolve("05.png"));
    StringWriter err = new StringWriter();
    assertThat(calibrate(scans, folder.resolve("out"), err, err)).isEqualTo(1);
    assertThat(err.toString())
        .contains("found 17", "Left out preview.png", "between 04.png and 06.png");
  }

  private static Path saved(Simulated capture, Path folder) {
    for (int i = 0; i < capture.images().size(); i++) {
      ImageFiles.write(folder.resolve("scans").resolve(Simulated.name(i)), capture.images().get(i));
    }
    return folder.resolve("scans");
  }

  private static int calibrate(Path scans, Path result, StringWriter out, StringWriter err) {
    return new Cli(Live.services(), new PrintWriter(out), new PrintWriter(err))
        .run(
            "calibrate",
            scans.toString(),
            "--projector",
            "800x600",
            "--pitch",
            "8",
            "--quiet",
            "--out",
            result.toString());
  }

  /** The first two fifths of one frame still show another's pattern. */
  private static Simulated startingLike(Simulated capture, int frame, int other) {
    GreyImage right = capture.images().get(frame);
    GreyImage stale = capture.images().get(other);
    return capture.changed(
        frames ->
            frames.set(
                frame,
                Simulated.image(
                    right,
                    right.height(),
                    (x, y) -> (y < 0.4 * right.height() ? stale : right).at(x, y))));
  }

  private static void assertRefused(Simulated capture, String... words) {
    assertThatThrownBy(capture::calibrate)
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContainingAll(words);
  }
}
