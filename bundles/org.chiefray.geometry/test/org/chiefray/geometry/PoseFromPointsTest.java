package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.junit.jupiter.api.Test;

class PoseFromPointsTest {
  private static final Intrinsics LENS =
      new Intrinsics(
          2047.65, 2057.85, 404.29, 739.26, new Distortion(-0.08, 0.05, 0.001, -0.002, 0.01));
  private static final Intrinsics WIDE = new Intrinsics(400, 410, 390, 640, Distortion.NONE);
  private static final Pose TRUTH =
      Rotations.pose(new Point3(0.5, -0.2, 2.1), new Point3(100, -600, 3000));
  private static final List<Point3> SOLID =
      List.of(
          new Point3(-300, -200, 0),
          new Point3(300, -200, 100),
          new Point3(300, 200, -150),
          new Point3(-300, 200, 50),
          new Point3(0, 0, 300),
          new Point3(100, 50, -250));

  @Property(tries = 60, seed = "7")
  void exactPointsGiveThePose(
      @ForAll long seed, @ForAll boolean flat, @ForAll boolean four, @ForAll boolean wide) {
    Random random = new Random(seed);
    Intrinsics lens = wide ? WIDE : LENS;
    Pose truth = Rotations.pose(gaussian(random, 2), gaussian(random, 5000));
    Point3 normal = new Point3(0.6 * random.nextDouble() - 0.3, 0.6 * random.nextDouble() - 0.3, 1);
    List<Point2> pixels =
        IntStream.range(0, four ? 4 : 12)
            .mapToObj(
                i ->
                    new Point2(
                        i % 2 * 500 + 300 * random.nextDouble(),
                        i / 2 % 2 * 400 + 200 * random.nextDouble()))
            .toList();
    List<Point3> world =
        pixels.stream()
            .map(pixel -> Slopes.of(lens, pixel))
            .map(slope -> new Point3(slope.x(), slope.y(), 1))
            .map(
                ray -> ray.times(flat ? 3000 / ray.dot(normal) : 2000 + 2000 * random.nextDouble()))
            .map(Poses.inverse(truth)::apply)
            .toList();
    PoseFromPoints found = PoseFromPoints.fit(lens, world, pixels);
    assertThat(found.positionMm().minus(Poses.inverse(truth).originMm()).length()).isLessThan(1e-4);
    assertThat(Poses.degreesBetween(found.pose(), truth)).isLessThan(1e-6);
  }

  @Test
  void theStatedDeviationsMatchTheScatter() {
    Random random = new Random(3);
    PoseFromPoints exact = PoseFromPoints.fit(LENS, SOLID, pixels(SOLID));
    List<PoseFromPoints> noisy =
        IntStream.range(0, 60)
            .mapToObj(
                trial ->
                    PoseFromPoints.fit(
                        LENS,
                        SOLID,
                        pixels(SOLID).stream()
                            .map(
                                p ->
                                    p.plus(
                                        new Point2(random.nextGaussian(), random.nextGaussian())
                                            .times(0.3)))
                            .toList()))
            .toList();
    assertThat(
            Statistics.rms(
                    noisy.stream()
                        .mapToDouble(fit -> fit.positionMm().minus(exact.positionMm()).length())
                        .toArray())
                / exact.positionStdMm())
        .isBetween(0.8, 1.2);
    assertThat(
            Statistics.rms(
                    noisy.stream()
                        .mapToDouble(fit -> Poses.degreesBetween(fit.pose(), TRUTH))
                        .toArray())
                / exact.turnStdDegrees())
        .isBetween(0.8, 1.2);
  }

  @Test
  void refusesSetsThatFixNoSinglePose() {
    refused(List.of(SOLID.get(0), SOLID.get(1), SOLID.get(2), SOLID.get(1)), "there are 3");
    refused(IntStream.range(0, 5).mapToObj(i -> SOLID.get(1).times(i / 4.0)).toList(), "one line");
    refused(
        List.of(
            new Point3(-300, 0, 0),
            new Point3(-100, 1, 0),
            new Point3(100, 0, 1),
            new Point3(300, 0, 0)),
        "uncertain");
    refused(
        List.of(
            new Point3(-25, -25, 0),
            new Point3(25, -25, 0),
            new Point3(25, 25, 0),
            new Point3(-25, 25, 0)),
        "ambiguous");
  }

  @Test
  void namesLeftHandedCoordinates() {
    List<Point3> mirrored = SOLID.stream().map(p -> new Point3(p.x(), p.y(), -p.z())).toList();
    assertThatThrownBy(() -> PoseFromPoints.fit(LENS, mirrored, pixels(SOLID)))
        .hasMessageContaining("mirror image");
  }

  @Test
  void refusesPointsPairedWithTheWrongPixels() {
    List<Point2> swapped = new ArrayList<>(pixels(SOLID));
    Collections.swap(swapped, 0, 1);
    assertThatThrownBy(() -> PoseFromPoints.fit(LENS, SOLID, swapped))
        .hasMessageContaining("No pose");
  }

  @Property(tries = 50, seed = "5")
  void aRotationVectorSurvivesTheRoundTrip(@ForAll long seed) {
    Pose pose = Rotations.pose(gaussian(new Random(seed), 2), new Point3(1, 2, 3));
    Pose again = Rotations.pose(Poses.rotationVector(pose), pose.originMm());
    assertThat(Poses.inverse(again).apply(pose.apply(SOLID.get(1))).minus(SOLID.get(1)).length())
        .isLessThan(1e-9);
  }

  @Test
  void bothJacobiansMatchDifferences() {
    for (LeastSquares problem :
        List.of(
            new PoseReprojection(LENS, SOLID, pixels(SOLID), TRUTH),
            new Bearings(SOLID, SOLID.stream().map(p -> Rotations.unit(2)).toList(), TRUTH))) {
      double[] at = {0.1, -0.2, 0.3, 50, -400, 2500};
      for (int i = 0; i < at.length; i++) {
        int index = i;
        double step = i < 3 ? 1e-6 : 1e-3;
        List<Double> slopes = new ArrayList<>();
        problem.evaluate(at, (residual, gradient) -> slopes.add(gradient[index]));
        List<Double> above = residuals(problem, at, i, step);
        List<Double> below = residuals(problem, at, i, -step);
        for (int row = 0; row < slopes.size(); row++) {
          assertThat((above.get(row) - below.get(row)) / (2 * step))
              .isCloseTo(slopes.get(row), within(1e-9 + 1e-5 * Math.abs(slopes.get(row))));
        }
      }
    }
  }

  private static List<Double> residuals(LeastSquares problem, double[] at, int index, double step) {
    double[] moved = at.clone();
    moved[index] += step;
    List<Double> residuals = new ArrayList<>();
    problem.evaluate(moved, (residual, gradient) -> residuals.add(residual));
    return residuals;
  }

  private static void refused(List<Point3> world, String words) {
    assertThatThrownBy(() -> PoseFromPoints.fit(LENS, world, pixels(world)))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContaining(words);
  }

  private static List<Point2> pixels(List<Point3> world) {
    return world.stream().map(TRUTH::apply).map(LENS::project).toList();
  }

  private static Point3 gaussian(Random random, double size) {
    return new Point3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(size);
  }
}
