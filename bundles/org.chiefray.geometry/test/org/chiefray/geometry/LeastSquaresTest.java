package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiefray.api.Progress;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

class LeastSquaresTest {
  @Property(tries = 40, seed = "1")
  void normalEquationsAgreeWithDenseAlgebra(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int size) {
    Random random = new Random(seed);
    NormalEquations equations = new NormalEquations(size);
    DMatrixRMaj design = new DMatrixRMaj(60, size);
    DMatrixRMaj values = new DMatrixRMaj(random.doubles(60).toArray());
    for (int row = 0; row < 60; row++) {
      double[] sparse =
          random.doubles(size).map(v -> v < 0.6 ? 0 : random.nextGaussian()).toArray();
      System.arraycopy(sparse, 0, design.data, row * size, size);
      equations.add(sparse, values.get(row), 4);
    }
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(design, values, expected);
    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    CommonOps_DDRM.multTransA(4, design, design, inverse);
    CommonOps_DDRM.invert(inverse);
    assertThat(equations.solve().orElseThrow()).containsExactly(expected.data, within(1e-10));
    assertThat(equations.covariance().orElseThrow().data)
        .containsExactly(inverse.data, within(1e-10));
    assertThat(equations.covariance(1).orElseThrow().get(0))
        .isCloseTo(inverse.get(0), within(1e-10));
  }

  @Example
  void aFreeUnknownIsNoticedUntilAPriorFixesIt() {
    NormalEquations equations = new NormalEquations(2);
    equations.add(new double[] {1e6, 1e-6}, 3, 1);
    assertThat(equations.solve()).isEmpty();
    assertThat(equations.covariance()).isEmpty();
    equations.addPrior(0, 1e-6, 1e12);
    assertThat(equations.solve().orElseThrow()[1]).isCloseTo(2e6, within(1e-3));
  }

  @Property(tries = 20, seed = "2")
  void followsRosenbrocksValleyToItsEnd(@ForAll long seed) {
    LeastSquares valley =
        (p, rows) -> {
          rows.add(10 * (p[1] - p[0] * p[0]), new double[] {-20 * p[0], 10});
          rows.add(1 - p[0], new double[] {-1, 0});
        };
    double[] start = new Random(seed).doubles(2, -5, 5).toArray();
    assertThat(LevenbergMarquardt.minimise(valley, start, Progress.NONE).orElseThrow().parameters())
        .containsExactly(new double[] {1, 1}, within(1e-8));
  }

  @Example
  void aCostThatIsNoNumberDoesNotConverge() {
    LeastSquares root = (p, rows) -> rows.add(Math.sqrt(p[0]), new double[] {1});
    assertThat(LevenbergMarquardt.minimise(root, new double[] {-1}, Progress.NONE)).isEmpty();
  }

  @Example
  void robustSummariesIgnoreWildValues() {
    double[] values = {3, -1, 1e9, 2, 0};
    assertThat(Statistics.median(values)).isEqualTo(2);
    assertThat(Statistics.quantile(values, 0.125)).isEqualTo(-0.5);
    assertThat(Statistics.robustSigma(values)).isCloseTo(2.965, within(1e-3));
    assertThat(Statistics.biweight(1e9, 5)).isZero();
    assertThat(Statistics.median(new double[0])).isNaN();
  }
}
