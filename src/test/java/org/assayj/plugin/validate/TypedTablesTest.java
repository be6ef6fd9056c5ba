package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assayj.plugin.validate.Typed.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as analysts lay them out, with titles, sums, gaps and columns of their own. */
class TypedTablesTest {
  private static final String SIX = " / s1,97.5 / s2,102.5 / s3,98 / s4,102 / s5,99 / s6,101";
  private static final String LEVELS =
      " / 80,98.1 / 80,97.2 / 80,97.3 / 100,100.1 / 100,100.2 / 100,99.9 / 120,100.5 / 120,100.7 /"
          + " 120,100.9";

  private static String units(
      String header, int count, java.util.function.IntFunction<String> row) {
    return header
        + IntStream.range(0, count)
            .mapToObj(n -> " / " + row.apply(n).replace("~", "" + (99.05 + n % 7 * 0.25)))
            .collect(joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mean recovery,100",
        "Mean (n=6),100",
        "RSD (%),2.1",
        "Std Dev,2.1",
        "% RSD,2.1",
        "* Mean of three",
        "Note: rescanned"
      })
  void aSumOrAFootnoteIsNoValue(String last) {
    Call call = on("Validate Method", "sample,recovery" + SIX + " / " + last);
    assertThat(call.number("N", "Repeatability")).isEqualTo(6);
    assertThat(call.err()).contains("line 8");
  }

  @Test
  void aSumInTheColumnOfRolesIsNoValue() {
    assertThat(
            on("Validate Method", "role,recovery / ,99 / excluded,50 / ,100 / ,101 / Total,300")
                .number("Value", "Accuracy"))
        .isEqualTo(100);
  }

  @Test
  void aLevelMayBeCalledMax() {
    assertThat(
            on("Validate Method", "level,recovery" + LEVELS.replace("120,", "max,"))
                .number("N", "Recovery % at max"))
        .isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Drug,Paracetamol",
        "Sample,tablets / Batch,7 / ",
        "Product,Analyst,Site / ",
        "Recovery"
      })
  void aTitleIsNoHeader(String title) {
    for (String[] table :
        List.of(
            new String[] {"Validate Method", "conc,area / 1,10.1 / 2,20.2 / 3,29.9"},
            new String[] {"Compare Results", "UV,TLC / 99.1,99.4 / 100.2,99.8"},
            new String[] {"Dose Uniformity", units("value", 10, n -> "~")})) {
      assertThat(on(table[0], title + " / " + table[1]).rows())
          .isEqualTo(on(table[0], table[1]).rows());
    }
  }

  @Test
  void aLevelOrADayThatIsTypedOnlyOnceGivesNoPass() {
    String gaps = LEVELS.replaceAll("80(?=,97)", "");
    assertThat(on("Validate Method", "level,recovery" + gaps).err())
        .contains("line 3, column 1 (level)", "is empty");
    assertThat(
            on("Validate Method", "level,found,known" + gaps.replaceAll("(\\.\\d)", "$1,100"))
                .err())
        .contains("level is empty");
    Call days = on("Validate Method", "day,recovery" + gaps);
    assertThat(days.out()).doesNotContain(",pass,");
    assertThat(days.err()).contains("\"day\" is empty in some rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dilution", "sample", "name"})
  void levelsUnderAnotherHeaderAreNotPooledIntoAPass(String header) {
    Call call = on("Validate Method", header + ",recovery" + LEVELS);
    assertThat(call.text("Verdict", "Accuracy")).isEqualTo("caution");
    assertThat(call.err()).contains("\"" + header + "\" splits");
  }

  @Test
  void theKnownContentIsConvertedToTheUnitInItsRow() {
    assertThat(
            on(
                    "Validate Method",
                    "known (mg/mL),found,unit / 0.008,7.92,µg/mL / 0.01,9.9,µg/mL /"
                        + " 0.02,19.8,µg/mL")
                .number("Value", "Accuracy"))
        .isCloseTo(99, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tablet,drug (%)", "unit,Level (%)", "no,lot (A)"})
  void theOnlyMeasurementsAreTheValuesWhateverTheirHeader(String header) {
    assertThat(on("Dose Uniformity", units(header, 10, n -> (n + 1) + ",~")).text("Verdict"))
        .isEqualTo("pass");
  }

  @Test
  void tiedWeightsTheStageAndAColumnOfMeansWithholdNothing() {
    assertThat(
            on(
                    "Dose Uniformity",
                    units("batch,weight (mg),content (%)", 10, n -> "A," + (249 + n % 3) + ",~"))
                .text("Verdict"))
        .isEqualTo("pass");
    assertThat(
            on("Dose Uniformity", units("stage,value", 30, n -> (n < 10 ? 1 : 2) + ",~"))
                .text("Verdict"))
        .isEqualTo("pass");
    assertThat(
            on(
                    "Validate Method",
                    units(
                        "level,recovery,mean", 9, n -> n / 3 + ",~," + (n % 3 == 0 ? "99.5" : "")))
                .out())
        .contains(",pass,");
  }
}
