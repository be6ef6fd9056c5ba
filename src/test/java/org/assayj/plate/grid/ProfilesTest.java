package org.assayj.plate.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.assayj.stats.Vectors;

class ProfilesTest {
  @Property(seed = "4", tries = 300)
  void quantilesAgreeWithCommonsMathAmongManyTies(
      @ForAll @Size(min = 1, max = 60) List<@IntRange(min = -9, max = 9) Integer> numbers,
      @ForAll @IntRange(min = 1, max = 100) int percent) {
    double[] values = numbers.stream().mapToDouble(n -> n).toArray();
    double expected =
        new Percentile()
            .withEstimationType(Percentile.EstimationType.R_7)
            .evaluate(values, percent);
    assertThat(Vectors.quantile(values, percent / 100.0)).isCloseTo(expected, within(1e-9));
  }
}
