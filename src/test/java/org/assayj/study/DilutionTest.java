package org.assayj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DilutionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100 mL, 5 to 50, 2 to 25 | 12500",
        "100ml;5 in 50;2 in 25 | 12500",
        "0.1 L, 5 mL to 50 mL, then 2 → 25 | 12500",
        "in 100 mL then 5/50 then 2->25 | 12500",
        "100 mL,5 to 50,2 to 25 | 12500",
        "100 mL, 2,5 to 50 | 2000",
        "0,5 to 50 | 100",
        "2,5 to 50; 1 to 2 | 40",
        "2,5 mL | 2.5",
        "100 µL to 10 mL | 100",
        "5 to 50 mL | 10",
        "1 + 9, 10x, x 2, 5-fold | 1000",
        "50 mL, 5 µL applied | 10000",
        "١٠٠ mL، ٥ to ٥٠ | 1000",
        "25.0 cm3, 1.0to10.0 | 250",
        "100 mL, x0.1 | 10",
        "0.250 L | 250"
      })
  void stepsAreMultipliedOut(String text, double number) {
    assertThat(Dilution.of(text).number()).isCloseTo(number, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:10 | ambiguous",
        "100 mL, 1:10 | ambiguous",
        "10,5 to 50 | ambiguous",
        "1,000 mL | ambiguous",
        "1.000 mL | ambiguous",
        "10 µL to 50 | ambiguous",
        "0.5 to 1 L | ambiguous",
        "100, 5 to 50 | is no dilution",
        "100 mL, 50 to 5 | gets smaller",
        "100 mL, 50 mL | further volume",
        "50 mL, 5 µL | further volume",
        "100 mg in 100 mL | unit of volume",
        "0 to 50 | above zero",
        "5 µL applied, 1 to 2 | Put that last",
        "5 to 50 to 500 | is no dilution",
        "100/5/50 | is no dilution",
        "see notebook | is no dilution",
        "100 mL, 5 to 50,2,5 to 25 | is no dilution",
        "100 mL 5 to 50 | is no dilution",
        "; | is no dilution",
        "5-50 | is no dilution"
      })
  void whatCanBeReadInNoWayOrInTwoGivesNoNumber(String text, String complaint) {
    assertThat(Dilution.of(text).complaint().orElseThrow()).contains(complaint);
    assertThat(Dilution.of(text).number()).isNaN();
  }

  /** Whatever marks are mixed, the text gives the bench's own product or is refused. */
  @Property(seed = "5", tries = 300)
  void noSpellingIsMisread(@ForAll long seed) {
    Random random = new Random(seed);
    String mark = random.nextBoolean() ? "." : ",";
    String between = List.of(", ", ",", "; ", " then ").get(random.nextInt(4));
    boolean flask = random.nextBoolean();
    List<String> parts = new ArrayList<>(flask ? List.of("250 mL") : List.of());
    double product = flask ? 250 : 1;
    for (int step = random.nextInt(3); step >= 0; step--) {
      double taken = 0.5 * (1 + random.nextInt(20));
      int volume = 25 * (1 + random.nextInt(8));
      parts.add(
          Numbers.exact(taken).replace(".", mark)
              + List.of(" to ", " mL in ", "/").get(random.nextInt(3))
              + volume);
      product *= volume / taken;
    }
    Dilution read = Dilution.of(String.join(between, parts));
    if (mark.equals(".") || !read.complaint().isPresent()) {
      assertThat(read.number())
          .as(String.join(between, parts))
          .isCloseTo(product, withinPercentage(1e-10));
    }
  }

  @Test
  void aProgramsCellWithThousandsIsNotReadAsOne() {
    Sample row =
        new Sample("t", Role.UNKNOWN, Map.of(), Map.of("dilution", "1,000", "weight", "1,250"));
    assertThatThrownBy(() -> row.number(Heading.DILUTION)).hasMessageContaining("\"1,000\"");
    assertThatThrownBy(() -> row.number(Heading.WEIGHT)).hasMessageContaining("\"1,250\"");
  }
}
