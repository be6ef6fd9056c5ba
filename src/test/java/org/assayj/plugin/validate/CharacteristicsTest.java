package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assayj.plugin.validate.PublishedValuesTest.assertPrinted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assayj.Lists;
import org.assayj.plugin.Call;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each characteristic on typed tables of many designs. The expected values are closed forms, unless
 * a test says otherwise.
 */
class CharacteristicsTest {
  private static final String STANDARDS =
      " / s1,standard,4,4.01 / s2,standard,8,7.98 / s3,standard,12,12 / s4,standard,16,16.02 /"
          + " s5,standard,20,19.99";

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Call.startAfresh();
  }

  private static Call validate(String rows, String... options) {
    return Typed.on("Validate Method", rows, options);
  }

  private static List<String> figures(Call call, String start) {
    return call.rows().stream()
        .map(row -> row.get("Figure"))
        .filter(figure -> figure.startsWith(start))
        .toList();
  }

  private static String printed(String column, int row) {
    Table table = Typed.tables().get(0);
    return Digits.column(table, table.columns().indexOf(column)).get(row);
  }

  @ParameterizedTest
  @CsvSource({
    "7.98 8.03 8.01 10.02 9.97 10.04, 8 10",
    "7.7 8.1 8.2 12.3 11.9 12.1, 8 12",
    "0.0402 0.0399 0.0501 0.0498, 0.04 0.05",
    "95 95 100 100 105 105, 95 100 105",
    "90 95 100 105 110, 90 95 100 105 110"
  })
  void weighingsFormLevels(String contents, String levels) {
    Call call =
        validate(
            "known,found"
                + Stream.of(contents.split(" "))
                    .map(one -> " / " + one + "," + one)
                    .collect(joining()));
    assertThat(figures(call, "Recovery % at"))
        .isEqualTo(Stream.of(levels.split(" ")).map(one -> "Recovery % at " + one).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "taken (mg), fail",
    "added, fail",
    "conc, fail",
    "level, fail",
    "stock used, caution"
  })
  void weighingsBesideRecoveriesAreNotPooledIntoAPass(String header, String verdict) {
    validate(
        header
            + ",recovery / 7.98,97.2 / 8.03,97.5 / 8.01,97.3 / 10.02,100.1 / 9.97,99.9 /"
            + " 10.04,100.2 / 12.05,101.1 / 11.96,101.3 / 12.01,101.2");
    assertThat(Verdicts.overall(Typed.tables())).hasToString(verdict);
  }

  @Test
  void aLoneResultAndEachLotAreJudged() {
    Call lone = validate("known,found" + " / 8,8.01 / 10,9.99 / 12,12".repeat(3) + " / 16,15.6");
    assertThat(lone.text("Verdict", "Recovery % at 16")).isEqualTo("fail");
    assertThat(lone.text("Verdict", "Mean recovery %")).isEqualTo("caution");
    Call lots = validate("lot,recovery" + " / A,101 / A,101.2 / B,97.6 / B,97.8".repeat(3));
    assertThat(lots.number("Value", "Recovery % of B", "fail")).isCloseTo(97.7, within(1e-9));
    assertThat(lots.text("Verdict", "Recovery % of A")).isEqualTo("pass");
  }

  @Test
  void oneResultADayGivesTheSdOverTheDays() {
    Call call = validate("day,value / Mon,97 / Tue,100 / Wed,103");
    assertThat(call.number("Value", "RSD % by day", "fail")).isCloseTo(3, within(1e-9));
    assertThat(call.text("Verdict", "Repeatability")).isEqualTo("not assessed");
  }

  @Test
  void eachLevelHasItsIntraDayAndInterDayMean() {
    Call call =
        validate(
            "level,day,recovery / 80,1,98 / 80,1,100 / 80,2,100 / 80,2,102 / 120,1,99 / 120,2,101",
            "table=Precision");
    assertThat(call.number("Mean", "80", "intra-day", "day 2")).isEqualTo(101);
    assertThat(call.number("SD", "80", "intra-day", "day 2"))
        .isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(call.number("SD", "80", "inter-day")).isCloseTo(Math.sqrt(8 / 3.0), within(1e-12));
    assertThat(call.number("Mean", "120", "inter-day")).isEqualTo(100);
  }

  @Test
  void aChangedConditionIsRobustnessAndNoPrecision() {
    String rows =
        "condition,value" + " / pH 3.2,97 / pH 3.2,97.2 / nominal,99.9 / nominal,100.1".repeat(3);
    Call call = validate(rows);
    assertThat(call.number("Value", "Mean change % with condition", "fail"))
        .isCloseTo(2.9, within(1e-9));
    assertThat(call.number("N", "Repeatability")).isEqualTo(6);
    assertThat(call.text("Verdict", "Intermediate precision")).isEqualTo("not assessed");
    assertThat(
            validate(rows.replace("condition", "group").replace(",97", ",100"))
                .text("Verdict", "Intermediate precision"))
        .isEqualTo("caution");
  }

  @Test
  void mixturesAloneShowNoSpecificity() {
    String rows =
        "sample,component,known,found"
            + IntStream.range(0, 9)
                .mapToObj(n -> " / m" + n + ",A,10,10.0" + n + " / m" + n + ",B,5,5.00" + n)
                .collect(joining());
    assertThat(validate(rows).rows())
        .filteredOn(row -> row.containsValue("Specificity"))
        .extracting(row -> row.get("Verdict"))
        .containsOnly("", "not assessed");
    String placebo = rows + " / Placebo 1,A,,-0.15";
    assertThat(validate(placebo).text("Verdict", "A", "Largest reading of a placebo"))
        .isEqualTo("pass");
    assertThat(
            validate(placebo, "interference=1")
                .text("Verdict", "A", "Largest reading of a placebo"))
        .isEqualTo("fail");
    assertThat(
            validate(rows + " / x,A,0,0.01 / x,B,5,5 / y,A,10,10 / y,C,5,5")
                .text("Note", "A", "Largest reading without it", "caution"))
        .contains("None of them holds C");
  }

  @Test
  void aRangePassesWhereAccuracyAndPrecisionHold() {
    String rows =
        "sample,role,known,found"
            + STANDARDS
            + " / a,qc,8.03,8.02 / b,qc,8.05,8.07 / c,qc,10,10.01 / d,qc,10,9.98 / e,qc,11.9,11.92"
            + " / f,qc,11.95,11.9";
    assertThat(validate(rows, "target=10").text("Verdict", "From")).isEqualTo("pass");
    assertThat(validate(rows, "target=11").text("Verdict", "To")).isEqualTo("caution");
    assertThat(validate(rows.replace("9.98", "9.5"), "target=10").text("Note", "From", "caution"))
        .contains("fails at 10");
  }

  @Test
  void thereIsNoSecWithoutStandards() {
    String samples = " / a,qc,8,8.02 / b,qc,10,10.01 / c,qc,12,11.9";
    assertThat(figures(validate("sample,role,known,found" + samples), "SE")).containsExactly("SEP");
    assertThat(validate("sample,role,known,found" + STANDARDS + samples).number("Value", "SEC"))
        .isCloseTo(Math.sqrt(0.001 / 3), within(1e-9));
  }

  @Property(seed = "18", tries = 30)
  void aPrintedRecoveryIsOnTheSideOfItsVerdict(
      @ForAll @IntRange(min = 1, max = 9) int decade,
      @ForAll boolean above,
      @ForAll boolean upper) {
    double mean = (upper ? 102 : 98) + (above ? 4 : -4) * Math.pow(10, -decade);
    Call call = validate("recovery / " + (mean - 0.5) + " / " + mean + " / " + (mean + 0.5));
    double shown =
        Double.parseDouble(
            printed(
                "Value",
                Lists.map(call.rows(), row -> row.get("Figure")).indexOf("Mean recovery %")));
    assertThat(shown < 98 || shown > 102)
        .isEqualTo(above == upper)
        .isEqualTo(call.text("Verdict", "Mean recovery %").equals("fail"));
  }

  @Test
  void aUnitJustUnderItsLimitIsPrintedUnderIt() {
    Typed.on("Dose Uniformity", "value / 74.999" + " / 100".repeat(9), "test=inhaler fda");
    assertThat(printed("Lowest %", 0)).isEqualTo("74.999");
    // The mean is below 98.5, so the limit is 0.75 × 98.5 = 73.875.
    Typed.on("Dose Uniformity", "value / 73.8749" + " / 98".repeat(29));
    assertThat(Double.parseDouble(printed("Lowest %", 1)))
        .isLessThan(Double.parseDouble(printed("Lower limit", 1)));
  }

  @ParameterizedTest
  @CsvSource({"assay (% w/w), fail", "% of label claim, pass", "recovery, pass", "mg, fail"})
  void theMarginIsInPointsOnlyForRecoveriesAndClaims(String header, String verdict) {
    // 1.5 points are 2.5 % of 60.
    assertThat(
            Typed.on(
                    "Compare Results",
                    "UV " + header + ",HPLC " + header + " / 61.4,59.9 / 61.5,60 / 61.6,60.1")
                .text("Verdict", "Equivalence"))
        .isEqualTo(verdict);
  }

  @Test
  void pairsDifferInPercentOfTheirReference() {
    // 1, 2 and 3 %: the half-width is t(0.95, 2)/√3, and t is 2.919986.
    Call call = Typed.on("Compare Results", "sample,UV,HPLC / a,1.01,1 / b,10.2,10 / c,103,100");
    assertThat(call.number("Upper", "Equivalence"))
        .isCloseTo(2 + 2.919986 / Math.sqrt(3), within(1e-6));
    assertThat(call.text("Limit", "Equivalence")).isEqualTo("± 2 %");
    assertThat(
            Typed.on("Compare Results", "sample,UV,HPLC / a,0.1,0 / b,10.2,10 / c,103,100")
                .text("Verdict", "Equivalence"))
        .isEqualTo("not assessed");
  }

  @Test
  void samplesThatDisagreeAreNotAveragedIntoEquivalence() {
    String rows =
        "sample,UV,HPLC / low 1,1.03,1 / low 2,1.031,1"
            + IntStream.range(0, 20)
                .mapToObj(n -> " / high " + n + ",50.0" + n + ",50")
                .collect(joining());
    assertThat(Typed.on("Compare Results", rows).text("Conclusion", "Equivalence", "caution"))
        .contains("low 1, low 2");
  }

  @Test
  void netAdditionsGiveRecoveriesAndNoContent() {
    Call call = Typed.on("Standard Addition", "added,found / 4,3.96 / 4,4 / 4,4.04", "net");
    assertThat(call.number("Value", "RSD %")).isCloseTo(1, within(1e-9));
    assertThat(call.out()).doesNotContain("Extrapolated");
    assertThat(Typed.on("Standard Addition", "added,found / 0,5 / 4,9 / 8,13.1", "net").err())
        .contains("Error", "not net");
    assertThat(Typed.on("Standard Addition", "added,signal / 2,5 / 4,9 / 8,17.1", "net").err())
        .contains("Error", "column found");
    assertThat(
            Typed.on("Standard Addition", "added,found / 4,3.88 / 4.02,3.9 / 8,8.1 / 8,8.12", "net")
                .text("Verdict", "Recovery % at 4"))
        .isEqualTo("fail");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Validate Method|recovery|99 / 100 / 101|spilt",
        "Validate Method|x,y|1,10.1 / 2,19.9 / 3,30.2|4,12",
        "Validate Method|known,found|8,8.1 / 10,9.9 / 12,12|10,4",
        "Compare Results|UV,HPLC|99,100 / 100,100.4 / 101,99.8|50,100",
        "Compare Results|method,mean,sd,n|UV,99,1,6 / HPLC,100,1,6|TLC,80,1,6",
        "Standard Addition|added,signal|0,1 / 1,2.1 / 2,3|3,9",
        "Dose Uniformity|value|99 / 100 / 101 / 98 / 102 / 99 / 100 / 101 / 98 / 102|60"
      })
  void anExcludedRowIsLeftOutAndNamed(String command, String header, String rows, String excluded) {
    Call call =
        Typed.on(command, header + ",role,reason / " + excluded + ",excluded,bubble / " + rows);
    Function<Call, List<String>> numbers =
        one ->
            Lists.map(
                one.rows(),
                row ->
                    Stream.of("Value", "Statistic", "AV", "Verdict")
                        .map(row::get)
                        .toList()
                        .toString());
    assertThat(numbers.apply(call))
        .isEqualTo(numbers.apply(Typed.on(command, header + " / " + rows)));
    assertThat(call.err()).contains("is excluded (bubble)").doesNotContain("not used");
  }

  @ParameterizedTest
  @ValueSource(strings = {"weight", "Tablet mass", "wt"})
  void weightsAreNoContents(String header) {
    assertThat(Typed.on("Dose Uniformity", header + " / 99.5 / 100.5".repeat(5)).err())
        .contains("Error", "weight variation");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void anAmountIsReadOnTheBranchOfTheStandards(int sign) {
    // y = ± (x − 1)², whose other root for 16 is −3.
    String rows =
        "x,y"
            + IntStream.of(2, 3, 4, 6, 7)
                .mapToObj(x -> " / " + x + "," + sign * (x - 1) * (x - 1))
                .collect(joining());
    assertThat(validate(rows, "model=quadratic", "signals=" + 16 * sign).number("Value", "Amount"))
        .isCloseTo(5, within(1e-9));
  }

  /**
   * The expected values are SciPy's, from the formulas of DIN 32645 and with the LOQ found as a
   * root.
   */
  @Test
  void theLimitsOfDin32645AndAnAmountWithItsInterval() {
    Call call =
        validate(
            "x,y / 1,12.4 / 2,21.1 / 3,33 / 4,41.2 / 5,52.9 / 6,61.5 / 7,70.8 / 8,82.6",
            "lod=din32645",
            "signals=50");
    assertPrinted(call.number("Value", "Decision limit"), "0.378873");
    assertPrinted(call.number("Value", "LOQ"), "1.241524");
    assertPrinted(call.number("Value", "Amount"), "4.807311");
    assertPrinted(call.number("Upper", "Amount") - call.number("Value", "Amount"), "0.374326");
    assertPrinted(call.number("Value", "Lack of fit F"), "0.046884");
  }

  /** The expected values are those of NumPy's polyfit. */
  @Test
  void aWeightedParabola() {
    Call call =
        validate(
            "x,y / 1,10.1 / 2,19.2 / 4,37.5 / 8,69.8 / 12,99.1 / 16,122",
            "model=quadratic",
            "weighting=1/x2");
    assertPrinted(call.number("Value", "Intercept"), "0.483776");
    assertPrinted(call.number("Value", "Slope"), "9.713459");
    assertPrinted(call.number("Value", "Curvature"), "-0.129652");
  }
}
