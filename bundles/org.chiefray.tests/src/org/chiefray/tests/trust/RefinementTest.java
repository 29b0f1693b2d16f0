package org.chiefray.tests.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiefray.api.Distortion;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.tests.Scene;
import org.chiefray.geometry.Homography;
import org.chiefray.tests.Live;
import org.chiefray.trust.Audit;
import org.chiefray.trust.Budget;
import org.chiefray.trust.Source;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.DistortionChoice;
import org.chiefray.workflow.Fitting;
import org.chiefray.workflow.Preset;
import org.chiefray.workflow.Provenance;
import org.chiefray.workflow.Recipe;
import org.junit.jupiter.api.Test;

class RefinementTest {
  private final RayRig rig = new RayRig(1);

  private double errorPx(Calibration fitted) {
    return Scene.differencePx(fitted.intrinsics(), rig.lens);
  }

  private static Stream<Source> removed(Calibration fitted) {
    return fitted.audit().removed().stream().map(Audit.Removed::source);
  }

  private static Recipe stating(String... settings) {
    return Recipe.DEFAULT.withAssignments(Stream.of(settings).map(Assignment::parse).toList());
  }

  @Test
  void aCleanRigGetsNoTermsButKeepsItsDoubt() {
    Calibration fitted = rig.fit(Recipe.DEFAULT);
    assertThat(errorPx(fitted)).isLessThan(1.5);
    assertThat(fitted.problem().distortion()).isEqualTo(DistortionModel.NONE);
    assertThat(removed(fitted)).isEmpty();
    assertThat(fitted.warnings()).isEmpty();
    assertThat(fitted.audit().budget().dominant()).isEqualTo(Source.STRETCH);
    assertThat(fitted.solution().std().fx()).isGreaterThan(4 * fitted.noiseStd().fx());
    assertThat(fitted.audit().budget().shares().stream().mapToDouble(Budget.Share::fraction).sum())
        .isCloseTo(1, within(1e-6));
    assertThat(fitted.audit().splitHalf().orElseThrow().deviations()).isLessThan(3.5);
  }

  @Test
  void slightTiltsGiveAWarningThoughTheFitIsClose() {
    rig.scannerTiltRad = 0.17;
    rig.maskYawRad = 0.14;
    rig.stretch = 0.002;
    Calibration fitted = rig.fit(Recipe.DEFAULT);

    assertThat(fitted.rmsPx()).isLessThan(0.1);
    assertThat(errorPx(fitted)).isGreaterThan(20);
    assertThat(fitted.warnings())
        .anyMatch(warning -> warning.startsWith("This result is uncertain"));
  }

  @Test
  void misplacedHolesAreNotTakenForNoise() {
    rig.holeErrorMm = 0.06;
    rig.noisePx = 0.003;
    rig.stretch = 0.003;
    Calibration fitted = rig.fit(Recipe.DEFAULT);

    assertThat(fitted.audit().budget().shares())
        .anyMatch(
            share ->
                share.source() == Source.HOLES && share.std().cy() > 2 * fitted.noiseStd().cy());
  }

  @Test
  void tighterTolerancesShrinkTheDoubtAndTheMisregistration() {
    Calibration loose = rig.fit(stating("rig.distance=4000"));
    Calibration tight =
        rig.fit(
            stating("rig.distance=4000", "rig.stretch-tolerance=0.01", "rig.cutter-tolerance=0"));
    assertThat(tight.solution().std().fx()).isLessThan(loose.solution().std().fx() / 2);
    assertThat(tight.misregistration().rmsPx()).isLessThan(loose.misregistration().rmsPx());
    // A pixel is 2 mm wide there.
    assertThat(loose.misregistration().rmsMm() / loose.misregistration().rmsPx())
        .isCloseTo(2, within(0.1));
  }

  @Test
  void distortionIsAddedAsFarAsTheRaysCallForIt() {
    rig.lens = new Intrinsics(2000, 2000, 404, 700, new Distortion(-0.08, 0.1, 0, 0, 0));
    Calibration radial = rig.fit(Recipe.DEFAULT);
    assertThat(radial.problem().distortion()).isEqualTo(DistortionModel.K1K2);
    assertThat(errorPx(radial)).isLessThan(1.5);
    rig.lens = new Intrinsics(2000, 2000, 404, 700, new Distortion(-0.08, 0.1, 0.01, -0.01, 0));
    assertThat(rig.fit(Recipe.DEFAULT).problem().distortion()).isEqualTo(DistortionModel.FULL);
  }

