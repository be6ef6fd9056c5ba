package org.assayj.plugin.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.io.SpectraFiles;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods against NumPy, R and scikit-learn. */
class ReferenceResultsTest {
  @Test
  void everyMethodGivesTheValuesComputedStepByStepInNumPy() {
    List<Map<String, String>> rows = SharedData.rows("reference/method-results.csv");
    Map<String, Call> calls = new HashMap<>();
    for (Map<String, String> row : rows) {
      Call call =
          calls.computeIfAbsent(
              row.get("command") + row.get("options"),
              key -> Call.on(row.get("set"), row.get("command"), row.get("options")));
      assertThat(call.number("Found", row.get("sample"), row.get("component")))
          .as(row.toString())
          .isCloseTo(Double.parseDouble(row.get("found")), within(1e-5));
    }
    assertThat(calls).hasSizeGreaterThan(20);
  }

  /** The script beside the values has computed them, from the project's own examples. */
  @Test
  void theMethodsGiveTheValuesOfNumPyOnSimulatedSpectra(@TempDir Path folder) throws IOException {
    for (String example : List.of("chlorphenoxamine", "stability")) {
      Path own = folder.resolve(example);
      Call.of("Open AssayJ Example", "example=" + example, "output=" + own);
      for (String file : List.of("spectra.csv", "samples.csv")) {
        Files.move(
            own.resolve("simulated-" + file),
            own.resolve(file),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Map<String, Call> calls = new HashMap<>();
    for (Map<String, String> row :
        Call.parse(Files.readString(Paths.get("src", "test", "numpy", "simulated.csv")))) {
      Call call =
          calls.computeIfAbsent(
              row.get("command") + row.get("options"),
              key ->
                  Call.on(folder.resolve(row.get("set")), row.get("command"), row.get("options")));
      assertThat(call.number("Found", row.get("sample"), row.get("component")))
          .as(row.toString())
          .isCloseTo(Double.parseDouble(row.get("found")), within(1e-5));
    }
    assertThat(calls).hasSize(25);
  }

  /** The script beside the values has computed them. */
  @Test
  void theClassicalAndFurtherMethodsGiveTheValuesOfNumPy(@TempDir Path folder) throws IOException {
    Map<String, Call> calls = new HashMap<>();
    for (Map<String, String> row :
        Call.parse(Files.readString(Paths.get("src", "test", "numpy", "results.csv")))) {
      String[] set = row.get("set").split(":");
      String options =
          (row.get("options") + (set.length > 1 ? " samples=" + dyeSheet(folder, set[1]) : ""))
              .trim();
      Call call =
          calls.computeIfAbsent(
              row.get("command") + options, key -> Call.on(set[0], row.get("command"), options));
      assertThat(
              call.number(
                  options.contains("table=factors") ? "Value" : "Found",
                  row.get("sample"),
                  row.get("component")))
          .as(row.toString())
          .isCloseTo(Double.parseDouble(row.get("found")), within(1e-5));
    }
    assertThat(calls).hasSize(18);
  }

  /**
   * The dyes with sunset yellow not in the sheet, or with tartrazine as added. A name has both
   * levels.
   */
  private static Path dyeSheet(Path folder, String kind) throws IOException {
    boolean alone = kind.equals("one dye");
    List<String> lines =
        new ArrayList<>(
            List.of(
                "sample,role,tartrazine" + (alone ? "" : ",sunset_yellow,added tartrazine,batch")));
    for (Map<String, String> row : SharedData.rows("mixtures/sarabia-e102-e110/samples.csv")) {
      int tartrazine = Integer.parseInt(row.get("tartrazine"));
      String other = row.get("sunset_yellow");
      String role = alone && tartrazine == 0 && !other.equals("0") ? "excluded" : row.get("role");
      String added = role.equals("validation") ? (tartrazine - 2) + "," + other : ",";
      lines.add(
          row.get("sample")
              + ","
              + role
              + ","
              + tartrazine
              + (alone ? "" : "," + other + "," + added));
    }
    return Files.write(folder.resolve(alone ? "alone.csv" : "added.csv"), lines);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Area Under Curve",
        "Bivariate Calibration",
        "H-Point Standard Addition",
        "Interval Partial Least Squares",
        "Multivariate Curve Resolution"
      })
  void theFurtherMethodsFindTwoDyesWithNoSettings(String label) {
    Call call = Call.on("sarabia-e102-e110", label, "table=recovery");
    // Automatic settings must not double the error of a plain fit of the whole spectrum.
    // That is 2.55 and 2.93 % in the set's baselines, which were computed outside AssayJ.
    assertThat(call.number("RSE %", "tartrazine")).isLessThan(2 * 2.55);
    assertThat(call.number("RSE %", "sunset_yellow")).isLessThan(2 * 2.93);
  }

  @Test
  void classicalLeastSquaresMatchesTheBaselinesOnEverySetAndRange() {
    Map<String, Call> calls = new HashMap<>();
    for (Map<String, String> row : SharedData.rows("mixtures/baselines.tsv")) {
      if (row.get("method").startsWith("CLS")) {
        String[] set = row.get("set").split(":");
        Path folder = SharedData.path("mixtures/" + set[0]);
        String range =
            row.get("range").equals("full")
                ? SpectraFiles.read(folder.resolve("spectra.csv"), new Warnings())
                    .get(0)
                    .axis()
                    .range()
                    .toString()
                : row.get("range");
        String options =
            "table=recovery range="
                + range
                + (row.get("method").endsWith("offset") ? " baseline=offset" : "")
                + (set.length > 1 ? " samples=" + folder.resolve("samples-mixcal.csv") : "");
        Call call =
            calls.computeIfAbsent(
                set[0] + options, key -> Call.on(folder, "Classical Least Squares", options));
        assertThat(call.number("RSE %", row.get("component")))
            .as(row.toString())
            .isCloseTo(Double.parseDouble(row.get("RSE%")), within(0.0051));
      }
    }
    assertThat(calls).hasSize(22);
  }

  @ParameterizedTest
  @CsvSource({"Partial Least Squares, pls", "Principal Component Regression, pcr"})
  void factorMethodsMatchR(String label, String prefix) {
    Path gasoline = SharedData.path("reference/gasoline");
    Call validation = Call.on(gasoline, label, "range=900-1700 factors=3 table=cross-validation");
    for (Map<String, String> row : SharedData.rows("reference/gasoline/expected.csv")) {
      String factors = row.get("factors");
      assertThat(validation.number("RMSECV", factors))
          .isCloseTo(Double.parseDouble(row.get(prefix + "_rmsecv")), within(1e-6));
      assertThat(
              Call.on(gasoline, label, "factors=" + factors + " table=recovery")
                  .number("SEP", "octane"))
          .isCloseTo(Double.parseDouble(row.get(prefix + "_rmsep")), within(1e-6));
    }
  }
}
