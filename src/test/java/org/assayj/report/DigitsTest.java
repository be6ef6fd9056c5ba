package org.assayj.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assayj.study.Flag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "19.9012, 0.09996, 19.90, 0.10",
    "-0.004739, 0.12, 0.00, 0.12",
    "9.808, 3.61, 9.8, 3.6",
    "24.88123, 0.00123, 24.8812, 0.0012",
    "4970.4, 123.4, 4970, 123"
  })
  void aResultEndsWhereItsUncertaintyDoes(
      double found, double uncertainty, String shown, String plusMinus) {
    Table table =
        Table.builder("Results", Column.FOUND, Column.UNCERTAINTY)
            .add(found)
            .add(uncertainty)
            .build();
    assertThat(Digits.of(table, 0, 0)).isEqualTo(shown);
    assertThat(Digits.of(table, 0, 1)).isEqualTo(plusMinus);
  }

  @ParameterizedTest
  @EnumSource(Flag.class)
  void everyFlagHasAMeaning(Flag flag) {
    assertThat(FlagWords.explained(List.of(flag.toString()))).startsWith(flag + " (");
  }

  private static List<String> shown(String column, double... values) {
    Table.Builder table = Table.builder("Table", Column.named(column));
    Arrays.stream(values).forEach(table::add);
    return Digits.column(table.build(), 0);
  }

  @Test
  void theUncertaintyOfAnAmountDoesNotRoundTheConcentration() {
    Table table =
        Table.builder(
                "Assay",
                Column.FOUND,
                Column.AMOUNT,
                Column.UNCERTAINTY.in(Column.Unit.DOSE, Digits.TWO))
            .add(1.6143)
            .add(64.572)
            .add(8.6)
            .add(1.6)
            .add(64.572)
            .add(0.12)
            .build();
    assertThat(Digits.column(table, 0)).containsExactly("1.614", "1.600");
    assertThat(Digits.column(table, 1)).containsExactly("64.6", "64.57");
    assertThat(Digits.decimals(table, 1)).isEqualTo(2);
  }

  @Test
  void rIsNeverRoundedUpToOneAndDustIsZero() {
    assertThat(shown("r", 0.99999997, -0.9999996, 1, 0.9991))
        .containsExactly("0.999999", "-0.999999", "1.000000", "0.999100");
    assertThat(shown("Value", -6.9e-16, 0.0123456)).containsExactly("0", "0.01235");
    assertThat(shown("N", 9, 12345)).containsExactly("9", "12345");
  }

  @Property(seed = "10", tries = 300)
  void aSmallNumberAmongLargeOnesKeepsFourDigits(
      @ForAll @IntRange(min = -12, max = 9) int decade,
      @ForAll @DoubleRange(min = 1, max = 9.99) double digits) {
    double value = digits * Math.pow(10, decade);
    assertThat(Double.parseDouble(shown("Slope", value, 1500.5, 2500.5).get(0)))
        .isCloseTo(value, withinPercentage(0.051));
  }
}
