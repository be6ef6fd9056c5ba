package org.assayj.plugin;

import static org.assayj.plugin.Call.perform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assayj.InputFile;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.OptionText;
import org.assayj.report.Table;
import org.assayj.resolve.Mixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the analyst is told, and what reaches the report, when things are changed or amiss. */
class ChangedInputsTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void forget() {
    Call.startAfresh();
  }

  private static void type(int row, int column, String text) {
    OpenSpectra set = Session.current().sets().get(0);
    List<List<String>> rows = new ArrayList<>(set.rows());
    rows.set(row, new ArrayList<>(rows.get(row)));
    rows.get(row).set(column, text);
    set.edit(rows);
  }

  @Test
  void aCorrectedPlateTakesThePlaceOfTheFirstGuess() {
    String image = "image=[Simulated example plate]";

    Run guess = perform("Analyze Plate", image);
    Table corrected = Table.builder("Bands").texts("Rf").add(0.37).build();
    Runner.amend(
        guess, OptionText.parse(image + " origin=10mm front=80mm"), run -> run.add(corrected));
    assertThat(Session.current().runs.offered())
        .singleElement()
        .satisfies(
            run -> {
              assertThat(run.tables).containsExactly(corrected);
              assertThat(run.macro).last().asString().contains("front=80mm");
            });
  }

  @Test
  void theRunInFrontIsTheOneThatIsValidated() {
    perform("Open AssayJ Example", "");
    Run first = perform("Ratio Difference", "wavelengths=243,273");
    perform("Classical Least Squares", "range=220-300");
    Session.current().runs.bringForward(first.finished());
    assertThat(perform("Validate Method", "").options().get("data")).startsWith("Ratio Difference");
  }

  @Test
  void aWrongUnitShowsAgainstTheLabelClaim() {
    perform("Open AssayJ Example", "");
    assertThat(perform("Ratio Difference", "wavelengths=243,273").warnings().list())
        .noneMatch(warning -> warning.contains("label claim"));
    type(0, 3, "caffeine (mg/mL)");
    assertThat(perform("Ratio Difference", "wavelengths=243,273").warnings().list())
        .filteredOn(warning -> warning.contains("label claim"))
        .singleElement()
        .asString()
        .startsWith("caffeine");
  }

  @Test
  void intervalsThatMissTheValidationSamplesAreWarnedOf() {
    perform("Open AssayJ Example", "");
    assertThat(perform("Ratio Difference", "wavelengths=243,273").warnings().list())
        .noneMatch(warning -> warning.contains("misses"));
    // Rows 11 to 16 are mixtures with 8 and 12 µg/mL; these known values are 1 % off.
    IntStream.rangeClosed(11, 16).forEach(row -> type(row, 2, row < 14 ? "8.08" : "12.12"));
    assertThat(perform("Ratio Difference", "wavelengths=243,273").warnings().list())
        .anyMatch(warning -> warning.contains("paracetamol misses the known value in 6 of 9"));
  }

  @Test
  void aMistypedCellIsNamedAsTheEditorShowsIt() {
    perform("Open AssayJ Example", "");
    type(6, 3, "ten");
    assertThatThrownBy(() -> Session.current().sets().get(0).sheet(new Warnings()))
        .hasMessageContaining("row \"CAF 1\", column \"caffeine (µg/mL)\": \"ten\"");
  }

  @Test
  void thePreviewTellsOfAPlateauThatTakesFromTheAnalyteItself() {
    perform("Open AssayJ Example", "example=chlorphenoxamine");
    Function<String, String> told =
        plateau ->
            Invocation.of(
                    "Ratio Subtraction",
                    Map.of(
                        "plateau", plateau, "extended", "caffeine", "analyte", "chlorphenoxamine"))
                .command()
                .preview(new Run("Ratio Subtraction", Progress.NONE), "plateau")
                .message;
    assertThat(told.apply("280-290")).startsWith("Expected error");
    assertThat(told.apply("225-240")).startsWith("These settings do not suit");
  }

  @Test
  void aMethodSavedAmongTheScansIsNoInput() throws IOException {
    Mixtures.binary(1, 1).standards(4, 8, 12).write(folder);
    String options =
        "spectra=["
            + folder
            + "] samples=["
            + folder.resolve("samples.csv")
            + "] range=220-300 save=["
            + folder.resolve("method.json")
            + "]";
    perform("Classical Least Squares", options);
    perform("Classical Least Squares", options);
    assertThat(Session.current().runs.offered().get(0).inputs).allMatch(InputFile::isUnchanged);
    assertThat(Session.current().runs.offered().get(0).paths())
        .containsExactlyInAnyOrder(folder.resolve("spectra.csv"), folder.resolve("samples.csv"));
    assertThatThrownBy(
            () -> perform("Classical Least Squares", options.replace("method.json", "spectra.csv")))
        .hasMessageContaining("among the inputs");
  }

  @Test
  void anOutdatedRunSaysSoInTheReport() throws IOException {
    perform("Open AssayJ Example", "");
    Session.current()
        .runs
        .outdate(
            perform("Ratio Difference", "wavelengths=243,273").finished().stamp.id,
            "plate",
            "Corrected since.");
    perform("Save Assay Report", "save=[" + folder.resolve("report.html") + "]");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("Corrected since.");
  }

  @Test
  void aDrugWithoutAClaimIsGivenPerTabletAsTheOtherIs() {
    perform("Open AssayJ Example", "");
    IntStream.range(1, Session.current().sets().get(0).rows().size())
        .forEach(row -> type(row, 6, ""));
    Table assay = perform("Ratio Difference", "wavelengths=243,273").finished().table("Assay");
    // The first tablet was simulated with 64.6 mg of caffeine.
    assertThat(assay.cell(1, "Amount").number()).isCloseTo(64.6, within(1.0));
    assertThat(assay.cell(1, "Unit")).hasToString("mg");
  }

  @Test
  void aSaturatedTopHasNoMaximaAndIsWarnedOfBeforeProcessing() {
    Call inspected = Call.on("notario-paracetamol-piroxicam", "Inspect Spectra", "");
    assertThat(inspected.err()).contains("saturated");
    assertThat(inspected.rows())
        .isNotEmpty()
        .allMatch(row -> Double.parseDouble(row.get("Wavelength")) > 213);
    assertThat(
            Call.on("notario-paracetamol-piroxicam", "Process Spectra", "operation=derivative")
                .err())
        .contains("is saturated");
  }
}
