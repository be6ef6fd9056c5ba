package org.assayj.plugin.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as a replicate among runs, and that a calibration has its figures once. */
class SeveralRunsTest {
  @TempDir Path folder;

  @BeforeEach
  void openTheExample() {
    Call.startAfresh();
    Call.of("Open AssayJ Example", "output=" + folder).rows();
  }

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private void assay(String spectra, String wavelengths, String output) {
    Call.of(
            "Ratio Difference",
            "spectra=" + folder.resolve(spectra),
            "samples=" + folder.resolve("simulated-samples.csv"),
            "analyte=paracetamol",
            "wavelengths=" + wavelengths,
            "output=" + folder.resolve(output))
        .rows();
  }

  private Call validate(String one, String other) {
    return Call.of("Validate Method", "data=" + folder.resolve(one) + ";" + folder.resolve(other));
  }

  @Test
  void twoCalculationsOnOpenSpectraAreNoReplicates() {
    Call.of("Ratio Difference", "analyte=paracetamol", "wavelengths=243,273", "as=one");
    Call.of("Ratio Difference", "analyte=paracetamol", "wavelengths=248,273", "as=other");
    Call call = Call.of("Validate Method", "data=one;other");
    assertThat(call.number("N", "Accuracy")).isEqualTo(9);
    assertThat(call.out()).doesNotContain("by run").contains("Mean change % with calculation");
    assertThat(call.err()).contains("same scans");
  }

  @Test
  void foldersShowWhetherTheirScansDifferAndTablesDoNot() throws IOException {
    // Readings cut to three decimals stand for a second day's noise.
    Files.writeString(
        folder.resolve("again.csv"),
        Files.readString(folder.resolve("simulated-spectra.csv"))
            .replaceAll("(?<=,0\\.\\d{3})\\d+(?![\\dEe])", "5"));
    assay("simulated-spectra.csv", "243,273", "first");
    assay("simulated-spectra.csv", "248,273", "recalculated");
    assay("again.csv", "243,273", "second");
    Call.startAfresh();
    assertThat(validate("first", "recalculated").number("N", "Accuracy")).isEqualTo(9);
    assertThat(validate("first", "first/results.csv").number("N", "Accuracy")).isEqualTo(9);
    assertThat(validate("first", "second").number("N", "Intermediate precision", "pass"))
        .isEqualTo(18);
    assertThat(
            validate("first/results.csv", "recalculated/results.csv")
                .text("Note", "Intermediate precision", "caution"))
        .contains("different scans");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Classical Least Squares", "Simultaneous Equations", "Ratio Subtraction"})
  void aCalibrationHasOneLodOneRAndOneN(String method) {
    Call calibration = Call.of(method, "table=Calibration", "output=" + folder.resolve("out"));
    for (Call call :
        List.of(
            Call.of("Validate Method"),
            Call.of("Validate Method", "data=" + folder.resolve("out")))) {
      for (Map<String, String> row : calibration.rows()) {
        String component = row.get("Component");
        assertThat(call.text("N", component, "r")).isEqualTo(row.get("N"));
        assertThat(call.number("Value", component, "r"))
            .isCloseTo(Math.abs(Double.parseDouble(row.get("r"))), within(1e-12));
        assertThat(call.text("Value", component, "LOD")).isEqualTo(row.get("LOD"));
      }
    }
  }

  @Test
  void aRangeThatIsBarelyTrimmedShowsNoRobustness() {
    Call.of("Classical Least Squares", "range=220-300");
    assertThat(Call.of("Validate Method").text("Verdict", "Robustness")).isEqualTo("not assessed");
    assertThat(Call.of("Validate Method", "shift=3").text("Verdict", "Robustness"))
        .isEqualTo("pass");
  }
}
