package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.junit.jupiter.api.Test;

class ScreenFitTest {
  private static final Point2 MIDDLE_PX = new Point2(1999.5, 1499.5);

  private static List<Point2> grid(double offset) {
    return IntStream.range(0, 14 * 13)
        .mapToObj(i -> new Point2(i % 14 + offset, Math.floorDiv(i, 14) + offset).times(18))
        .toList();
  }

  /** A camera in OpenCV's model, which the map's own only approximates. */
  private static UnaryOperator<Point2> camera(Random random) {
    Intrinsics lens =
        new Intrinsics(
            4000,
            4000,
            random.nextDouble(1950, 2050),
            random.nextDouble(1450, 1550),
            new Distortion(random.nextDouble(-0.3, 0.1), random.nextDouble(0, 0.1), 0, 0, 0));
    Pose screen =
        Rotations.pose(
            new Point3(
                random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5), random.nextDouble(6)),
            new Point3(0, 0, 450));
    return mm -> lens.project(screen.apply(mm.minus(new Point2(117, 108))));
  }

  @Property(tries = 20, seed = "1")
  void holdsBetweenAndJustBeyondTheCorners(@ForAll long seed) {
    UnaryOperator<Point2> camera = camera(new Random(seed));
    ScreenMap map =
        ScreenFit.of(grid(0).stream().map(camera).toList(), grid(0), MIDDLE_PX, Progress.NONE)
            .orElseThrow();
    for (Point2 mm : grid(0.5)) {
      assertThat(map.toScreenMm(camera.apply(mm)).distanceTo(mm)).isLessThan(0.02);
    }
  }

  @Test
  void theJacobianMatchesDifferences() {
    ScreenFit fit =
        new ScreenFit(grid(0).stream().map(camera(new Random(2))).toList(), grid(0), MIDDLE_PX);
    double[] at = {200, 15, 110, -20, 210, 100, 0.1, -0.2, 0.02, -0.01, 0.1, -0.05, 0.02};
    List<double[]> gradients = new ArrayList<>();
    fit.evaluate(at, (residual, gradient) -> gradients.add(gradient.clone()));
    for (int i = 0; i < ScreenFit.SIZE; i++) {
      List<Double> above = residuals(fit, at, i, 1e-6);
      List<Double> below = residuals(fit, at, i, -1e-6);
      for (int row = 0; row < gradients.size(); row++) {
        assertThat(gradients.get(row)[i])
            .as("entry " + i)
            .isCloseTo((above.get(row) - below.get(row)) / 2e-6, within(1e-4));
      }
    }
  }

  private static List<Double> residuals(ScreenFit fit, double[] at, int entry, double step) {
    double[] moved = at.clone();
    moved[entry] += step;
    List<Double> residuals = new ArrayList<>();
    fit.evaluate(moved, (residual, gradient) -> residuals.add(residual));
    return residuals;
  }
}
