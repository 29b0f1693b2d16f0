package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Solver;
import org.chiefray.api.tests.OutlierStrategyContract;
import org.chiefray.api.tests.Scene;
import org.junit.jupiter.api.Test;

/** The outlier strategy {@code none}. */
public class KeepAllTest extends OutlierStrategyContract {
  @Override
  protected Solver solver() {
    return Live.services().get(Solver.class, "zhang");
  }

  @Override
  protected OutlierStrategy service() {
    return Live.services().get(OutlierStrategy.class, "none");
  }

  @Test
  public void keepsEvenGrossErrors() {
    assertThat(select(spoilt(Scene.PLAIN, 7, 50))).isEmpty();
  }
}
