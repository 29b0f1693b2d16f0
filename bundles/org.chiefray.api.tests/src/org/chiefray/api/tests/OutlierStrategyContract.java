package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.junit.jupiter.api.Test;

/** What every outlier strategy must do. */
public abstract class OutlierStrategyContract extends PluginContract<OutlierStrategy> {
  /** Any solver that keeps its own contract. */
  protected abstract Solver solver();

  protected Solution solve(Problem problem) {
    return solver().solve(problem, Settings.DEFAULTS, Progress.NONE);
  }

  protected Set<Integer> select(Problem problem) {
    return service().select(problem, this::solve, Settings.DEFAULTS, Progress.NONE);
  }

  /** A rig in which every so many observations are off by about some distance. */
  protected static Problem spoilt(Scene scene, int every, double offPx) {
    Random random = new Random(2);
    return Scene.moved(
        scene.rig(0.05),
        i -> {
          Point2 direction = Scene.noise(random, 1);
          return direction.times(
              i % every == 0 ? offPx * (0.5 + random.nextDouble()) / direction.length() : 0);
        });
  }

  @Test
  public void whatWasExcludedStaysExcluded() {
    assertThat(select(Scene.PLAIN.rig(0.1).excluding(Set.of(3, 250)))).contains(3, 250);
  }

  @Test
  public void keepsMostOfCleanData() {
    assertThat(select(Scene.PLAIN.rig(0.1))).hasSizeLessThanOrEqualTo(30);
  }

  @Test
  public void givesTheSameValidIndicesEachTime() {
    Problem problem = spoilt(Scene.PLAIN, 37, 5);
    assertThat(select(problem))
        .isEqualTo(select(problem))
        .allMatch(index -> index >= 0 && index < 300);
  }

  @Test
  public void leavesAPlaneOfFewPoorPointsSolvable() {
    Problem rig = Scene.PLAIN.rig(0.02);
    Set<Integer> few = Set.of(10, 19, 154, 290, 299);
    Random random = new Random(3);
    Problem problem =
        Scene.moved(rig, i -> Scene.noise(random, few.contains(i) ? 2 : 0))
            .excluding(
                IntStream.range(0, 300)
                    .filter(i -> i % 20 >= 10 && !few.contains(i))
                    .boxed()
                    .collect(Collectors.toSet()));
    assertThat(solve(problem.excluding(select(problem))).planePoses()).hasSize(3);
  }
}
