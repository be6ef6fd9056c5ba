package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.plugin.Call;
import org.assayj.stats.Vectors;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pharmacopoeial cases, and what the commands make of typed tables. */
class PlainTablesTest {
  @TempDir Path folder;

  /** Slashes part the rows. */
  private Call on(String label, String rows, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), rows.replace(" / ", "\n") + "\n");
    return Call.of(
        Stream.concat(Stream.of(label, "data=" + file), Stream.of(options)).toArray(String[]::new));
  }

  /** "9x100" is nine units of 100. */
  private static String units(String values) {
    return "value / "
        + Stream.of(values.split(" "))
            .flatMap(
                one ->
                    one.contains("x")
                        ? Collections.nCopies(
                            Integer.parseInt(one.replaceFirst("x.*", "")),
                            one.replaceFirst(".*x", ""))
                            .stream()
                        : Stream.of(one))
            .collect(joining(" / "));
  }

  private static void assertPrinted(double actual, String expected) {
    PublishedValuesTest.assertPrinted(actual, expected);
  }

  @ParameterizedTest
  @CsvSource({
    "96.2 98.4 97.1 99.0 95.8 97.7 98.9 96.5 97.3 98.1, 100, 3.677, pass",
    "103 105 104 106 102 104 105 103 107 101, 100, 6.882, pass",
    "103 105 104 106 102 104 105 103 107 101, 103, 5.382, pass",
    "103 105 104 106 102 104 105 103 107 101, 105, 4.382, pass",
    "5x90 5x110, 100, 25.298, test 20 more",
    "5x90 5x110 20x100, 100, 25.298 11.744, test 20 more;pass",
    "74 29x100, 100, 20.833 9.494, test 20 more;fail",
    "10x83.46, 100, 15.04, pass",
    "10x83.45, 100, 15.05, test 20 more"
  })
  void usp905(String values, String target, String acceptance, String verdicts) throws IOException {
    List<Map<String, String>> stages =
        on("Dose Uniformity", units(values), "target=" + target).rows();
    assertThat(stages).extracting(row -> row.get("Verdict")).containsExactly(verdicts.split(";"));
    IntStream.range(0, stages.size())
        .forEach(
            n ->
                assertPrinted(
                    Double.parseDouble(stages.get(n).get("AV")), acceptance.split(" ", -1)[n]));
  }

  @Test
  void uspsOwnExampleFromItsMeanAndSd() throws IOException {
    Call call =
        on(
            "Dose Uniformity",
            "batch,mean,sd,n / first,105.9,5.0,10 / second,105.9,6.0,30 / good,100,2,30");
    assertPrinted(call.number("AV", "first"), "16.400");
    assertPrinted(call.number("AV", "second"), "16.400");
    assertPrinted(call.number("Lower limit", "second"), "76.125");
    assertPrinted(call.number("Upper limit", "second"), "126.875");
    assertThat(call.rows())
        .extracting(row -> row.get("Verdict"))
        .containsExactly("test 20 more", "fail", "not assessed");
  }

  @Test
  void weightsAndAmountsBecomePercentages() throws IOException {
    // Each is 2 % off the mean, so s = 2 √(10/9) % of it.
    assertPrinted(
        on("Dose Uniformity", units("5x245 5x255"), "test=weight variation", "assay=97")
            .number("AV"),
        "6.40786");
    assertPrinted(
        on("Dose Uniformity", units("5x245 5x255 20x270"), "test=weight variation", "assay=97")
            .number("AV"),
        "6.40786");
    assertPrinted(on("Dose Uniformity", units("5x245 5x255"), "claim=250").number("AV"), "5.05964");
    assertThat(on("Dose Uniformity", units("10x83.46"), "unrounded").text("Verdict"))
        .isEqualTo("test 20 more");
  }

  @ParameterizedTest
  @CsvSource({
    "fda, 78 9x100, pass",
    "fda, 78 122 8x100, test 20 more",
    "fda, 78 122 28x100, pass",
    "fda, 78 122 26x100 79 79, fail",
    "fda, 74 9x100, fail",
    "fda, 10x84, fail",
    "fda, 80 120 8x100, pass",
    "fda, 10x84 20x100, fail",
    "usp, 10x84, pass",
    "usp, 70 70 8x90, test 20 more",
    "ph eur, 70 70 8x90, pass"
  })
  void deliveredDoses(String test, String values, String verdict) throws IOException {
    assertThat(on("Dose Uniformity", units(values), "test=inhaler " + test).rows())
        .last()
        .extracting(row -> row.get("Verdict"))
        .isEqualTo(verdict);
  }

  @Test
  void ichCalibrationAndItsLimits() throws IOException {
    String table = "x,y / 0.1,0.086 / 0.3,0.269 / 0.5,0.446 / 0.6,0.538 / 0.7,0.626 / 0.9,0.782";
    Call call = on("Validate Method", table, "target=0.8");
    Map.of(
            "Slope",
            "0.876286",
            "Intercept",
            "0.005086",
            "R²",
            "0.999047",
            "Residual SD",
            "0.008649",
            "Intercept SE",
            "0.007834",
            "LOD",
            "0.03257",
            "LOQ",
            "0.09870")
        .forEach((figure, value) -> assertPrinted(call.number("Value", figure), value));
    assertThat(
            List.of(
                call.text("Verdict", "r"),
                call.text("Verdict", "From"),
                call.text("Verdict", "To"),
                call.text("Verdict", "Accuracy")))
        .containsExactly("pass", "caution", "fail", "not assessed");
    Call intercept = on("Validate Method", table, "lod=intercept", "r=0.9999");
    assertPrinted(intercept.number("Value", "LOD"), "0.02950");
    assertPrinted(intercept.number("Value", "LOQ"), "0.08940");
    assertThat(intercept.text("Verdict", "r")).isEqualTo("fail");
    assertThat(on("Validate Method", table, "lod=blank").text("Note", "LOD"))
        .contains("3 or more blanks");
    // Blanks with an SD of 1, on a falling line of slope 10.
    assertPrinted(
        on("Validate Method", "x,y / 0,-1 / 0,0 / 0,1 / 1,-10 / 2,-20", "lod=blank")
            .number("Value", "LOD"),
        "0.330000");
  }

  @Test
  void ichRecoveries() throws IOException {
    Call call =
        on(
            "Validate Method",
            units("99.2 100.4 98.9 101.1 100.2 99.6 100.8 99.5 100.3")
                .replace("value", "recovery"));
    assertPrinted(call.number("Lower", "Accuracy", "Mean recovery %"), "99.43");
    assertPrinted(call.number("Upper", "Accuracy", "Mean recovery %"), "100.57");
    assertPrinted(call.number("Value", "SD of recoveries"), "0.7416");
    assertPrinted(call.number("Lower", "Repeatability"), "0.501");
    assertPrinted(call.number("Upper", "Repeatability"), "1.421");
  }

  @Test
  void intermediatePrecisionAddsTheVarianceBetweenDays() throws IOException {
    // Within days the variance is 1; between them (24 − 1)/3.
    Call call = on("Validate Method", "day,value / 1,97 / 1,98 / 1,99 / 2,101 / 2,102 / 2,103");
    assertThat(call.number("Value", "RSD % by day"))
        .isCloseTo(Math.sqrt(1 + 23 / 3.0), within(1e-9));
    assertThat(call.text("Verdict", "RSD % by day")).isEqualTo("fail");
    assertThat(call.text("Verdict", "Repeatability")).isEqualTo("caution");
  }

  /** Student's sleep data, with the results that R's t.test gives. */
  @Test
  void welchPairedAndEquivalence() throws IOException {
    String table =
        "sample,A (%),B (%) / a,0.7,1.9 / b,-1.6,0.8 / c,-0.2,1.1 / d,-1.2,0.1 / e,-0.1,-0.1 /"
            + " f,3.4,4.4 / g,3.7,5.5 / h,0.8,1.6 / i,0,4.6 / j,2,3.4";
    Call call = on("Compare Results", table, "basis=recovery");
    assertPrinted(call.number("df", "Welch t"), "17.776");
    assertPrinted(call.number("p", "Welch t"), "0.07939");
    assertPrinted(call.number("Statistic", "Paired t"), "4.0621");
    assertPrinted(call.number("p", "Paired t"), "0.002833");
    assertPrinted(call.number("Lower", "Paired t"), "-2.4598858");
    assertPrinted(call.number("Lower", "Equivalence"), "-2.293005");
    assertThat(call.text("Verdict", "Equivalence")).isEqualTo("fail");
    assertThat(
            on("Compare Results", table, "basis=recovery", "margin=2.3")
                .text("Verdict", "Equivalence"))
        .isEqualTo("pass");
  }

  /** The silver example of Miller and Miller's Statistics and Chemometrics: 17.3 ± 1.9. */
  @Test
  void standardAdditionExtrapolates() throws IOException {
    Call call =
        on(
            "Standard Addition",
            "added,signal / 0,0.32 / 5,0.41 / 10,0.52 / 15,0.60 / 20,0.70 / 25,0.77 / 30,0.89");
    assertPrinted(call.number("Value", "Extrapolated content"), "17.3");
    assertPrinted(
        call.number("Upper", "Extrapolated content") - call.number("Value", "Extrapolated content"),
        "1.9");
    assertThat(call.text("Verdict", "Mean recovery %")).isEqualTo("not assessed");
  }

  @Test
  void eachAdditionIsRecoveredOverTheUnspikedSample() throws IOException {
    Call call =
        on(
            "Standard Addition",
            "added (mg/mL),found (µg/mL) / 0,9.9 / 0,10.1 / 0.002,11.98 / 0.004,14.04 / 0.008,18",
            "table=Additions");
    assertThat(call.rows().subList(2, 5))
        .extracting(row -> Math.round(Double.parseDouble(row.get("Recovery %"))))
        .containsExactly(99L, 101L, 100L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Compare Results|method,value / A,1 / B,2 / B,3|at least 2 replicates",
        "Compare Results|method,value / A,0.1 / A,0.1 / A,0.1 / B,2 / B,2|do not vary",
        "Compare Results|A (mg),B (µg) / 5,2 / 6,3|is in mg, but B (µg) in µg",
        "Compare Results|method,value / A,1 / ,2 / B,2 / B,3|Repeat the name",
        "Compare Results|method,value / A,1 / A,x / B,2 / B,3|line 3, column 2 (value)",
        "Compare Results|method,mean,sd / A,1,1 / B,2,1|no column n",
        "Compare Results|method;value / A;1,234 / A;1.5 / B;2 / B;3|ambiguous",
        "Dose Uniformity|value / 99 / 100|takes 10, or 30",
        "Dose Uniformity|content (mg) / 99 / 100|Give the label claim",
        "Standard Addition|added,found / 0,1 / 1,2|3 or more readings",
        "Validate Method|a,b / 1,2|reads results",
        "Validate Method|1,2 / 3,4|no header",
        "Validate Method|known,found,flags / 1,1,odd|not one of the flags"
      })
  void badTablesAreRefusedWithTheCause(String label, String table, String message)
      throws IOException {
    Call call = on(label, table);
    assertThat(call.exit()).isOne();
    assertThat(call.err()).contains(message);
  }

  @Test
  void aTitleDecimalCommasAndARowOfMeansChangeNothing() throws IOException {
    assertThat(
            on(
                    "Compare Results",
                    "Batch 7 /  / No;A;B / 1;99,5;100,125 / 2;98,5;101,375 / 3;99;100 /"
                        + " Mean;99;100,5")
                .out())
        .isEqualTo(on("Compare Results", "A,B / 99.5,100.125 / 98.5,101.375 / 99,100").out())
        .contains("Pooled t");
  }

  @Test
  void unitsMayStandBelowTheHeaderAndGapsAreWarnedOf() throws IOException {
    assertThat(on("Compare Results", "A,B / mg,(µg) / 5,2 / 6,3").err()).contains("is in mg");
    assertThat(on("Compare Results", "A（mg）,B（µg） / 5,2 / 6,3").err()).contains("is in mg");
    assertThat(on("Compare Results", "A,B,C / 5,2, / 6,3, / 7,,").err())
        .contains("\"B\" has no number in 1", "\"C\" has no number in 3");
    assertThat(on("Compare Results", "method,value / A,1 / A,n/a / A,2 / B,2 / B,3").err())
        .contains("no number in 1 of its 5");
  }

  @Test
  void samplesOfDifferentContentCannotHideABias() throws IOException {
    Call call = on("Compare Results", "sample,A,B / a,10,10.5 / b,20,20.6 / c,30,30.5");
    assertThat(call.rows())
        .extracting(row -> row.get("Verdict"))
        .containsExactly("caution", "caution", "fail", "caution", "fail", "caution");
    assertThat(
            on("Compare Results", "A,B / 1,2 / 2,4", "against=" + folder.resolve("table.csv"))
                .err())
        .contains("what data names too");
  }

  @Test
  void aFlaggedResultIsNeverPassedQuietly() throws IOException {
    String table =
        "sample,known,found,flags / "
            + IntStream.range(0, 10)
                .mapToObj(
                    n ->
                        "m"
                            + n
                            + ","
                            + (10 + n % 3)
                            + ","
                            + (10 + n % 3)
                            + ".0"
                            + n
                            + ","
                            + (n == 0 ? "saturated" : ""))
                .collect(joining(" / "));
    assertThat(on("Validate Method", table).text("Verdict", "Accuracy")).isEqualTo("flagged");
    for (String treatment : List.of("exclude", "accept")) {
      Call call = on("Validate Method", table, "flagged=" + treatment);
      assertThat(call.text("Verdict", "Accuracy")).isEqualTo("pass");
      assertThat(call.number("N", "Accuracy")).isEqualTo(treatment.equals("accept") ? 10 : 9);
      assertThat(call.err()).contains("Warning", "m0", "saturated");
    }
    assertThat(
            on(
                    "Dose Uniformity",
                    table.replace("known,found", "no,value").replaceAll(",1\\d\\.0", ",99."))
                .text("Verdict"))
        .isEqualTo("flagged");
  }

  @Test
  void theDesignIsOrthogonalAndReadsBackAsASheet() {
    Path file = folder.resolve("design.csv");
    String components =
        IntStream.range(0, 12).mapToObj(n -> "drug " + n + ":2-10").collect(joining(";"));
    assertThat(
            Call.of(
                    "Calibration Design",
                    "components=" + components,
                    "unit=µg/mL",
                    "validation=5",
                    "save=" + file)
                .rows())
        .hasSize(30);
    SampleSheet sheet = SheetFiles.read(file, new Warnings());
    List<double[]> columns =
        sheet.components().stream()
            .map(
                one ->
                    sheet.samples().stream()
                        .filter(row -> row.role() == Role.STANDARD)
                        .mapToDouble(row -> row.known(one).orElseThrow() - 6)
                        .toArray())
            .toList();
    assertThat(columns).hasSize(12);
    for (int a = 0; a < columns.size(); a++) {
      for (int b = 0; b <= a; b++) {
        // Five each of −4, −2, 0, 2 and 4.
        assertThat(Vectors.dot(columns.get(a), columns.get(b))).isEqualTo(a == b ? 200 : 0);
      }
    }
  }

  @Test
  void blanksAreNoReplicatesForTheLackOfFit() throws IOException {
    Call call =
        on(
            "Validate Method",
            "x,y / 0,0.001 / 0,0 / 0,-0.001 / 1,10.1 / 2,19.9 / 3,30.1 / 4,39.9 / 5,50.1");
    assertThat(call.text("Note", "Lack of fit F")).contains("Mandel");
    assertThat(call.text("Verdict", "Lack of fit F")).isEqualTo("pass");
  }

  @Test
  void accuracyAtOneConcentrationIsACaution() throws IOException {
    assertThat(
            on("Validate Method", "known,found" + " / 10,10.01 / 10,9.99 / 10,10".repeat(3))
                .text("Verdict", "Accuracy"))
        .isEqualTo("caution");
    assertThat(
            on("Validate Method", "known,found" + " / 8,8.01 / 10,9.99 / 12,12".repeat(3))
                .text("Verdict", "Accuracy"))
        .isEqualTo("pass");
  }

  @Test
  void aClaimThatNamesNoComponentIsNotGivenToEachOfTwo() throws IOException {
    Call call =
        on(
            "Standard Addition",
            "component,found (µg/mL),added a,added b,dilution,label claim (mg) / a,10,0,0,50000,500"
                + " / a,12.1,2,1,50000,500 / a,14,4,2,50000,500 / b,2,0,0,50000,500 /"
                + " b,3.01,2,1,50000,500 / b,4,4,2,50000,500");
    assertThat(call.out()).contains("Extrapolated content").doesNotContain("% of label claim");
    assertThat(call.err()).contains("No label claim was found for b");
  }

  @Test
  void theWeightsOfPortionsAreNoScatterAndNoUnits() throws IOException {
    String table =
        "sample,found (µg/mL),dilution,label claim (mg),weight,average weight / p"
            + " 1,9,10000,500,108,600 / p 2,10.1,10000,500,120,600 / p 3,10.89,10000,500,132,600";
    // They are 100, 101 and 99 % of the claim.
    assertThat(on("Validate Method", table).number("Value", "Repeatability"))
        .isCloseTo(1, within(1e-9));
    assertThat(on("Dose Uniformity", table).err()).contains("would hide the differences");
  }

  @Test
  void aPassByRoundingSaysSo() throws IOException {
    assertThat(on("Dose Uniformity", units("10x83.46")).text("Note")).contains("Rounded");
    assertThat(on("Dose Uniformity", units("10x83.46")).err())
        .contains("stage 1, AV = 15.0 (limit 15): pass.");
  }

  @Test
  void aSignificantTrifleIsCalledOne() throws IOException {
    Call call = on("Compare Results", "A (%),B (%) / 99.9,100.4 / 100,100.5 / 100.1,100.6");
    assertThat(call.text("Verdict", "Pooled t")).isEqualTo("fail");
    assertThat(call.text("Conclusion", "Pooled t")).contains("within the margin");
    assertThat(call.err()).contains("Equivalence was shown in 1 of 1");
  }

  @Test
  void anEmptyAdditionIsNotDroppedUnseen() throws IOException {
    assertThat(on("Standard Addition", "added,found / ,10 / 2,12.1 / 4,14 / 6,16").err())
        .contains("Warning", "type 0");
  }
}