  @Test
  void distortionThatIsForbiddenIsReportedAndWidensTheDeviations() {
    rig.lens = new Intrinsics(2000, 2000, 404, 700, new Distortion(-0.08, 0.1, 0, 0, 0));
    Calibration fitted = rig.fit(Recipe.DEFAULT.withDistortion(DistortionChoice.NONE));
    assertThat(fitted.warnings()).anyMatch(warning -> warning.contains("seems to distort"));
    assertThat(Math.abs(fitted.intrinsics().fx() - 2000))
        .isGreaterThan(10)
        .isLessThan(3.5 * fitted.solution().std().fx());
  }

  @Test
  void plainPointsGetDistortionOnlyOnRequest() {
    Problem boards =
        new Scene(Scene.DISTORTED.lens(), DistortionModel.NONE)
            .boards(
                List.of(
                    Scene.plane(25, 0, 0, 500),
                    Scene.plane(-25, 10, 0, 600),
                    Scene.plane(0, 30, 0, 550)),
                0.1,
                1);
    Function<Recipe, DistortionModel> chosen =
        recipe ->
            new Fitting(recipe, Live.services(), Progress.NONE)
                .fit(
                    boards,
                    List.of("mm", "mm", "mm"),
                    new Provenance("test", List.of(), recipe, List.of()),
                    List.of())
                .problem()
                .distortion();
    assertThat(chosen.apply(Recipe.DEFAULT)).isEqualTo(DistortionModel.NONE);
    assertThat(chosen.apply(Recipe.DEFAULT.withDistortion(DistortionChoice.AUTO)))
        .isEqualTo(DistortionModel.K1K2);
  }

  @Test
  void bowedMasksAreSolvedFor() {
    rig.bowMm =
        List.of(
            at -> 0.3 * Math.cos(at.y() / 35) * Math.cos(at.x() / 50),
            at -> -0.2 * Math.cos(at.y() / 30));
    Calibration fitted = rig.fit(Recipe.DEFAULT);
    assertThat(removed(fitted)).containsExactly(Source.BOW);
    assertThat(errorPx(fitted)).isLessThan(2);
  }

  @Test
  void aScannerThatWandersByAMillimetreIsSolvedFor() {
    rig.wanderMm = at -> new Point2(Math.cos(at.x() / 60), 0);
    Calibration fitted = rig.fit(Recipe.DEFAULT);
    assertThat(removed(fitted)).contains(Source.UNEVENNESS);
    assertThat(fitted.rmsPx()).isLessThan(0.05);
    assertThat(errorPx(fitted)).isLessThan(3.5 * fitted.solution().std().fx()).isLessThan(10);
  }

  @Test
  void squarePixelsShowTheStretch() {
    rig.stretch = 0.004;
    rig.noisePx = 0.03;
    assertThat(errorPx(rig.fit(Recipe.DEFAULT.withPreset(Preset.PAPER)))).isGreaterThan(8);
    Calibration fitted = rig.fit(stating("rig.square-pixels=true"));
    assertThat(fitted.intrinsics().fx()).isEqualTo(fitted.intrinsics().fy());
    assertThat(fitted.audit().removed().get(0).size()).isCloseTo(0.004, within(0.0005));
    assertThat(errorPx(fitted)).isLessThan(3);
  }

  @Test
  void anImageThatIsKeystonedOrRippledGivesAWarningThatNamesTheCause() {
    for (UnaryOperator<Point2> warp :
        List.<UnaryOperator<Point2>>of(
            Homography.of(1, 0.04, 0, 0, 1, 0, 5e-5, 1e-4, 1)::apply,
            pixel -> pixel.plus(new Point2(0.6 * Math.sin(pixel.y() / 50), 0)))) {
      rig.warpPx = warp;
      assertThat(rig.fit(Recipe.DEFAULT).warnings())
          .anyMatch(warning -> warning.contains("eystone correction, overscan"));
    }
  }
}
