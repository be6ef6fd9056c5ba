package org.assayj.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.assayj.study.Flag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "19.9012, 0.09996, 19.90, 0.10",
    "-0.004739, 0.12, 0.00, 0.12",
    "9.808, 3.61, 9.8, 3.6",
    "24.88123, 0.00123, 24.881, 0.0012",
    "4970.4, 123.4, 4970, 123"
  })
  void aResultEndsWhereItsUncertaintyDoes(
      double found, double uncertainty, String shown, String plusMinus) {
    Table table =
        Table.builder("Results", "Found", "Uncertainty").add(found).add(uncertainty).build();
    assertThat(Digits.of(table, 0, "Found")).isEqualTo(shown);
    assertThat(Digits.of(table, 0, "Uncertainty")).isEqualTo(plusMinus);
  }

  @ParameterizedTest
  @EnumSource(Flag.class)
  void everyFlagHasAMeaning(Flag flag) {
    assertThat(FlagWords.explained(flag.toString())).startsWith(flag + " (");
  }
}
