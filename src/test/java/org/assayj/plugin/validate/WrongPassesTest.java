package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assayj.plugin.Call;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up data on which a careless test gives a pass that no reviewer would sign. */
class WrongPassesTest {
  private static final String MIXTURES =
      "sample,known,found,flags / a,8,8.01, / b,10,9.99, / c,12,12,";

  /** With this dilution and claim, a result is its own percentage. */
  private static final String UNITS =
      "sample,found (µg/mL),dilution,label claim (mg),batch"
          + rows(10, n -> "t" + n + "," + (99 + n % 3) + ",1000,100,A");

  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Call.startAfresh();
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(n -> " / " + row.apply(n)).collect(joining());
  }

  private static Call validate(String rows, String... options) {
    return Typed.on("Validate Method", rows, options);
  }

  private static Call compare(String rows, String... options) {
    return Typed.on("Compare Results", rows, options);
  }

  private static Call units(String rows, String... options) {
    return Typed.on("Dose Uniformity", rows, options);
  }

  /** The spectra of a drug whose band gives 0.05 absorbance per µg/mL, under these names. */
  private String spectra(String names, double... amounts) throws IOException {
    Random noise = new Random(4);
    StringBuilder table = new StringBuilder("nm," + names);
    for (int nm = 220; nm <= 300; nm++) {
      table.append('\n').append(nm);
      for (double amount : amounts) {
        double band = 0.05 * amount * Math.exp(-Math.pow((nm - 260) / 20.0, 2));
        table.append(',').append(band + 2e-4 * noise.nextGaussian());
      }
    }
    return "spectra=" + Files.writeString(folder.resolve("spectra.csv"), table);
  }

  private String sheet(String rows) throws IOException {
    return "samples=" + Files.writeString(folder.resolve("sheet.csv"), rows.replace(" / ", "\n"));
  }

  @Test
  void aDrugIsNotPooledWithAnother() {
    Call call = validate("drug,recovery" + " / A,97.4 / A,97.6 / B,101.4 / B,101.6".repeat(3));
    assertThat(call.number("Value", "A", "Mean recovery %", "fail")).isCloseTo(97.5, within(1e-9));
  }

  @Test
  void aLevelIsNotPooledWithTheOthers() {
    Call call =
        validate(
            "level,recovery"
                + rows(9, n -> (80 + 20 * (n / 3)) + "," + (n < 3 ? 97 : 101) + "." + n));
    assertThat(call.text("Verdict", "Recovery % at 80")).isEqualTo("fail");
    assertThat(call.text("Verdict", "Mean recovery %")).isEqualTo("caution");
  }

  @Test
  void aLevelThatScattersIsNotPooledIntoAPass() {
    // The RSDs are 3, 0.1 and 0.1 %, which pool to 1.73 %.
    Call call =
        validate(
            "level,recovery / 1,97 / 1,100 / 1,103 / 2,99.9 / 2,100 / 2,100.1 / 3,99.9 / 3,100 /"
                + " 3,100.1");
    assertThat(call.number("Value", "Repeatability", "RSD %", "caution"))
        .isCloseTo(Math.sqrt(9.02 / 3), within(1e-9));
    assertThat(call.text("Verdict", "RSD % at 1")).isEqualTo("fail");
    assertThat(call.text("Note", "Recovery % at 1", "caution")).contains("interval");
  }

  @Test
  void everyBatchHasItsIntermediatePrecisionAndAnOperatorIsAnAnalyst() {
    // In B the variance within an operator is 1, and between them (24 − 1)/3.
    Call call =
        validate(
            "batch,operator,value"
                + rows(6, n -> "A," + n / 3 + ",100." + n)
                + " / B,0,97 / B,0,98 / B,0,99 / B,1,101 / B,1,102 / B,1,103");
    assertThat(call.number("Value", "RSD % by analyst", "fail"))
        .isCloseTo(Math.sqrt(1 + 23 / 3.0), within(1e-9));
  }

  @Test
  void dayAndAnalystAddUp() {
    // Each moves a result by 2.2, which is a variance of 2.42. Together they give an SD of 2.2.
    Call call =
        validate(
            "day,analyst,value"
                + rows(
                    12,
                    n ->
                        n % 2
                            + ","
                            + n / 2 % 2
                            + ","
                            + (97.7 + 2.2 * (n % 2 + n / 2 % 2) + n % 3 * 0.1)));
    assertThat(call.number("Value", "RSD % by day and analyst", "fail"))
        .isCloseTo(2.2, within(0.01));
    assertThat(call.text("Verdict", "RSD % by day")).isEqualTo("caution");
  }

  @Test
  void aSecondDayNeedsResultsOfItsOwn() {
    String first = " / 1,99.5 / 1,100.2 / 1,100.4 / 1,99.8 / 1,100.1 / 1,99.9";
    assertThat(
            validate("day,recovery" + first + " / 2,100.3").text("Note", "RSD % by day", "caution"))
        .contains("All results but 1");
    assertThat(
            validate("day,recovery" + first + first.replace(" 1,", " 2,"))
                .text("Note", "RSD % by day", "caution"))
        .contains("same values");
    assertThat(
            validate("day,recovery" + first + " / 2,100.3 / 2,99.7 / 2,100")
                .text("Verdict", "RSD % by day"))
        .isEqualTo("pass");
  }

  @Test
  void oneFarStandardDoesNotMakeALine() {
    assertThat(validate("x,y / 1,14 / 2,16 / 3,35 / 4,36 / 200,2000").text("Note", "r", "caution"))
        .contains("y against concentration", "without it");
    assertThat(validate("x,y / 1,10.1 / 2,19.9 / 3,30 / 4,40.1 / 200,2000").text("Verdict", "r"))
        .isEqualTo("pass");
  }

  @Test
  void aRangeBelowTheLoqFails() {
    // The residual SD is about 0.3 and the slope 1, so the LOQ is about 3.
    assertThat(
            validate("x,y / 0.5,0.8 / 1,0.7 / 5,5.3 / 10,9.7 / 20,20.1", "target=1")
                .text("Verdict", "Quantifiable from"))
        .isEqualTo("fail");
  }

  @Test
  void aPlaceboAmongTheSpectraIsRead() throws IOException {
    Call call =
        Call.of(
            "Validate Method",
            spectra("s1,s2,s3,m,excipient mix", 5, 10, 15, 10, 1),
            sheet(
                "sample,role,drug / s1,standard,5 / s2,standard,10 / s3,standard,15 /"
                    + " m,validation,10 / excipient mix,validation,0"),
            "method=Direct Absorbance",
            "settings=read=260");
    assertThat(call.number("Value", "Largest reading of a placebo", "fail"))
        .isCloseTo(1, within(0.02));
  }

  @Test
  void aSolventIsNoPlacebo() {
    assertThat(
            validate(MIXTURES + " / Blank 1,0,0.01,")
                .text("Verdict", "Largest reading of a placebo"))
        .isEqualTo("not assessed");
  }

  @Test
  void aSaturatedPlaceboShowsNothingUntilItIsAccepted() {
    String figure = "Largest reading of a placebo";
    String saturated = MIXTURES + " / placebo,0,0.01,saturated;below-lod";
    assertThat(validate(saturated).text("Verdict", figure)).isEqualTo("flagged");
    assertThat(validate(saturated, "flagged=accept").text("Verdict", figure)).isEqualTo("pass");
    assertThat(validate(saturated, "flagged=exclude").text("Verdict", figure))
        .isEqualTo("not assessed");
    assertThat(validate(saturated.replace("saturated;", "")).text("Verdict", figure))
        .isEqualTo("pass");
  }

  @ParameterizedTest
  @CsvSource({"5, 0.1, pass", "5, 1, fail", "0.05, 0.1, caution"})
  void theOtherDrugIsTriedAtItsUsualAmount(double other, double reading, String verdict) {
    Call call =
        validate(
            "sample,component,known,found"
                + rows(3, n -> "m" + n + ",A,10,10.0" + n + " / m" + n + ",B,5,5.00" + n)
                + " / x,A,0,"
                + reading
                + " / x,B,"
                + other
                + ","
                + other);
    assertThat(call.text("Verdict", "A", "Largest reading without it")).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " / c,10,10.01,,pH 3", " / c,10,10.01,,pH 5"})
  void aConditionThatLosesTheBandShowsNoRobustness(String more) {
    Call call =
        validate(
            "sample,known,found,flags,condition / a,10,10,,nominal / b,10,10.02,,nominal /"
                + " d,10,,not-found,pH 5"
                + more);
    assertThat(call.text("Note", "Robustness", "flagged")).contains("no result at pH 5");
  }

  @Test
  void contentsInPercentByWeightAreNotComparedInPoints() {
    assertThat(
            compare("UV (% w/w),HPLC (% w/w) / 0.40,0.50 / 0.41,0.51 / 0.39,0.49")
                .text("Verdict", "Equivalence"))
        .isEqualTo("fail");
  }

  @Test
  void aWideRangeDoesNotHideItsLowEnd() {
    assertThat(
            compare("sample,UV,HPLC / a,0.6,0.5 / b,5.1,5 / c,50.2,50 / d,200.1,200")
                .text("Verdict", "Equivalence"))
        .isEqualTo("fail");
  }

  @Test
  void anRsdIsTurnedIntoAnSd() {
    // The SDs are 1.02 and 1, so t = 1/√((1.0404 + 1)/8).
    assertThat(
            compare("method,mean,rsd,n / UV,51,2,8 / HPLC,50,2,8").number("Statistic", "Pooled t"))
        .isCloseTo(Math.sqrt(8 / 2.0404), within(1e-9));
  }

  @Test
  void namesThatDifferAfterADotAreDifferentSamples() {
    // The differences are 0.2, 0.3, 0.2 and 0.3, so t = 0.25/(0.1/√3/2).
    assertThat(
            compare(
                    "sample,UV,HPLC / mix.one,5.2,5 / mix.two,10.3,10 / mix.six,15.2,15 /"
                        + " mix.ten,20.3,20")
                .number("Statistic", "Paired t", "fail"))
        .isCloseTo(5 * Math.sqrt(3), within(1e-9));
  }

  @Test
  void aFewPairsDoNotSpeakForAllSamples() {
    String pairs =
        "method,sample,value / UV,a,100.1 / UV,b,100.2 / UV,c,100 / HPLC,a,100 / HPLC,b,100.15 /"
            + " HPLC,c,100.1";
    assertThat(compare(pairs).text("Verdict", "Equivalence")).isEqualTo("pass");
    Call call =
        compare(pairs + rows(6, n -> "UV,u" + n + ",90." + n + " / HPLC,h" + n + ",100." + n));
    assertThat(call.text("Conclusion", "Equivalence", "caution")).contains("no partner");
    assertThat(call.text("Verdict", "Paired t")).isEqualTo("caution");
    assertThat(
            compare("UV,HPLC / 100.1,100 / 100.2,100.15")
                .text("Conclusion", "Equivalence", "caution"))
        .contains("fewer than 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pooled t", "Welch t", "ANOVA"})
  void scatterDoesNotHideALargeDifference(String test) {
    assertThat(
            compare("UV recovery,HPLC recovery / 84,99 / 92,100 / 100,101")
                .text("Conclusion", test, "caution"))
        .contains("scatter hides");
  }

  @Test
  void threeLotsAreNotOneTestOfThirty() {
    // Lot 2 has a mean of 88 and an SD of 2 √(10/9).
    Call call =
        units(
            "lot,value" + rows(30, n -> "lot " + n / 10 + "," + ((n < 20 ? 98 : 86) + n % 2 * 4)));
    assertThat(call.number("AV", "lot 2", "test 20 more"))
        .isCloseTo(10.5 + 4.8 * Math.sqrt(10 / 9.0), within(1e-9));
  }

  @Test
  void aPurityAndASaltFactorReachTheUnits() {
    Call call = units("value,purity (%),salt factor" + rows(10, n -> (99 + n % 2 * 2) + ",99,0.8"));
    assertThat(call.number("Mean %", "test 20 more")).isCloseTo(79.2, within(1e-9));
  }

  @Test
  void anAcceptanceValueIsPrintedAsItIsCompared() {
    assertThat(units("batch,mean,sd,n / a,83.451,0,10 / b,83.449,0,10").err())
        .contains("AV = 15.0 (limit 15): pass", "AV = 15.1 (limit 15): test 20 more");
    Table table = Typed.tables().get(0);
    assertThat(Digits.column(table, table.columns().indexOf("AV"))).containsExactly("15.0", "15.1");
  }

  @Test
  void aUnitWithoutItsClaimIsNotDroppedUnseen() {
    assertThat(units(UNITS + " / t10,60,1000,,A").text("Note", "caution")).contains("t10");
    Call other = units(UNITS + " / t10,60,1000,,B");
    assertThat(other.text("Verdict")).isEqualTo("pass");
    assertThat(other.err()).contains("Not tested as units", "t10");
  }

  @Test
  void unitsThatShareANameAreNotAveragedIntoAPass() {
    assertThat(units(UNITS + " / t0,75,1000,100,A").text("Note", "caution"))
        .contains("t0", "different units");
    Call twice = units(UNITS + " / t0,100,1000,100,A");
    assertThat(twice.text("Verdict")).isEqualTo("pass");
    assertThat(twice.err()).contains("averaged");
  }

  @Test
  void oneAssayDoesNotServeTwoBatches() {
    Call call =
        units(
            "batch,weight" + rows(20, n -> (n < 10 ? "A,25" : "B,20") + n % 3),
            "test=weight variation",
            "assay=100");
    assertThat(call.rows())
        .extracting(row -> row.get("Verdict"))
        .containsExactly("caution", "caution");
  }

  @Test
  void unitsDoNotPassOnAFlaggedStandard() {
    String table =
        "sample,role,known,found (µg/mL),dilution,label claim (mg),flags /"
            + " s,standard,150,150,,,saturated"
            + rows(10, n -> "t" + n + ",unknown,," + (99 + n % 3) + ",1000,100,");
    assertThat(units(table).text("Note", "caution")).contains("flagged standards");
    assertThat(units(table, "flagged=accept").text("Verdict")).isEqualTo("pass");
  }

  @ParameterizedTest
  @CsvSource({"10, pass", "11, caution"})
  void unitsDoNotPassAfterAFailedCheckStandard(int known, String verdict) throws IOException {
    Call.of(
            "Direct Absorbance",
            "read=260",
            "check=98.0-102.0",
            "output=" + folder.resolve("out"),
            spectra(
                "s1,s2,s3,check,t0,t1,t2,t3,t4,t5,t6,t7,t8,t9",
                5,
                10,
                15,
                10,
                10,
                10,
                10,
                10,
                10,
                10,
                10,
                10,
                10,
                10),
            sheet(
                "sample,role,drug (µg/mL),dilution,label claim (mg) / s1,standard,5,, /"
                    + " s2,standard,10,, / s3,standard,15,, / check,validation,"
                    + known
                    + ",,"
                    + rows(10, n -> "t" + n + ",unknown,,10000,100")))
        .rows();
    assertThat(Call.of("Dose Uniformity").text("Verdict")).isEqualTo(verdict);
    assertThat(Call.of("Dose Uniformity", "data=" + folder.resolve("out")).text("Verdict"))
        .isEqualTo(verdict);
  }

  @Test
  void aReadingWithoutItsAdditionIsNamed() {
    assertThat(
            Typed.on("Standard Addition", "added,found / 0,10 / 2,12.01 / ,11 / 4,14 / 6,16.02")
                .err())
        .contains("the column added is empty");
  }
}
