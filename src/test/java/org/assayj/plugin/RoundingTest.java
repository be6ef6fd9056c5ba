package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assayj.report.Table;
import org.junit.jupiter.api.Test;

class RoundingTest {
  private static List<String> shown(Table table, String column) {
    Rounding rounding = new Rounding(table, table.columns().indexOf(column));
    return table.rows().stream().map(rounding::text).toList();
  }

  private static Table column(String name, double... values) {
    Table.Builder table = Table.builder("Table", name);
    Arrays.stream(values).forEach(table::add);
    return table.build();
  }

  @Test
  void aResultEndsWhereItsOwnUncertaintyDoes() {
    Table table =
        Table.builder("Results", "Found", "Uncertainty")
            .add(12.42581)
            .add(0.00283)
            .add(1234.56)
            .add(36.4)
            .build();
    assertThat(shown(table, "Found")).containsExactly("12.4258", "1235");
    assertThat(shown(table, "Uncertainty")).containsExactly("0.0028", "36");
    assertThat(new Rounding(table, 0).decimalsOfColumn()).isEqualTo(4);
  }

  @Test
  void theUncertaintyOfAnAmountDoesNotRoundTheConcentration() {
    Table table =
        Table.builder("Assay", "Found", "Amount", "Uncertainty")
            .add(1.6143)
            .add(64.572)
            .add(8.6)
            .build();
    assertThat(shown(table, "Found")).containsExactly("1.614");
    assertThat(shown(table, "Amount")).containsExactly("64.6");
  }

  @Test
  void rIsNeverRoundedUpToOneAndDustIsZero() {
    assertThat(shown(column("r", 0.99999997, -0.9999996, 1, 0.9991), "r"))
        .containsExactly("0.999999", "-0.999999", "1.000000", "0.999100");
    assertThat(shown(column("Value", -6.9e-16, 0.0123456), "Value"))
        .containsExactly("0", "0.012346");
  }

  @Property(seed = "10", tries = 300)
  void aSmallNumberAmongLargeOnesKeepsThreeDigits(
      @ForAll @IntRange(min = -11, max = 6) int decade,
      @ForAll @DoubleRange(min = 1, max = 9.99) double digits) {
    double value = digits * Math.pow(10, decade);
    String text = shown(column("Slope", value, 1500.5, 2500.5, 3500.5), "Slope").get(0);
    assertThat(Double.parseDouble(text)).isCloseTo(value, withinPercentage(0.51));
  }
}
