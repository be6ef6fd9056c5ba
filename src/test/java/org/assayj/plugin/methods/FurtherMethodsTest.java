package org.assayj.plugin.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assayj.Lists;
import org.assayj.plugin.Call;
import org.assayj.resolve.Method;
import org.assayj.resolve.Mixtures;
import org.assayj.resolve.methods.Methods;
import org.assayj.stats.Vectors;
import org.assayj.study.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the methods with ranges, additions and foreign matter do beyond the contract of all. */
class FurtherMethodsTest {
  private static final String H_POINT = "H-Point Standard Addition";

  @TempDir Path folder;

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  /**
   * Two samples with 5 and 7 of x, in which it absorbs 0.8 and 1.1 times as much as in the
   * standards.
   */
  private Path spiked() throws IOException {
    Mixtures mixtures = Mixtures.binary(1, 1).errors(0.0002, 0, 0).standards(4, 8, 16);
    StringBuilder sheet = new StringBuilder("sample,role,x,y,added x,batch\n");
    for (int level : new int[] {4, 8, 16}) {
      sheet.append(
          "x%d,standard,%d,0,,\ny%d,standard,0,%d,,\n".formatted(level, level, level, level));
    }
    for (int added = 0; added <= 6; added += 2) {
      mixtures
          .add("a" + added, Role.UNKNOWN, 0.8 * (5 + added), 9)
          .add("b" + added, Role.UNKNOWN, 1.1 * (7 + added), 3);
      sheet.append(
          "a%d,unknown,,,%d,A\nb%d,unknown,,,%d,B\n".formatted(added, added, added, added));
    }
    mixtures.add("plain", Role.UNKNOWN, 6, 6).write(folder);
    Files.writeString(folder.resolve("samples.csv"), sheet);
    return folder;
  }

  @Test
  void theHPointCorrectsEachSampleForItsOwnMatrixAlsoWhenSaved() throws IOException {
    Path saved = folder.resolve("method.json");
    Call call = Call.on(spiked(), H_POINT, "analyte=x save=" + saved);
    Map.of("a0", 5.0, "b0", 7.0, "a4", 9.0, "plain", 6.0)
        .forEach(
            (sample, truth) -> {
              assertThat(call.number("Found", sample))
                  .isCloseTo(truth, within(call.number("Uncertainty", sample)));
              assertThat(call.number("Uncertainty", sample)).isLessThan(0.2);
            });
    assertThat(call.err()).contains("No x was added to plain,");
    assertThat(Call.on(folder, "Apply Saved Method", "method=" + saved).out())
        .isEqualTo(call.out());
    assertThat(Files.readString(saved)).contains("\"version\": 3");
  }

  @Test
  void additionsThatGaveTheSlopeAreNoTestOfRecovery() throws IOException {
    assertThat(Call.on(spiked(), H_POINT, "analyte=x").exit()).isZero();
    Call call = Call.of("Standard Addition");
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains("would test nothing");
  }

  @Test
  void theWarningOfAnUnexplainedSampleOffersCurveResolutionWhichSpansTheTruth() {
    Call.of("Open AssayJ Example", "example=tablets");
    assertThat(Call.of("Ratio Difference", "wavelengths=240,270").err())
        .contains("aged tablet", "Multivariate Curve Resolution shows");
    Call call = Call.of("Multivariate Curve Resolution", "share=5", "table=feasible range");
    assertThat(call.err()).contains("Feasible range").doesNotContain("Resolution shows");
    // The example's aged tablet holds 12.25 of paracetamol.
    assertThat(call.number("From", "aged tablet", "paracetamol")).isBetween(11.0, 12.25);
    assertThat(call.number("To", "aged tablet", "paracetamol")).isBetween(12.25, 13.0);
  }

  @Test
  void aMethodOfFormatThreeKeepsItsFeasibleRange() throws IOException {
    Mixtures today = Mixtures.binary(2, 9).errors(0.0005, 0, 0).add("clean", Role.UNKNOWN, 10, 6);
    today.add(
        "impure",
        Role.UNKNOWN,
        new double[] {10, 6},
        spectrum -> Vectors.plus(spectrum, 1, Mixtures.bands(today.axis(), 255, 15, 0.03)));
    Call call =
        Call.on(
            today.write(folder),
            "Apply Saved Method",
            "method=src/test/resources/formats/method-3.json");
    assertThat(call.number("Found", "clean", "x")).isCloseTo(10, within(0.05));
    assertThat(call.number("Uncertainty", "clean", "x")).isLessThan(0.3);
    assertThat(call.number("Found", "impure", "x"))
        .isCloseTo(10, within(call.number("Uncertainty", "impure", "x")));
    assertThat(call.number("Uncertainty", "impure", "x")).isBetween(0.5, 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Area Under Curve | ranges=240-250 | needs 2 here",
        "Area Under Curve | ranges=240,250 | is no range",
        "Area Under Curve | ranges=240-250,390-450 | outside the scan",
        "Area Under Curve | ranges=240-250,240-250 | no solution",
        "Area Under Curve | ranges=240-250,270-270.5 | no area",
        "Interval Partial Least Squares | intervals=500 | at most 50",
        "Interval Partial Least Squares | intervals=5 ranges=240-250 | Leave them out",
        "Multivariate Curve Resolution | share=150 | at most 100",
        "Multivariate Curve Resolution | foreign=-1 | zero or more"
      })
  void badSettingsAreNamed(String label, String options, String reason) throws IOException {
    Call call = Call.on(spiked(), label, options);
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains(reason);
  }

  @Test
  void intervalsThatAreTypedGivePlsOnThatRange() throws IOException {
    assertThat(
            Call.on(spiked(), "Interval Partial Least Squares", "ranges=230-260;261-290 factors=2")
                .number("Found", "plain", "x"))
        .isCloseTo(
            Call.on(folder, "Partial Least Squares", "range=230-290 factors=2")
                .number("Found", "plain", "x"),
            within(1e-9));
  }

  @Test
  void theRankingListsEveryMethodAndSaysWhichItDoesNotTry() throws IOException {
    Call call = Call.on(spiked(), "Rank Methods", "analyte=x");
    assertThat(Lists.map(call.rows(), row -> row.get("Method")))
        .containsAll(Lists.map(Methods.all(), Method::name));
    assertThat(call.text("Reason", "Interval Partial Least Squares")).startsWith("Not tried");
  }
}
