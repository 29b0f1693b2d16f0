package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

class JacobiansTest {
  private static final double STEP = 1e-6;

  private static void check(ToDoubleFunction<double[]> function, double[] at, double[] gradient) {
    for (int i = 0; i < at.length; i++) {
      double[] above = at.clone();
      double[] below = at.clone();
      above[i] += STEP;
      below[i] -= STEP;
      double numerical =
          (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * STEP);
      assertThat(gradient[i]).as("entry " + i).isCloseTo(numerical, within(1e-5));
    }
  }

  private static Point3 vector(Random random, double sigma) {
    return new Point3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(sigma);
  }

  private static double[] lens(Random random) {
    double[] parameters = random.doubles(9, -0.05, 0.05).toArray();
    System.arraycopy(random.doubles(4, 500, 2000).toArray(), 0, parameters, 0, 4);
    return parameters;
  }

  @Property(tries = 40, seed = "1")
  void intrinsicsAndSlope(@ForAll long seed, @ForAll DistortionModel model) {
    Random random = new Random(seed);
    double[] at = Arrays.copyOf(lens(random), IntrinsicsBlock.size(model));
    double[] slope = random.doubles(2, -0.6, 0.6).toArray();
    Point2 byPixel = new Point2(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    ToDoubleBiFunction<double[], double[]> residual =
        (parameters, s) -> {
          Point2 pixel =
              new IntrinsicsBlock(model, parameters).intrinsics().pixelOf(new Point2(s[0], s[1]));
          return pixel.x() * byPixel.x() + pixel.y() * byPixel.y();
        };
    double[] gradient = new double[at.length];
    Point2 bySlope =
        new IntrinsicsBlock(model, at)
            .addGradient(new Point2(slope[0], slope[1]), byPixel, gradient);
    check(parameters -> residual.applyAsDouble(parameters, slope), at, gradient);
    check(s -> residual.applyAsDouble(at, s), slope, new double[] {bySlope.x(), bySlope.y()});
  }

  @Property(tries = 40, seed = "2")
  void poseAtSmallAndLargeTurns(@ForAll long seed) {
    Random random = new Random(seed);
    Pose start = Rotations.pose(vector(random, 2), vector(random, 100));
    Point3 localMm = vector(random, 50);
    Point3 byPoint = vector(random, 1);
    for (double turn : new double[] {0, 3e-5, 1e-3, 1}) {
      double[] at = random.doubles(8, -1, 1).map(value -> value * turn).toArray();
      double[] gradient = new double[at.length];
      PoseBlock block = new PoseBlock(start, at, 2);
      block.addGradient(block.pose().apply(localMm), byPoint, gradient);
      check(p -> new PoseBlock(start, p, 2).pose().apply(localMm).dot(byPoint), at, gradient);
    }
  }

  @Property(tries = 40, seed = "3")
  void rotationsKeepTheirAxisAndTurnByTheirLength(@ForAll long seed) {
    Random random = new Random(seed);
    Point3 rotation = vector(random, 1);
    Point3 across = rotation.cross(vector(random, 1));
    Point3 turned = Rotations.rotate(rotation, across);
    double square = across.dot(across);
    assertThat(Rotations.rotate(rotation, rotation).minus(rotation).length()).isLessThan(1e-12);
    assertThat(across.dot(turned) / square).isCloseTo(Math.cos(rotation.length()), within(1e-9));
    assertThat(across.cross(turned).dot(rotation) / square / rotation.length())
        .isCloseTo(Math.sin(rotation.length()), within(1e-9));
  }

  @Property(tries = 40, seed = "4")
  void slopesUndoTheLens(@ForAll long seed) {
    Random random = new Random(seed);
    Intrinsics k = new IntrinsicsBlock(DistortionModel.FULL, lens(random)).intrinsics();
    Point2 slope = new Point2(random.nextDouble(-0.6, 0.6), random.nextDouble(-0.6, 0.6));
    assertThat(Slopes.of(k, k.pixelOf(slope)).distanceTo(slope)).isLessThan(1e-10);
  }
}
