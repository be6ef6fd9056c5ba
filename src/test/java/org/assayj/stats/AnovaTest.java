package org.assayj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assayj.Lists;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnovaTest {
  /** NIST's certified sums of squares between and within the groups, and F. */
  @ParameterizedTest
  @CsvSource({
    "SIRSTV, 5.11462616E-02, 2.1663656E-01, 1.18046237440255",
    "ATMWTAG, 3.638341875E-09, 1.04951729166667E-08, 15.9467335677930"
  })
  void meetsNistsCertifiedValuesToEightDigits(
      ReferenceData data, double between, double within, double f) {
    double[] group = data.x();
    double[] values = data.y();
    Anova anova =
        new Anova(
            Lists.map(
                Lists.groups(Lists.places(values.length), i -> group[i]),
                rows -> Summary.of(rows.stream().mapToDouble(i -> values[i]).toArray())));
    assertThat(anova.squaresBetween).isCloseTo(between, withinPercentage(1e-6));
    assertThat(anova.squaresWithin).isCloseTo(within, withinPercentage(1e-6));
    assertThat(anova.test(0.05).statistic).isCloseTo(f, withinPercentage(1e-6));
  }
}
