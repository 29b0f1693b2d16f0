package org.chiefray.tests.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.mapping.Stage;
import org.chiefray.workflow.rig.Demo;
import org.junit.jupiter.api.Test;

/** From simulated scans to light on an object that moves at 3 m. */
public class LandingTest {
  @Test
  public void landsWithinHalfAMillimetre() {
    PanelSize panel = new PanelSize(800, 600);
    Demo demo = Demo.run(panel, Recipe.DEFAULT, Optional.empty(), Live.services(), Progress.NONE);
    Stage truth = Stage.facingOrigin(panel, demo.truth());
    Intrinsics calibrated = demo.result().calibration().intrinsics();

    Landing exact = Landing.fromFourPoints(truth, calibrated, pixel -> pixel);
    double atVerticesMm = exact.atVerticesMm();
    double onSurfaceMm = exact.onSurfaceMm();
    Random random = new Random(7);
    // A point falls anywhere inside the pixel that is picked for it.
    double roundedMm =
        IntStream.range(0, 10)
            .mapToDouble(
                i ->
                    Landing.fromFourPoints(
                            truth,
                            calibrated,
                            pixel ->
                                pixel.plus(
                                    new Point2(
                                        random.nextDouble() - 0.5, random.nextDouble() - 0.5)))
                        .atVerticesMm())
            .average()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "Landing: %.4f mm at vertices, %.4f mm on the surface, %.3f mm from whole pixels%n",
        atVerticesMm,
        onSurfaceMm,
        roundedMm);
    assertThat(List.of(atVerticesMm, onSurfaceMm, roundedMm)).allMatch(missMm -> missMm < 0.5);

    Intrinsics shifted =
        new Intrinsics(
            calibrated.fx(),
            calibrated.fy(),
            calibrated.cx() + 1,
            calibrated.cy(),
            calibrated.distortion());
    assertThat(new Landing(truth, new Stage(panel, shifted, truth.world())).onSurfaceMm())
        .as("one pixel off")
        .isGreaterThan(1.4);
  }
}
