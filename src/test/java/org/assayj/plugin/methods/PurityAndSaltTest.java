package org.assayj.plugin.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.output.StoredRuns;
import org.assayj.io.results.ResultRows;
import org.assayj.io.results.ValueTable;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.assayj.resolve.Mixtures;
import org.assayj.runs.Findings;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
import org.assayj.study.CorrectedRows;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.validation.Content;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a purity and a salt factor reach an amount, each is in it exactly once. */
class PurityAndSaltTest {
  private static final String FACTORS = "95,0.8";
  private static final String NONE = ",";

  /** The tablet reads as 10 µg/mL of the weighed standard, in 12.5 L, against a claim of 100 mg. */
  private static final double PERCENT = 125 * 0.95 * 0.8;

  @TempDir Path folder;

  @BeforeEach
  void scan() throws IOException {
    Mixtures.binary(1, 4)
        .errors(0.00002, 0, 0)
        .standards(4, 8, 12, 16, 20)
        .add("check", Role.VALIDATION, 10, 6)
        .add("tablet", Role.UNKNOWN, 10, 6)
        .write(folder);
  }

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private Path sheet(String headers, String standards, String check, String tablet)
      throws IOException {
    StringBuilder text =
        new StringBuilder(
            "sample,role,x (µg/mL),y (µg/mL),dilution,label claim x (mg),label claim y (mg),"
                + headers
                + "\n");
    for (int level = 4; level <= 20; level += 4) {
      text.append(
          "x%d,standard,%d,0,,,,%s\ny%d,standard,0,%d\n"
              .formatted(level, level, standards, level, level));
    }
    text.append(
        "check,validation,10,6,,,,"
            + check
            + "\ntablet,unknown,,,\"100 mL, 5 to 50, 2 to 25\",100,75,"
            + tablet
            + "\n");
    return Files.writeString(folder.resolve("samples.csv"), text);
  }

  private Path sheet(String standards, String check, String tablet) throws IOException {
    return sheet("purity x (%),salt factor x", standards, check, tablet);
  }

  private Call run(String label, String options) {
    return Call.on(folder, label, options);
  }

  private Call calibrate(String options) {
    return run("Classical Least Squares", options);
  }

  private static double percent(String component) {
    List<RunRecord> runs = Session.current().runs.all();
    return percent(runs.get(runs.size() - 1).findings, component);
  }

  private static double percent(List<Findings> findings, String component) {
    return Lists.first(
            Content.of(Findings.resultsOf(findings), new Warnings()),
            one -> one.result.component().name().equals(component))
        .map(Content::percent)
        .orElse(Double.NaN);
  }

  private static void assertNear(double found, double right) {
    assertThat(found).isCloseTo(right, withinPercentage(0.05));
  }

