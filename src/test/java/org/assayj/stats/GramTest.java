package org.assayj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class GramTest {
  @Property(seed = "23", tries = 30)
  void someOfTheSpectraRegressAsTheyDoByThemselves(
      @ForAll @IntRange(min = 3, max = 30) int points, @ForAll Random random) {
    double[][] all =
        IntStream.range(0, 14)
            .mapToObj(i -> random.doubles(points, 1, 2).toArray())
            .toArray(double[][]::new);
    int[] kept = IntStream.range(0, all.length).filter(i -> i % 4 != 1).toArray();
    double[] known = random.doubles(kept.length).toArray();
    Gram part = new Gram(all, 0, points).of(kept);
    Gram own =
        new Gram(Arrays.stream(kept).mapToObj(i -> all[i]).toArray(double[][]::new), 0, points);
    assertThat(part.mean()).containsExactly(own.mean(), within(1e-12));
    assertThat(part.size()).isCloseTo(own.size(), within(1e-10));
    assertThat(FactorRegression.PLS.vector(part, known, 2))
        .containsExactly(FactorRegression.PLS.vector(own, known, 2), within(1e-8));
  }
}
