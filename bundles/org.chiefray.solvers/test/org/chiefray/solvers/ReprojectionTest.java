package org.chiefray.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.Distortion;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Hit;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.geometry.Rotations;
import org.chiefray.geometry.Statistics;

class ReprojectionTest {
  private static final Intrinsics LENS = new Intrinsics(1500, 1520, 380, -200, Distortion.NONE);

  private static List<PlaneView> views(Random random) {
    List<Observation> observations = new ArrayList<>();
    for (int plane = 0; plane < 3; plane++) {
      double[] turn = random.doubles(3, -0.7, 0.7).toArray();
      Pose pose = Rotations.pose(new Point3(turn[0], turn[1], turn[2]), new Point3(-40, 100, 500));
      for (int i = 0; i < 12; i++) {
        Point2 planeMm = new Point2(i % 4, i / 4).times(40);
        observations.add(
            new Observation(
                LENS.project(pose.apply(planeMm)),
                List.of(new Hit(plane, planeMm)),
                Optional.empty()));
      }
    }
    return PlaneView.of(
        new Problem(
            new PanelSize(800, 600),
            List.of("a", "b", "c"),
            observations,
            DistortionModel.FULL,
            Set.of()));
  }

  private static double[] residuals(Reprojection misses, double[] at, int parameter, double step) {
    double[] moved = at.clone();
    moved[parameter] += step;
    DoubleStream.Builder all = DoubleStream.builder();
    misses.evaluate(moved, (residual, gradient) -> all.add(residual));
    return all.build().toArray();
  }

  @Property(tries = 20, seed = "1")
  void theClosedFormAloneFitsExactPoints(@ForAll long seed) {
    List<PlaneView> views = views(new Random(seed));
    Intrinsics k = ClosedForm.intrinsics(views).orElseThrow();
    assertThat(new double[] {k.fx(), k.fy(), k.cx(), k.cy()})
        .containsExactly(new double[] {1500, 1520, 380, -200}, within(1e-5));
    Reprojection misses = new Reprojection(DistortionModel.NONE, views, k);
    assertThat(Statistics.rms(residuals(misses, misses.startParameters(), 0, 0))).isLessThan(1e-6);
  }

  @Property(tries = 10, seed = "2")
  void theJacobianMatchesDifferences(@ForAll long seed, @ForAll DistortionModel model) {
    Random random = new Random(seed);
    Reprojection misses = new Reprojection(model, views(random), LENS);
    double[] at =
        Arrays.stream(misses.startParameters())
            .map(p -> p + random.nextDouble(-0.1, 0.1))
            .toArray();
    List<double[]> jacobian = new ArrayList<>();
    misses.evaluate(at, (residual, gradient) -> jacobian.add(gradient.clone()));
    for (int parameter = 0; parameter < at.length; parameter++) {
      double[] above = residuals(misses, at, parameter, 1e-6);
      double[] below = residuals(misses, at, parameter, -1e-6);
      for (int row = 0; row < above.length; row++) {
        assertThat(jacobian.get(row)[parameter])
            .isCloseTo((above[row] - below[row]) / 2e-6, within(1e-5));
      }
    }
  }
}
