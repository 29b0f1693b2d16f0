package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairedTestTest {
  /** Student's own example, the sleep data of Cushny and Peebles. */
  private static final double[] FIRST = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2};

  private static final double[] SECOND = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

  /** The expected values are those of SciPy's ttest_rel. */
  @ParameterizedTest
  @CsvSource({
    "2, -3.000000000, 0.204832765",
    "3, -4.248838851, 0.051178380",
    "7, -4.622989472, 0.003604050",
    "10, -4.062127683, 0.002832890"
  })
  void agreesWithSciPy(int pairs, double t, double p) {
    PairedTest test = PairedTest.of(Arrays.copyOf(FIRST, pairs), Arrays.copyOf(SECOND, pairs));
    assertThat(test.t()).isCloseTo(t, within(1e-8));
    assertThat(test.p()).isCloseTo(p, within(1e-8));
  }

  @Test
  void equalValuesDoNotDiffer() {
    assertThat(PairedTest.of(FIRST, FIRST)).isEqualTo(new PairedTest(0, 0, 9, 1));
  }
}
