package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.chiefray.api.tests.OutlierStrategyContract;
import org.chiefray.api.tests.Scene;
import org.junit.jupiter.api.Test;

/** The outlier strategy {@code robust}. */
public class RobustOutliersTest extends OutlierStrategyContract {
  @Override
  protected Solver solver() {
    return Live.services().get(Solver.class, "zhang");
  }

  @Override
  protected OutlierStrategy service() {
    return Live.services().get(OutlierStrategy.class, "robust");
  }

  @Test
  public void findsExactlyTheWrongFifthInFewSolves() {
    for (double offPx : new double[] {2, 30, 400}) {
      List<Problem> asked = new ArrayList<>();
      Function<Problem, Solution> counting =
          problem -> {
            asked.add(problem);
            return solve(problem);
          };
      Set<Integer> excluded =
          service()
              .select(
                  spoilt(Scene.DISTORTED, 5, offPx), counting, Settings.DEFAULTS, Progress.NONE);
      assertThat(excluded).hasSize(60).allMatch(index -> index % 5 == 0);
      assertThat(asked).hasSizeLessThanOrEqualTo(4);
    }
  }

  @Test
  public void keepsCleanPointsWhoseNoiseVariesThreefold() {
    for (int noisy : new int[] {30, 60, 150, 240}) {
      Random random = new Random(noisy);
      Problem problem =
          Scene.moved(Scene.DISTORTED.rig(0), i -> Scene.noise(random, i < noisy ? 0.3 : 0.1));
      assertThat(select(problem)).hasSizeLessThanOrEqualTo(9);
    }
  }

  @Test
  public void doesNotChaseTinyErrors() {
    assertThat(
            select(Scene.moved(Scene.PLAIN.rig(0.001), i -> new Point2(i % 9 == 0 ? 0.04 : 0, 0))))
        .isEmpty();
  }
}
