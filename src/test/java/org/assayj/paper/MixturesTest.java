package org.assayj.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class MixturesTest {
  @Property(seed = "20", tries = 200)
  void aRatioOfSmallNumbersIsInLowestTermsAtAnyDilution(
      @ForAll @IntRange(min = 1, max = 9) int first,
      @ForAll @IntRange(min = 1, max = 9) int second,
      @ForAll @DoubleRange(min = 0.01, max = 500) double strength) {
    int common = BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).intValue();
    assertThat(Mixtures.ratio(new double[] {first * strength, 0, second * strength}))
        .isEqualTo(first / common + " : 0 : " + second / common);
  }
}