  private List<Findings> read(String results, Path sheet) throws IOException {
    Warnings warnings = new Warnings();
    ValueTable table = new ValueTable(CellGrid.parse("results", results), warnings);
    return Lists.map(
        ResultRows.read(table), some -> some.joined(SheetFiles.read(sheet, warnings), warnings));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "95,0.8 | 95,0.8 | , | 7.6",
        "95,0.8 | 95,0.8 | 95,0.8 | 7.6",
        ", | , | 95,0.8 | 10",
        ", | 95,0.8 | 95,0.8 | 10",
        "95, | 95, | ,0.8 | 9.5"
      })
  void onEveryWayToAnAmount(String standards, String check, String tablet, double found)
      throws IOException {
    Path sheet = sheet(standards, check, tablet);
    Path method = folder.resolve("method.json");
    Path output = folder.resolve("out");
    Call first = calibrate("save=" + method + " output=" + output);
    assertNear(first.number("Found", "tablet", "x"), found);
    assertNear(first.number("Recovery %", "check", "x"), 100);
    assertNear(percent("x"), PERCENT);
    assertNear(percent("y"), 100);

    assertNear(percent(StoredRuns.read(output, false, new RunDraft("")).findings, "x"), PERCENT);
    assertNear(percent(read(first.out(), sheet), "x"), PERCENT);

    assertNear(
        run("Apply Saved Method", "method=" + method).number("Recovery %", "check", "x"), 100);
    assertNear(percent("x"), PERCENT);

    Path saved =
        Files.write(
            folder.resolve("saved.csv"), SheetFiles.bytes(SheetFiles.read(sheet, new Warnings())));
    assertThat(Files.readString(saved))
        .contains("version 2", "100 mL, 5 to 50, 2 to 25", "x4,standard,4,");
    for (Path again : List.of(saved, output.resolve("results-sheet.csv"))) {
      assertNear(calibrate("samples=" + again).number("Recovery %", "check", "x"), 100);
      assertNear(percent("x"), PERCENT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"95,0.8 | ,", ", | 95,0.8"})
  void inAChainOfMethods(String standards, String tablet) throws IOException {
    sheet(standards, standards, tablet);
    run("Concentration Value", "analyte=y order=0 plateau=300-310").rows();
    Call.of("Direct Absorbance", "spectra=Remainder", "read=243").rows();
    assertThat(percent("x")).isCloseTo(PERCENT, withinPercentage(0.2));
  }

  @Test
  void aLaterSheetCorrectsResultsThatLackIt() throws IOException {
    sheet(NONE, NONE, NONE);
    String results = calibrate("").out();
    assertNear(percent(read(results, sheet(FACTORS, NONE, NONE)), "x"), PERCENT);
  }

  @Test
  void aSavedMethodNeedsNoColumns() throws IOException {
    Path method = folder.resolve("method.json");
    sheet(FACTORS, FACTORS, NONE);
    calibrate("save=" + method).rows();
    sheet(NONE, NONE, NONE);
    assertThat(run("Apply Saved Method", "method=" + method).err())
        .contains("known value was taken as it stands");
    assertNear(percent("x"), PERCENT);
  }

  @ParameterizedTest
  @CsvSource({
    "purity, 95",
    "purity, 0.95",
    "Potency (µg/mg), 950",
    "x purity, 95%",
    "% purity of x, 95",
    "potency x (mg/mg), 0.95"
  })
  void aPurityIsReadInItsUsualForms(String header, String cell) throws IOException {
    sheet(header, cell, "", "");
    assertNear(calibrate("").number("Known", "x20", "x"), 19);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "purity x (%) | 0.95 | | | percentage or a fraction", "purity x | 950 | | | is no purity",
            "potency x (IU/mg) | 95 | | | must be in %",
        "salt factor x | 80 | | | is no salt factor",
            "salt factor w | 0.8 | | | none of the components",
            "purity | 95 | 95 | | several components"
      })
  void aFactorThatLeavesDoubtIsRefused(
      String header, String standards, String check, String tablet, String message)
      throws IOException {
    sheet(header, standards, Objects.toString(check, ""), Objects.toString(tablet, ""));
    Call call = calibrate("");
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "purity x | 95 | 99 | in it already",
        "salt factor w | '' | 0.8 | none of the components",
        "salt factor | '' | 0.8 | several components"
      })
  void anUnknownThatLeavesDoubtHasNoAmount(
      String header, String standards, String tablet, String message) throws IOException {
    sheet(header, standards, "", tablet);
    assertThat(calibrate("").err()).contains("No amount per dosage unit", message);
    assertThat(percent("x")).isNaN();
  }

  @Test
  void aFactorInOnlySomeStandardsIsRefused() throws IOException {
    Path sheet = sheet(FACTORS, FACTORS, NONE);
    Files.writeString(
        sheet, Files.readString(sheet).replace("x8,standard,8,0,,,,95", "x8,standard,8,0,,,,"));
    assertThat(calibrate("").err()).contains("Standard x8 has no purity for x");
  }

  @Test
  void whatIsAddedIsCorrectedAsTheStandardsWere() throws IOException {
    // Of 3.8 µg/mL in the sample, 2 and 4 µg/mL as weighed make 3.8 + 1.52 and 3.8 + 3.04.
    Path table =
        Files.writeString(
            folder.resolve("added.csv"),
            "added,found,applied purity (%),applied salt factor\n"
                + "0,3.8,95,0.8\n"
                + "2,5.32,95,0.8\n"
                + "4,6.84,95,0.8\n");
    assertNear(
        Call.of("Standard Addition", "data=" + table).number("Value", "Mean recovery %"), 100);
  }

  @Test
  void aTableOfResultsIsCorrected() {
    Call call = Call.of("Dose Uniformity", "data=" + SharedData.path("verdicts/salt.csv"));
    assertNear(call.number("Mean %", "A"), 101 * 0.7211 * 0.994);
    assertThat(call.err()).doesNotContain("not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "content (mg),purity,salt factor | 6.25,95,0.8 | claim=5 | 95",
            "value,applied salt factor | 99,0.8 | test=content | 99",
        "potency (%) | 99 | test=content | 99",
            "found (µg/mL),dilution,label claim (mg) | 8,50 mL; 2 to 25,5 | test=content | 100"
      })
  void soAreOtherTables(String headers, String row, String option, double mean) throws IOException {
    StringBuilder text = new StringBuilder("sample," + headers + "\n");
    IntStream.range(0, 10).forEach(unit -> text.append("tablet " + unit + "," + row + "\n"));
    Call call =
        Call.of(
            "Dose Uniformity",
            "data=" + Files.writeString(folder.resolve("units.csv"), text),
            option);
    assertThat(call.rows()).hasSize(1);
    assertNear(call.number("Mean %"), mean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dilution", "dilution,notes", "dilution,batch"})
  void aDilutionThatItsCommasHaveCutUpIsRefused(String headers) {
    assertThatThrownBy(
            () ->
                SheetFiles.fromGrid(
                    CellGrid.parse(
                        "sheet",
                        "sample,role,x,"
                            + headers
                            + "\ns,standard,1,\nt,unknown,,100 mL, 5 to 50\n"),
                    new Warnings()))
        .hasMessageContaining("in quotes");
  }

  @Test
  void aNameThatEndsLikeAUnitSurvivesSaving() {
    String text =
        "sample,role,Esomeprazole Mg (µg/mL),salt factor Esomeprazole Mg\ns,standard,10,0.9\n";
    SampleSheet typed = SheetFiles.fromGrid(CellGrid.parse("sheet", text), new Warnings());
    SampleSheet saved =
        SheetFiles.fromGrid(
            CellGrid.parse("saved", new String(SheetFiles.bytes(typed), StandardCharsets.UTF_8)),
            new Warnings());
    Sample standard =
        CorrectedRows.ofStandards(saved.components(), saved.samples(), new Warnings()).get(0);
    assertThat(standard.known(saved.components().get(0))).hasValue(9);
  }
}
