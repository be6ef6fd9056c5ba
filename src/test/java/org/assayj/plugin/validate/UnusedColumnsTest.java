package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assayj.Numbers;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No column is dropped without a word, and none hides groups behind a pass. */
class UnusedColumnsTest {
  private static final double[] SCATTER = {
    0.1, -0.2, 0.3, 0, -0.1, 0.2, -0.3, 0.15, -0.15, 0.05, 0.25, -0.05, -0.25
  };

  /** Thirty rows that pass, in each layout of each command. */
  private record Layout(
      String command, String header, java.util.function.IntFunction<String> row) {}

  private static double near(int row) {
    return Numbers.significant(100 + SCATTER[row % SCATTER.length], 6);
  }

  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout("Dose Uniformity", "value", row -> "" + near(row)),
          new Layout("Dose Uniformity", "A,B", row -> near(row) + "," + near(row + 1)),
          new Layout(
              "Dose Uniformity",
              "sample,found (µg/mL),dilution,label claim (mg)",
              row -> "t" + row + "," + near(row) + ",100,10"),
          new Layout("Validate Method", "recovery", row -> "" + near(row)),
          new Layout(
              "Validate Method",
              "known,found",
              row -> (99 + row / 10) + "," + (near(row) - 1 + row / 10)),
          new Layout(
              "Validate Method", "x,y", row -> (1 + row / 6) + "," + near(row) * (1 + row / 6)),
          new Layout(
              "Compare Results", "method,value", row -> (row < 15 ? "UV," : "TLC,") + near(row)),
          new Layout("Compare Results", "UV,TLC", row -> near(row) + "," + near(row + 3)),
          new Layout(
              "Standard Addition",
              "added,found",
              row -> 50 * (row / 10) + "," + (near(row) + 50 * (row / 10))));

  private static Call call(
      Layout layout, String header, java.util.function.IntFunction<String> cell)
      throws IOException {
    Path file = Files.createTempFile("table", ".csv");
    try {
      Files.writeString(
          file,
          header
              + layout.header
              + "\n"
              + IntStream.range(0, 30)
                  .mapToObj(row -> cell.apply(row) + layout.row.apply(row) + "\n")
                  .collect(joining()));
      return Call.of(layout.command, "data=" + file);
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> verdicts(Call call) {
    return call.rows().stream().map(row -> row.get("Verdict")).toList();
  }

  static List<Layout> layouts() {
    return LAYOUTS;
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aColumnThatMakesNoGroupsIsNamedAndChangesNothing(Layout layout) throws IOException {
    Call plain = call(layout, "", row -> "");
    assertThat(verdicts(plain)).contains("pass");
    assertThat(plain.err()).doesNotContain("column \"");
    for (Call call :
        List.of(
            call(layout, "site,", row -> "north,"),
            call(layout, "site,", row -> "bay " + row + ","))) {
      assertThat(verdicts(call)).isEqualTo(verdicts(plain));
      assertThat(call.err()).contains("\"site\" was not used");
    }
  }

  @Property(seed = "14", tries = 60)
  void aColumnThatMakesGroupsWithholdsEveryPass(
      @ForAll @IntRange(max = 8) int layout,
      @ForAll @IntRange(min = 2, max = 4) int groups,
      @ForAll boolean numbered)
      throws IOException {
    Call call =
        call(
            LAYOUTS.get(layout),
            "site,",
            row -> (numbered ? "" : "bay ") + (7 + row % groups) + ",");
    assertThat(verdicts(call)).contains("caution").doesNotContain("pass");
    assertThat(call.err()).contains("\"site\" splits the rows");
  }

  @ParameterizedTest
  @CsvSource({
    "0, day",
    "0, operator",
    "0, level",
    "2, group",
    "5, day",
    "6, lot",
    "7, level",
    "8, analyst"
  })
  void soDoesAKnownColumnThatTheTestHasNoUseFor(int layout, String header) throws IOException {
    Call call = call(LAYOUTS.get(layout), header + ",", row -> "g" + row % 2 + ",");
    assertThat(verdicts(call)).doesNotContain("pass");
    assertThat(call.err()).contains("\"" + header + "\" splits the rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tablet", "sample", "no"})
  void numbersThatStartAgainShowGroups(String header) throws IOException {
    assertThat(call(LAYOUTS.get(0), header + ",", row -> row + ",").err())
        .doesNotContain("Warning");
    assertThat(verdicts(call(LAYOUTS.get(0), header + ",", row -> row % 10 + ",")))
        .doesNotContain("pass");
  }

  @Test
  void replicatesAndASecondNameForTheLevelsWithholdNothing() throws IOException {
    assertThat(
            verdicts(
                call(LAYOUTS.get(4), "replicate,stock,", row -> row % 10 + ",s" + row / 10 + ",")))
        .contains("pass");
  }

  @Test
  void wholeNumbersOfTheSizeOfTheOthersAreValues() throws IOException {
    assertThat(call(LAYOUTS.get(0), "B,", row -> 99 + row % 3 + ",").rows())
        .extracting(row -> row.get("Group"))
        .contains("B", "value");
  }

  @Test
  void eachLotOfEachProductIsTestedByItself() throws IOException {
    assertThat(call(LAYOUTS.get(1), "lot,", row -> row / 10 + ",").rows())
        .extracting(row -> row.get("Group") + ": " + row.get("N"))
        .containsExactly("0, A: 10", "0, B: 10", "1, A: 10", "1, B: 10", "2, A: 10", "2, B: 10");
  }

  @Test
  void aKnownContentInAnotherUnitIsConverted() throws IOException {
    Layout units =
        new Layout(
            "Validate Method",
            "known (mg/mL),found (µg/mL)",
            row -> "0.1," + (row % 2 == 0 ? 99 : 100));
    assertThat(call(units, "", row -> "").number("Value", "Accuracy", "Mean recovery %"))
        .isCloseTo(99.5, within(1e-9));
  }
}
