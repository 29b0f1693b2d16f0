package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Stream;
import org.chiefray.api.Problem;
import org.chiefray.api.Solver;
import org.chiefray.api.tests.Scene;
import org.chiefray.api.tests.SolverContract;
import org.junit.jupiter.api.Test;

/** The solver {@code zhang}. */
public class ZhangSolverTest extends SolverContract {
  @Override
  protected Solver service() {
    return Live.services().get(Solver.class, "zhang");
  }

  private static Problem views(int count, double tiltDeg) {
    Random random = new Random(1);
    return Scene.PLAIN.boards(
        Stream.generate(
                () ->
                    Scene.plane(
                        10 + tiltDeg * random.nextDouble(-1, 1),
                        tiltDeg * random.nextDouble(-1, 1),
                        random.nextDouble(360),
                        random.nextDouble(400, 900)))
            .limit(count)
            .toList(),
        0.3,
        1);
  }

  @Test
  public void takesHundredsOfViewsUpToALimit() {
    assertThat(Scene.differencePx(solve(views(200, 30)).intrinsics(), Scene.PLAIN.lens()))
        .isLessThan(1);
    assertThatThrownBy(() -> solve(views(501, 30))).hasMessageContaining("the limit is 500");
  }

  @Test
  public void manyParallelViewsAreNoBetterThanTwo() {
    assertThatThrownBy(() -> solve(views(40, 0))).hasMessageContainingAll("parallel", "34 more");
  }
}
