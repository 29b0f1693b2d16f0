package org.chiefray.tests.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.chiefray.tests.Live;
import org.chiefray.workflow.capture.CaptureRequest;
import org.chiefray.workflow.capture.CaptureResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetakeTest {
  @TempDir Path folder;

  private static List<Pattern> patterns(String id) {
    return Live.services()
        .get(PatternSource.class, id)
        .sequence(Lab.PANEL, Settings.DEFAULTS)
        .patterns();
  }

  /** The first quarter of one frame, then the rest of another. */
  private static GreyImage torn(GreyImage start, GreyImage rest) {
    short[] samples = new short[rest.width() * rest.height()];
    rest.samples().get(samples);
    start.samples().get(samples, 0, rest.height() / 4 * rest.width());
    return new GreyImage(rest.width(), rest.height(), rest.bits(), samples, rest.resolution());
  }

  @Test
  void aRoughScannerAndBlurredBitsCauseNoRetake() {
    Lab lab = new Lab("slip=2", "gamma=2.2", "banding=0.05", "blur=1.2", "lenslets=5");
    CaptureResult result = lab.capture().run(Lab.request("gray"), folder);
    assertThat(lab.notices).noneMatch(notice -> notice.contains("again"));
    assertThat(result.scans()).isEqualTo(42);
    assertThat(lab.tasks).anyMatch(task -> task.endsWith(" left"));
  }

  @Test
  void staleTornDarkAndFailedFramesAreTakenAgain() {
    Lab lab = new Lab("slip=1");
    List<Pattern> all = patterns("gray");
    lab.frames =
        (pattern, times) -> {
          int index = times == 0 ? all.indexOf(pattern) : -1;
          return switch (index) {
            case 0, 8 -> lab.frame(all.get(41));
            case 3, 6, 13, 20, 41 -> lab.frame(all.get(index - 1));
            case 11, 22, 32 -> torn(lab.frame(all.get(index - 1)), lab.frame(pattern));
            case 17 -> throw new ChiefrayException("The scanner is busy.", "Wait.");
            default -> lab.frame(pattern);
          };
        };
    lab.capture().run(Lab.request("gray"), folder);
    lab.assertTrueFrames(folder);
    assertThat(lab.notices).anyMatch(notice -> notice.contains("still shows the previous pattern"));
  }

  @Test
  void framesWithoutInversesAreJudgedToo() {
    Lab lab = new Lab("slip=1");
    List<Pattern> all = patterns("compact");
    lab.frames =
        (pattern, times) -> {
          int index = times == 0 ? all.indexOf(pattern) : -1;
          return switch (index) {
            case 1, 7, 8 -> lab.frame(all.get(index - 1));
            case 5, 14 -> torn(lab.frame(all.get(index - 1)), lab.frame(pattern));
            default -> lab.frame(pattern);
          };
        };
    lab.capture().run(Lab.request("compact"), folder);
    lab.assertTrueFrames(folder);
  }

  @Test
  void aFrozenProjectorStopsTheCaptureWithNoBadFrameKept() {
    Lab lab = new Lab("slip=1");
    Pattern stuck = patterns("compact").get(2);
    lab.frames = (pattern, times) -> lab.frame(lab.asked.contains(stuck) ? stuck : pattern);
    assertThatThrownBy(() -> lab.capture().run(Lab.request("compact"), folder))
        .hasMessageContainingAll("still shows the previous pattern", "5 of 18", "--resume");
    assertThat(lab.asked).hasSizeLessThan(15);
  }

  @Test
  void patternsThatTrulyLookAlikeAreAccepted() {
    Lab lab = new Lab("view=board", "camera-width=640", "camera-height=480");
    List<Pattern> all = patterns("compact");
    // As if the camera saw only columns where the first pattern is black.
    lab.frames = (pattern, times) -> lab.frame(pattern.equals(all.get(0)) ? all.get(17) : pattern);
    CaptureRequest plain = Lab.request("compact");
    CaptureResult result =
        lab.capture()
            .run(
                new CaptureRequest(
                    plain.panel(), plain.recipe(), Optional.empty(), Optional.empty(), true, 3),
                folder);
    assertThat(result.scans()).isEqualTo(18 + 3);
    assertThat(result.manifest().rigCheck()).isFalse();
  }
}
