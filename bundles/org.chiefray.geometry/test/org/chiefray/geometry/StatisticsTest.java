package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class StatisticsTest {
  @Property(tries = 300, seed = "1")
  void aQuantileIsWhatSortingGives(
      @ForAll @Size(min = 1, max = 60) List<@IntRange(min = -9, max = 9) Integer> numbers,
      @ForAll @IntRange(max = 100) int percent) {
    double[] values = numbers.stream().mapToDouble(number -> number).toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double place = percent / 100.0 * (values.length - 1);
    double low = sorted[(int) place];
    assertThat(Statistics.quantile(values, percent / 100.0))
        .isCloseTo(low + place % 1 * (sorted[(int) Math.ceil(place)] - low), within(1e-12));
  }
}
