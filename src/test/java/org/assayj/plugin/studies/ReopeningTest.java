package org.assayj.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assayj.Lists;
import org.assayj.io.Csv;
import org.assayj.plugin.Launch;
import org.assayj.plugin.Main;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.plates.ByHand;
import org.assayj.plugin.spectra.SpectraOpener;
import org.assayj.report.Table;
import org.assayj.resolve.Mixtures;
import org.assayj.runs.RunRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study that is saved and opened again gives what it gave. */
@Tag("slow")
class ReopeningTest {
  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Session.restart();
    lab = new Lab(folder);
  }

  private List<String> outcomes() {
    Table table = lab.table("Verify Study", "study=[~study.assayj]");
    return Lists.of(
        table.rows().size(),
        row ->
            table.cell(row, "Outcome").toString().matches("agrees|hash only")
                ? ""
                : table.rows().get(row).toString());
  }

  @Test
  void twoDaysGiveTheSameReportInANewProcessWithoutTheirInputs() throws Exception {
    lab.twoDays();
    String before = lab.report("full");
    assertThat(before)
        .contains("monday-1", "tuesday-1", "air bubble", "3:119-133", "<polyline", "image/png");
    lab.run("Save Study", "");
    lab.deleteRaw();
    Files.delete(folder.resolve("report.html"));

    Launch launch =
        Launch.java(
            folder,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "study",
            "study.assayj",
            "Save Assay Report",
            "save=" + folder.resolve("report.html"),
            "full");
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(lab.page()).isEqualTo(before);
    assertThat(folder.toFile().list())
        .as("no scratch or recovery folder is left")
        .noneMatch(name -> name.matches("\\.?assayj.*|.*\\.part"));
    assertThat(outcomes()).hasSizeGreaterThan(10).containsOnly("");
  }

  @Test
  void aReopenedRunIsValidatedAsBeforeWithItsRobustnessAndItsRepeatedScans() throws IOException {
    lab.run("Import Spectra", lab.scans("monday", 1));
    lab.run("Ratio Difference", "analyte=x wavelengths=243,273 as=A");
    Files.writeString(
        folder.resolve("raw/copy.csv"),
        Files.readString(folder.resolve("raw/monday/spectra.csv")) + "\n");
    lab.run(
        "Ratio Difference",
        "spectra=[~raw/copy.csv] samples=[~raw/monday/samples.csv] analyte=x wavelengths=245,273"
            + " as=B");
    Run before = lab.run("Validate Method", "data=A;B");
    assertThat(before.warnings().list()).anyMatch(warning -> warning.contains("same scans"));
    assertThat(before.finished().tables.stream().map(Csv::format))
        .anyMatch(csv -> csv.contains("wavelengths=242,273"));
    lab.deleteRaw();
    lab.nextDay();
    Run after = lab.run("Validate Method", "data=A;B");
    assertThat(Lists.map(after.finished().tables, Table::rows))
        .isEqualTo(Lists.map(before.finished().tables, Table::rows));
    assertThat(after.warnings().list()).isEqualTo(before.warnings().list());
  }

  @Test
  void aMethodGoesOnFromSpectraThatWereRecoveredYesterday() {
    lab.run("Open AssayJ Example", "example=chlorphenoxamine");
    lab.run("Ratio Subtraction", "plateau=280-290 extended=caffeine analyte=chlorphenoxamine");
    String next = "spectra=[" + Session.current().sets().get(1).title() + "] read=222";
    Table before = lab.table("Direct Absorbance", next);
    lab.nextDay();
    assertThat(lab.table("Direct Absorbance", next).rows()).isEqualTo(before.rows());
    lab.run("Save Study", "");
    assertThat(outcomes()).containsOnly("");
  }

  @Test
  void everyWayOfNamingDataIsRepeated() throws IOException {
    String monday = lab.scans("monday", 1);
    lab.run("Import Spectra", "spectra=[~raw/monday]");
    lab.run("Edit Sample Sheet", "samples=[~raw/monday/samples.csv]");
    Files.writeString(
        folder.resolve("raw/more.csv"),
        Files.readString(folder.resolve("raw/monday/spectra.csv"))
            .replace("monday", "more")
            .replaceAll(",([xy]\\d)", ",new$1"));
    lab.run("Import Spectra", "spectra=[~raw/more.csv] add");
    lab.run("Process Spectra", "operation=smooth");
    lab.run("Classical Least Squares", "range=220-300 save=[~raw/method.json] output=[~raw/out]");
    lab.run("Apply Saved Method", monday + " method=[~raw/method.json]");
    lab.run("Validate Method", "data=[~raw/out]");
    lab.run("Validate Method", monday + " method=[~raw/method.json]");
    lab.run("Tabulate Results", "");
    lab.run("Export Spectra", "save=[~raw/exported.csv]");
    lab.plate();
    lab.run("Analyze Plate", "image=[~raw] " + Lab.LAYOUT);
    lab.run("GAPI Score", "procedure=[example UV] save=[~raw/procedure.csv]");
    lab.run("BAGI Score", "procedure=[~raw/procedure.csv;example HPLC]");
    lab.deleteRaw();
    assertThat(lab.run("Save Study", "save=[~study]").warnings().list()).isEmpty();
    assertThat(outcomes()).hasSizeGreaterThan(15).containsOnly("");
    assertThat(folder.resolve("raw")).as("a repeat writes nothing").doesNotExist();
  }

  @Test
  void dataFromWindowsAndScriptsAreKeptAndSaidToBe() throws IOException {
    ResultsTable units = new ResultsTable();
    for (int n = 0; n < 10; n++) {
      units.setValue("value", n, 98 + n / 3.0);
    }
    Analyzer.setResultsTable(units);
    lab.run("Dose Uniformity", "data=Results");
    Analyzer.setResultsTable(null);
    Held spectra = new Held("spectra", Mixtures.binary(2, 1).standards(4, 8).spectra(), List.of());
    Held.during(
        List.of(spectra), () -> lab.run("Import Spectra", "spectra=[" + spectra.title + "]"));
    ImagePlus image = new ImagePlus(lab.plate().toString());
    try {
      WindowManager.setTempCurrentImage(image);
      lab.run("Analyze Plate", Lab.LAYOUT + " as=Opened");
      image.getProcessor().flipHorizontal();
      image.setTitle("flipped");
      image.changes = true;
      lab.run("Analyze Plate", Lab.LAYOUT + " as=Flipped");
    } finally {
      WindowManager.setTempCurrentImage(null);
    }
    lab.deleteRaw();
    assertThat(lab.run("Save Study", "save=[~study]").summary())
        .anyMatch(
            line ->
                line.contains("no raw file of \"Results\", \"spectra\"")
                    && line.contains("flipped")
                    && !line.contains("plate.png"));
    assertThat(outcomes()).hasSize(7).containsOnly("");
  }

  @Test
  void aPlateComesBackWithItsCorrectionsAndUnderItsOwnName() throws IOException {
    Path picture = lab.plate();
    ByHand.setLimits(
        lab.run("Analyze Plate", "image=[~raw/plate.png] " + Lab.LAYOUT), picture, 3, 119, 133);
    lab.deleteRaw();
    lab.nextDay();
    RunRecord saved = Session.current().runs.offered().get(0);
    Map<String, String> options = Reopening.options(saved, Session.current());
    assertThat(options).containsEntry("limits", "3:119-133");
    assertThat(Path.of(options.get("image"))).isRegularFile().hasFileName("plate.png");
    assertThat(Reopening.plate(saved, Session.current()).finished()).isSameAs(saved);
    assertThat(Session.current().hasUnsavedWork()).as("looking changes nothing").isFalse();

    RunRecord again =
        lab.run("Analyze Plate", OptionText.format(options) + " threshold=4").finished();
    assertThat(again.inputs).isEqualTo(saved.inputs);
    assertThat(again.options).containsEntry("image", picture.toString());
    lab.run("Save Study", "");
    assertThat(outcomes()).containsOnly("");
  }

  @Test
  void aFileThatIsSavedOverIsKeptAsItWasReadAndTheReportGoesOnWarning() throws IOException {
    lab.run("Ratio Difference", lab.scans("monday", 1) + " wavelengths=243,273");
    Files.writeString(folder.resolve("raw/monday/samples.csv"), "sample,x\n");
    lab.nextDay();
    lab.deleteRaw();
    lab.nextDay();
    assertThat(lab.report(""))
        .contains("samples.csv has been changed")
        .doesNotContain("spectra.csv has been changed");
    assertThat(outcomes()).containsOnly("");
  }

  @Test
  void aDroppedStudyIsOpened() {
    lab.run("Open AssayJ Example", "");
    lab.run("Save Study", "save=[~study]");
    Session.restart();
    String file = folder.resolve("study.assayj").toString();
    assertThat(new SpectraOpener().supportsOpen(file)).isTrue();
    new SpectraOpener().open(file);
    assertThat(Session.current().find("Simulated tablets")).isPresent();
  }

  @Test
  void aClosedWindowLosesNoTyping() throws IOException {
    lab.run("Import Spectra", lab.scans("monday", 1));
    Lab.type("x4", "x (µg/mL)", "=4,0 ?");
    List<List<String>> typed = Session.current().sets().get(0).rows();
    Session.current().close(Session.current().sets().get(0));
    lab.nextDay();
    assertThat(Session.current().sets()).isEmpty();
    assertThat(Session.current().closedSets().get(0).rows()).isEqualTo(typed);
  }

  @Test
  void neitherOpeningNorSavingDestroysOtherWork() throws IOException {
    lab.run("Open AssayJ Example", "");
    lab.run("Save Study", "save=[~study.assayj]");
    byte[] first = Files.readAllBytes(folder.resolve("study.assayj"));
    Session.restart();
    lab.run("AGREE Score", "procedure=[example UV]");
    assertThatThrownBy(() -> lab.run("Open Study", "study=[~study.assayj]"))
        .hasMessageContaining("not saved");
    assertThat(lab.run("Save Study", "save=[~study.assayj]").warnings().list())
        .singleElement()
        .asString()
        .contains("study-earlier.assayj");
    assertThat(folder.resolve("study-earlier.assayj")).hasBinaryContent(first);
    lab.run("BAGI Score", "procedure=[example UV]");
    assertThat(lab.run("Save Study", "").warnings().list()).isEmpty();
  }
}
