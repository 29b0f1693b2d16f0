package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.junit.jupiter.api.Test;

class DisagreementTest {
  private static final PanelSize PANEL = new PanelSize(800, 600);
  private static final Intrinsics LENS = new Intrinsics(2000, 2000, 400, 740, Distortion.NONE);
  private static final Intrinsics LONGER = new Intrinsics(2020, 2020, 405, 730, Distortion.NONE);

  @Test
  void aLensAgreesWithItself() {
    Intrinsics barrel =
        new Intrinsics(2000, 2010, 400, 740, new Distortion(-0.1, 0.05, 0.001, 0, 0));
    assertThat(Disagreement.of(barrel, barrel, PANEL, 3000).maxPx()).isLessThan(1e-8);
  }

  @Test
  void aPoseHidesFocalLengthAndPrincipalPointOnlyOnAFlatScreen() {
    assertThat(Disagreement.of(LENS, LONGER, PANEL, 3000, 0).maxPx()).isLessThan(1e-6);
    assertThat(Disagreement.of(LENS, LONGER, PANEL, 3000).rmsPx()).isGreaterThan(0.1);
  }

  @Test
  void aFocalErrorShowsInProportionToDepth() {
    Intrinsics centred = new Intrinsics(2000, 2000, 399.5, 299.5, Distortion.NONE);
    Intrinsics longer = new Intrinsics(2020, 2020, 399.5, 299.5, Distortion.NONE);
    double radiusPx = 1000 / Math.sqrt(12);
    double depthShare = 0.1 * Math.sqrt(2.0 / 3);
    assertThat(Disagreement.of(centred, longer, PANEL, 3000).rmsPx())
        .isCloseTo(0.01 * radiusPx * depthShare, within(0.005));
  }

  @Test
  void aStretchLeavesWhatNoCommonScaleRemoves() {
    Intrinsics centred = new Intrinsics(2000, 2000, 299.5, 299.5, Distortion.NONE);
    Intrinsics stretched = new Intrinsics(2002, 1998, 299.5, 299.5, Distortion.NONE);
    Disagreement found = Disagreement.of(centred, stretched, new PanelSize(600, 600), 4000, 0);
    assertThat(found.maxPx()).isCloseTo(0.3 * Math.sqrt(2), within(0.003));
    assertThat(found.rmsPx()).isCloseTo(0.6 / Math.sqrt(6), within(0.003));
    assertThat(found.rmsMm()).isCloseTo(2 * found.rmsPx(), within(1e-9));
  }

  @Test
  void refusesAnObjectThatReachesBehindTheLens() {
    assertThatThrownBy(() -> Disagreement.of(LENS, LONGER, PANEL, 1000, 2000))
        .isInstanceOf(ChiefrayException.class);
  }
}
