package org.chiefray.tests.extractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.api.tests.Scene;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Preset;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.rig.Demo;
import org.chiefray.workflow.rig.PupilPicture;
import org.junit.jupiter.api.Test;

/** From simulated frames to intrinsics, with pupils that are no clean, separate discs. */
class PupilsTest {
  private static Demo demo(Preset preset, String... settings) {
    Recipe recipe =
        Recipe.DEFAULT
            .withPreset(preset)
            .withPitchMm(8)
            .withAssignments(
                Stream.concat(Stream.of("dpi=130", "gap=14", "pupil=9"), Stream.of(settings))
                    .map(setting -> Assignment.parse("simulator." + setting))
                    .toList());
    return Demo.run(
        new PanelSize(512, 384), recipe, Optional.empty(), Live.services(), Progress.NONE);
  }

  private static double errorPx(Demo demo) {
    return Scene.differencePx(demo.result().calibration().intrinsics(), demo.truth());
  }

  @Test
  void aClippedPupilMisleadsZhangsMethodButNotTheDefault() {
    Demo demo = demo(Preset.PRECISE, "vignetting=2", "field-curvature=1");
    // The scan is coarse, to keep this quick.
    assertThat(errorPx(demo)).isLessThan(3);
    assertThat(demo.result().calibration().problem().distortion()).isEqualTo(DistortionModel.NONE);
    assertThat(demo.result().calibration().warnings())
        .anyMatch(warning -> warning.startsWith("Zhang's method and the thin-lens fit differ"));
  }

  @Test
  void blobsThatAreClippedToOvalsAreUsed() {
    Calibration fitted = demo(Preset.PRECISE, "vignetting=5").result().calibration();

    // Of 80 whole blobs, 68 are round enough for a circle.
    assertThat(fitted.used()).isGreaterThan(76);
    assertThat(fitted.rmsPx()).isLessThan(0.05);
  }

  @Test
  void aSpottedPupilIsMeasuredAndPictured() {
    Demo demo = demo(Preset.PRECISE, "lenslets=4");
    assertThat(errorPx(demo)).isLessThan(1.5);
    GreyImage pupil = PupilPicture.of(demo.result()).orElseThrow();
    IntSummaryStatistics inside =
        IntStream.range(0, 60 * 60)
            .map(i -> pupil.at(34 + i % 60, 34 + i / 60))
            .summaryStatistics();
    assertThat(inside.getMax()).isGreaterThan(2 * inside.getMin());
    assertThat(pupil.at(2, 2)).isLessThan(inside.getMax() / 20);
  }

  @Test
  void thePapersMethodWorksOnARoundPupil() {
    assertThat(errorPx(demo(Preset.PAPER))).isLessThan(6);
  }

  @Test
  void mergedBlobsAreRecovered() {
    Demo demo = demo(Preset.PRECISE, "pupil=19");
    assertThat(errorPx(demo)).isLessThan(2);
    assertThat(demo.result().calibration().warnings())
        .anyMatch(warning -> warning.startsWith("The blobs are merged"));
  }

  @Test
  void blobsThatOverlapTooFarAreRefusedWithAMove() {
    assertThatThrownBy(() -> demo(Preset.PRECISE, "pupil=40", "dpi=50"))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContainingAll("merged", "Move the scanner towards the masks until the gap is");
  }
}
