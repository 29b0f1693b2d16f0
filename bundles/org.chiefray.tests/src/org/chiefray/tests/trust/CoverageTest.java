package org.chiefray.tests.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Solution;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.trust.Tolerances;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private static final int TRIALS = 200;

  @Test
  void theIntervalsHoldTheTruthAsOftenAsTheyClaim() {
    List<double[]> scores =
        IntStream.range(0, TRIALS)
            .parallel()
            .mapToObj(
                seed -> {
                  RayRig rig = RayRig.within(Tolerances.ORDINARY, seed);
                  Solution found =
                      rig.fit(Recipe.DEFAULT.with(ServiceKind.OUTLIER_STRATEGY, "none")).solution();
                  double[] truth = IntrinsicsBlock.values(rig.lens);
                  return IntStream.range(0, 4)
                      .mapToDouble(
                          i ->
                              (IntrinsicsBlock.values(found.intrinsics())[i] - truth[i])
                                  / IntrinsicsBlock.values(found.std())[i])
                      .toArray();
                })
            .toList();
    double[] held =
        IntStream.range(0, 4)
            .mapToDouble(
                i ->
                    scores.stream().filter(score -> Math.abs(score[i]) < 1.96).count()
                        / (double) TRIALS)
            .toArray();
    System.out.println("Coverage of fx, fy, cx and cy: " + Arrays.toString(held));
    assertThat(Arrays.stream(held)).allSatisfy(share -> assertThat(share).isBetween(0.90, 0.99));
  }
}
