package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Point2;
import org.chiefray.api.Solver;
import org.chiefray.api.tests.OutlierStrategyContract;
import org.chiefray.api.tests.Scene;
import org.junit.jupiter.api.Test;

/** The outlier strategy {@code local-minimum}. */
public class LocalMinimumTest extends OutlierStrategyContract {
  @Override
  protected Solver solver() {
    return Live.services().get(Solver.class, "zhang");
  }

  @Override
  protected OutlierStrategy service() {
    return Live.services().get(OutlierStrategy.class, "local-minimum");
  }

  @Test
  public void dropsTheWorstAndStopsSoonAfter() {
    assertThat(select(Scene.moved(Scene.PLAIN.rig(0.05), i -> new Point2(i % 111 == 0 ? 8 : 0, 0))))
        .contains(0, 111, 222)
        .hasSizeLessThan(10);
  }

  @Test
  public void dropsAtMostATenth() {
    assertThat(select(Scene.moved(Scene.PLAIN.rig(0.05), i -> new Point2(i % 7 == 0 ? 8 : 0, 0))))
        .hasSize(30)
        .allMatch(index -> index % 7 == 0);
  }
}
