package org.assayj.plugin.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.assayj.Lists;
import org.assayj.SharedData;
import org.assayj.io.output.StoredRuns;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.assayj.resolve.Mixtures;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
import org.assayj.study.Role;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Verdict;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches against their limits, from the option, the sheet and the saved method. */
class SpecificationTest {
  private static final String DRUGS =
      "sample,role,x (µg/mL),y (µg/mL),dilution,label claim x (mg),label claim y (mg),batch";

  @TempDir Path folder;

  /** Two tablets of 100 mg of x and 60 mg of y, where the label says 100 and 70. */
  @BeforeEach
  void scan() throws IOException {
    Mixtures mixtures = Mixtures.binary(1, 4).errors(0.0001, 0, 0);
    for (int level = 4; level <= 20; level += 4) {
      mixtures
          .add("x " + level, Role.STANDARD, level, 0)
          .add("y " + level, Role.STANDARD, 0, level);
    }
    mixtures
        .add("tablet 1", Role.UNKNOWN, 10, 6)
        .add("tablet 2", Role.UNKNOWN, 10, 6)
        .write(folder);
    sheet("", "", "");
  }

  private void sheet(String columns, String first, String second) throws IOException {
    StringBuilder text = new StringBuilder(DRUGS + columns + "\n");
    for (int level = 4; level <= 20; level += 4) {
      text.append("x %d,standard,%d,0\ny %d,standard,0,%d\n".formatted(level, level, level, level));
    }
    text.append(
        "tablet 1,unknown,,,10000,100,70,B7"
            + first
            + "\ntablet 2,unknown,,,10000,100,70,B7"
            + second
            + "\n");
    Files.writeString(folder.resolve("samples.csv"), text);
  }

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private Call summary(String label, String... options) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                label,
                "spectra=" + folder.resolve("spectra.csv"),
                "samples=" + folder.resolve("samples.csv"),
                "table=Assay summary"));
    arguments.addAll(List.of(options));
    return Call.of(arguments.toArray(String[]::new));
  }

  private Call calibrated(String... options) {
    return summary("Classical Least Squares", options);
  }

  private static List<String> verdicts(Call call) {
    return Lists.map(call.rows(), row -> row.get("Verdict"));
  }

  @Test
  void aBatchAtSeventyPercentFails() {
    Call call =
        Call.of(
            "Ratio Difference",
            "spectra=" + SharedData.path("verdicts/oos-spectra.csv"),
            "samples=" + SharedData.path("verdicts/oos-sheet.csv"),
            "analyte=A",
            "wavelengths=254,280",
            "specification=90-110",
            "table=Assay summary");
    assertThat(call.number("% of label claim", "A")).isCloseTo(70.5, within(0.1));
    assertThat(call.text("Verdict", "A")).isEqualTo("fail");
    assertThat(call.err()).contains("(limit 90 to 110): fail", "does not assay B");
  }

  @Test
  void withoutLimitsTheAssayIsNotJudged() {
    Call call = calibrated();
    assertThat(verdicts(call)).containsExactly("not assessed", "not assessed");
    assertThat(call.err()).containsOnlyOnce("The assay was not judged");
  }

  @Test
  void eachDrugMayHaveItsOwnLimits() {
    assertThat(verdicts(calibrated("specification=95-105"))).containsExactly("pass", "fail");
    assertThat(verdicts(calibrated("specification=95-105;Y:85-115")))
        .containsExactly("pass", "pass");
    assertThat(verdicts(calibrated("specification=x:95,0-99,0, y:80-90")))
        .containsExactly("fail", "pass");
    assertThat(verdicts(calibrated("specification=y:80-90")))
        .containsExactly("not assessed", "pass");
    assertThat(calibrated("specification=z:80-90").err()).contains("no component \"z\"");
  }

  @Test
  void theSheetGivesLimitsUnlessTheOptionDoes() throws IOException {
    sheet(",specification,y limits (%)", ",95-105,80.0-90.0", ",,");
    assertThat(verdicts(calibrated())).containsExactly("pass", "pass");
    Call overruled = calibrated("specification=y:90-110");
    assertThat(verdicts(overruled)).containsExactly("pass", "fail");
    assertThat(overruled.err()).contains("80.0 to 90.0, were set aside");
    sheet(",specification", ",95-105", ",90-110");
    assertThat(calibrated().text("Note", "x", "not assessed")).contains("different limits");
    sheet(",specification", ",95-105", ",95");
    assertThat(calibrated().err()).contains("samples.csv", "13", "gives no limits");
    sheet(",specification", ",USP", ",USP");
    assertThat(verdicts(calibrated())).containsExactly("not assessed", "not assessed");
  }

  @Test
  void aSavedMethodKeepsItsLimits() throws IOException {
    Path saved = folder.resolve("method.json");
    calibrated("save=" + saved).rows();
    assertThat(Files.readString(saved)).contains("\"version\": 1");
    sheet(",specification y", ",90.0-110.0", ",90.0-110.0");
    calibrated("save=" + saved, "specification=x:95-105").rows();
    assertThat(Files.readString(saved)).contains("\"version\": 2");
    sheet("", "", "");
    Call applied = summary("Apply Saved Method", "method=" + saved);
    assertThat(verdicts(applied)).containsExactly("pass", "fail");
    assertThat(applied.text("Limit", "y")).isEqualTo("90.0 to 110.0");
    assertThat(verdicts(summary("Apply Saved Method", "method=" + saved, "specification=none")))
        .containsOnly("not assessed");
  }

  @Test
  void aFlaggedStandardWithholdsThePassAlsoOfItsSavedMethod() throws IOException {
    Path sheet = folder.resolve("samples.csv");
    Path saved = folder.resolve("method.json");
    Files.writeString(
        sheet, Files.readString(sheet).replace("x 12,standard,12", "x 12,standard,13.5"));
    assertThat(calibrated("specification=90-110", "save=" + saved).text("Note", "x", "caution"))
        .contains("outlier", "x 12");
    sheet("", "", "");
    assertThat(summary("Apply Saved Method", "method=" + saved).text("Note", "x", "caution"))
        .contains("outlier", "x 12");
  }

  @Test
  void theVerdictsComeBackFromAnOutputFolder() {
    Path output = folder.resolve("out");
    calibrated("specification=y:90.0-110.0", "output=" + output).rows();
    List<BatchVerdict> stored = StoredRuns.read(output, false, new RunDraft("")).batches;
    assertThat(Lists.map(stored, one -> one.verdict))
        .containsExactly(Verdict.NOT_ASSESSED, Verdict.FAIL);
    assertThat(stored.get(1).reported()).contains(new BigDecimal("85.7"));
    assertThat(stored)
        .usingRecursiveComparison()
        .isEqualTo(Session.current().runs.all().get(0).batches);
  }

  @ParameterizedTest
  @ValueSource(strings = {"output-folder-1", "output-folder-2"})
  void anOlderFolderHasItsBatchesNotAssessed(String name) {
    RunRecord old =
        StoredRuns.read(Paths.get("src/test/resources/formats", name), true, new RunDraft(""));
    assertThat(old.batches.get(0).verdict).isEqualTo(Verdict.NOT_ASSESSED);
    assertThat(old.batches.get(0).percent())
        .isCloseTo(old.table("Assay summary").cell(0, "% of label claim").number(), within(1e-9));
  }

  /**
   * A saved method on a day when the instrument reads so many times as high, with or without a
   * check.
   */
  private Call onAnotherDay(Path method, double drift, String check, String... options)
      throws IOException {
    Mixtures.binary(1, 8)
        .errors(0.0001, 0, 0)
        .add("check", Role.UNKNOWN, 10 * drift, 7)
        .add("tablet", Role.UNKNOWN, 10 * drift, 7)
        .write(folder);
    Files.writeString(
        folder.resolve("samples.csv"),
        DRUGS + "\ncheck," + check + "\ntablet,unknown,,,10000,100,70,B8\n");
    List<String> all = new ArrayList<>(List.of(options));
    all.add("method=" + method);
    return summary("Apply Saved Method", all.toArray(String[]::new));
  }

  @Test
  void aCheckStandardThatFailsOrIsMissingWithholdsThePass() throws IOException {
    Path method = folder.resolve("method.json");
    assertThat(verdicts(calibrated("specification=95-105", "check=99.0-101.0", "save=" + method)))
        .containsExactly("pass", "fail");
    assertThat(verdicts(onAnotherDay(method, 1, "validation,10,7")))
        .containsExactly("pass", "pass");
    Call drifted = onAnotherDay(method, 1.015, "qc,10,7");
    assertThat(verdicts(drifted)).containsExactly("caution", "pass");
    assertThat(drifted.err()).contains("Check recovery % = 101.5 (limit 99.0 to 101.0)");
    assertThat(verdicts(onAnotherDay(method, 1.015, "standard,10,7", "check=98-102")))
        .containsExactly("pass", "pass");
    assertThat(verdicts(onAnotherDay(method, 1, "excluded,10,7")))
        .containsExactly("caution", "caution");
    assertThat(verdicts(onAnotherDay(method, 1, "validation,10,")))
        .containsExactly("pass", "caution");
    assertThat(verdicts(onAnotherDay(method, 1, "unknown", "check=none")))
        .containsExactly("pass", "pass");
    assertThat(verdicts(onAnotherDay(method, 0.9, "validation,10,7")))
        .containsExactly("fail", "pass");
  }

  @Test
  void aMethodWithoutLimitsForItNeedsNoCheckButHeedsOne() throws IOException {
    Path method = folder.resolve("method.json");
    calibrated("specification=95-105", "save=" + method).rows();
    assertThat(verdicts(onAnotherDay(method, 1.03, "unknown"))).containsExactly("pass", "pass");
    assertThat(verdicts(onAnotherDay(method, 1.03, "validation,10,7")))
        .containsExactly("caution", "pass");
  }

  /**
   * The method has 95 % pure x, limits of 90.0 to 110.0, and asks for a check; the sheet adds a
   * salt factor.
   */
  @Test
  void aMethodAndASheetOfVersionTwoStillOpen() throws IOException {
    Mixtures.binary(1, 8)
        .errors(0.0001, 0, 0)
        .add("check", Role.UNKNOWN, 10, 7)
        .add("tablet", Role.UNKNOWN, 10, 7)
        .write(folder);
    Path formats = Paths.get("src/test/resources/formats");
    Files.copy(
        formats.resolve("sheet-2.csv"),
        folder.resolve("samples.csv"),
        StandardCopyOption.REPLACE_EXISTING);
    Call call = summary("Apply Saved Method", "method=" + formats.resolve("method-2.json"));
    assertThat(call.number("% of label claim", "x", "90.0 to 110.0", "pass"))
        .isCloseTo(125 * 0.95 * 0.8, within(0.2));
    assertThat(call.text("Verdict", "y", "98 to 102")).isEqualTo("fail");
    assertThat(call.err()).contains("System suitability. Verdicts: 2 × pass");
  }

  /** With these standards, x is read with a scatter that no limits of 95 to 105 % can bear. */
  @Test
  void aCalibrationTooUncertainForTheLimitsGivesNoPass() throws IOException {
    Mixtures mixtures = Mixtures.binary(1, 4).errors(0.0001, 0, 0);
    for (int level = 4; level <= 20; level += 4) {
      mixtures
          .add("x " + level, Role.STANDARD, level * (level % 8 == 0 ? 1.05 : 0.96), 0)
          .add("y " + level, Role.STANDARD, 0, level);
    }
    mixtures
        .add("tablet 1", Role.UNKNOWN, 10, 7)
        .add("tablet 2", Role.UNKNOWN, 10, 7)
        .write(folder);
    sheet("", "", "");
    for (String limits : List.of("95-105", "NLT 97")) {
      Call call = calibrated("specification=" + limits, "analyte=x");
      assertThat(call.text("Flags", "x")).isEmpty();
      assertThat(call.text("Verdict", "x")).isEqualTo("caution");
      assertThat(call.text("Note", "x")).startsWith("The mean is uncertain by about");
    }
    assertThat(calibrated("specification=80-120").text("Verdict", "x")).isEqualTo("pass");
  }

  @Test
  void validationSamplesThatAreFoundFarOffWithholdThePassOfTheirDrug() throws IOException {
    Path sheet = folder.resolve("samples.csv");
    Files.writeString(
        sheet,
        Files.readString(sheet)
            .replace("tablet 2,unknown,,,10000,100,70,B7", "tablet 2,validation,9.2,6"));
    Call call = calibrated("specification=x:95-105;y:80-90");
    assertThat(verdicts(call)).containsExactly("caution", "pass");
    assertThat(call.text("Note", "x")).contains("validation samples are found at 108.7 %");
  }
}
