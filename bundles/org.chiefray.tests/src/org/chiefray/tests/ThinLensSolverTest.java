package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Lens;
import org.chiefray.api.Problem;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.chiefray.api.tests.Scene;
import org.chiefray.api.tests.SolverContract;
import org.chiefray.geometry.LeastSquares;
import org.chiefray.geometry.lens.ThinLensMisses;
import org.chiefray.geometry.lens.ThinLensModel;
import org.chiefray.scans.Corrections;
import org.chiefray.tests.trust.RayRig;
import org.junit.jupiter.api.Test;

/** The solver {@code thin-lens}. */
public class ThinLensSolverTest extends SolverContract {
  @Override
  protected Solver service() {
    return Live.services().get(Solver.class, "thin-lens");
  }

  @Test
  public void findsTheFocusAndThePupil() {
    RayRig rig = new RayRig(2);
    Solution solution = solve(rig.problem());
    Lens lens = solution.lens().orElseThrow();
    assertThat(Scene.differencePx(solution.intrinsics(), rig.lens)).isLessThan(1.5);
    assertThat(1 / lens.inverseFocusPerMm()).isCloseTo(RayRig.FOCUS_MM, withinPercentage(1));
    assertThat(lens.pupilMm()).isCloseTo(RayRig.PUPIL_MM, withinPercentage(1));
  }

  @Test
  public void theJacobianIsTheSlopeOfTheResiduals() {
    Problem problem = new RayRig(3).problem();
    Solution solution = solve(problem);
    LeastSquares misses =
        new ThinLensMisses(
            DistortionModel.FULL,
            ThinLensModel.posesInMaskUnits(solution),
            Corrections.spread(problem.observations(), 6),
            new ThinLensMisses.Noise(1, 2, 3));
    double[] at = ThinLensModel.parameters(solution);
    Random random = new Random(1);
    // Off the minimum, with distortion and a curved field.
    Arrays.setAll(at, i -> at[i] + random.nextGaussian() * (i == 9 || i == 10 ? 1e-4 : 0.01));
    List<double[]> gradients = new ArrayList<>();
    misses.evaluate(at, (residual, gradient) -> gradients.add(gradient.clone()));
    for (int k = 0; k < at.length; k++) {
      double[] above = residuals(misses, at, k, 1e-6);
      double[] below = residuals(misses, at, k, -1e-6);
      for (int row = 0; row < above.length; row++) {
        double slope = (above[row] - below[row]) / 2e-6;
        assertThat(gradients.get(row)[k])
            .as("row %d, parameter %d", row, k)
            .isCloseTo(slope, within(1e-5 + 1e-6 * Math.abs(slope)));
      }
    }
  }

  private static double[] residuals(LeastSquares problem, double[] at, int parameter, double step) {
    double[] moved = at.clone();
    moved[parameter] += step;
    DoubleStream.Builder all = DoubleStream.builder();
    problem.evaluate(moved, (residual, gradient) -> all.add(residual));
    return all.build().toArray();
  }
}
