package org.assayj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NonNegativeFitTest {
  /** The conditions of Karush, Kuhn and Tucker, which only the best fit meets. */
  @Property(seed = "22", tries = 200)
  void noCoefficientCanMoveAndFitBetter(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] shapes =
        Stream.generate(() -> random.doubles(8, -0.3, 1).toArray())
            .limit(1 + random.nextInt(6))
            .toArray(double[][]::new);
    double[] vector = random.doubles(8, -1, 2).toArray();
    double[] fit = NonNegativeFit.of(new double[][] {vector}, shapes)[0];
    double[] gains = Matrices.times(shapes, Vectors.plus(vector, -1, Vectors.combine(fit, shapes)));
    for (int k = 0; k < fit.length; k++) {
      assertThat(fit[k]).isNotNegative();
      assertThat(gains[k]).isLessThan(1e-9);
      assertThat(gains[k] * fit[k]).isCloseTo(0, within(1e-9));
    }
  }
}
