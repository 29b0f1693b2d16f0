package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.chiefray.api.tests.Scene;
import org.chiefray.api.tests.SolverContract;
import org.junit.jupiter.api.Test;

/** The solver {@code opencv}, which is also the outside check on {@code zhang}. */
public class OpenCvSolverTest extends SolverContract {
  @Override
  protected Solver service() {
    return Live.services().get(Solver.class, "opencv-zhang");
  }

  @Test
  public void agreesWithOurOwnSolverOnNoisyPoints() {
    for (Scene scene :
        List.of(
            Scene.PLAIN,
            Scene.withCentre(400, -140),
            Scene.DISTORTED,
            new Scene(Scene.DISTORTED.lens(), DistortionModel.FULL))) {
      Problem problem = scene.rig(0.2);
      Solution ours =
          Live.services()
              .get(Solver.class, "zhang")
              .solve(problem, Settings.DEFAULTS, Progress.NONE);
      Solution theirs = solve(problem);
      assertThat(Scene.differencePx(theirs.intrinsics(), ours.intrinsics())).isLessThan(0.01);
      assertThat(Scene.differencePx(theirs.std(), ours.std())).isLessThan(0.01);
      assertThat(theirs.std().distortion().k1())
          .isCloseTo(ours.std().distortion().k1(), within(1e-5));
    }
  }

  @Test
  public void refusesMoreViewsThanItCanSolveSoon() {
    Problem problem = Scene.PLAIN.boards(Collections.nCopies(61, Scene.plane(20, 0, 0, 500)), 0, 1);
    assertThatThrownBy(() -> solve(problem)).hasMessageContainingAll("at most 60", "zhang");
  }
}
