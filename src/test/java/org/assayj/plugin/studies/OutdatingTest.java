package org.assayj.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.plates.ByHand;
import org.assayj.report.Table;
import org.assayj.runs.journal.Entry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The journal, and what becomes of a run when its sheet or plate changes, or it is withdrawn. */
class OutdatingTest {
  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Session.restart();
    lab = new Lab(folder);
  }

  private void calibrate() throws IOException {
    lab.run("Import Spectra", lab.scans("monday", 1) + " title=Monday");
    lab.run("Ratio Difference", "analyte=x wavelengths=243,273 as=UV");
  }

  private String state(String name) {
    Table table = lab.table("Show Study", "");
    return table.cell(Lab.column(table, "Name").indexOf(name), "State").toString();
  }

  @Test
  void anEditOutdatesARunAndAllThatRestsOnItUntilItIsUndone() throws IOException {
    calibrate();
    assertThat(Lab.column(lab.table("Validate Method", "data=UV as=V"), "Verdict"))
        .contains("pass");
    Lab.type("x4", "x (µg/mL)", "4.4");
    lab.nextDay();
    assertThat(List.of(state("UV"), state("V"))).containsOnly("outdated");
    assertThat(lab.report("")).contains("is outdated", "has been edited since (x4)");
    Run later = lab.run("Validate Method", "data=UV as=W");
    assertThat(Lab.column(later.mainTable(), "Verdict")).contains("caution").doesNotContain("pass");
    assertThat(later.warnings().list()).anyMatch(warning -> warning.contains("\"UV\" is outdated"));

    Lab.type("x4", "x (µg/mL)", "4.0");
    assertThat(List.of(state("UV"), state("V"))).containsOnly("current");
    assertThat(Lab.deeds(Entry.Action.EDIT))
        .map(deed -> deed.subject + " | " + deed.before + " | " + deed.after)
        .containsExactly(
            "Monday: x4 | x (µg/mL): 4 | x (µg/mL): 4.4",
            "Monday: x4 | x (µg/mL): 4.4 | x (µg/mL): 4.0");
    lab.run("Save Study", "");
    assertThat(lab.run("Verify Study", "").hasFailedCheck()).isFalse();
  }

  @Test
  void tomorrowsScansOutdateNothing() throws IOException {
    calibrate();
    Files.writeString(folder.resolve("more.csv"), "nm,late\n200,1\n400,2\n");
    lab.run("Import Spectra", "spectra=[~more.csv] add");
    Lab.type("late", "day", "2");
    assertThat(state("UV")).isEqualTo("current");
    Lab.type("monday-1", "day", "1");
    assertThat(state("UV")).isEqualTo("outdated");
  }

  @Test
  void aCorrectionOutdatesTheAmountsOfItsPlateAlsoOnAnotherDay() throws IOException {
    Path picture = lab.plate();
    lab.run(
        "Quantify Plate", "image=[~raw/plate.png] samples=[~raw/lanes.csv] as=HPTLC " + Lab.LAYOUT);
    lab.nextDay();
    ByHand.setLimits(
        lab.run("Analyze Plate", "image=[~raw/plate.png] " + Lab.LAYOUT), picture, 3, 119, 133);
    assertThat(state("HPTLC")).isEqualTo("outdated");
    assertThat(Lab.deeds(Entry.Action.CORRECTION))
        .singleElement()
        .returns("limits=automatic", deed -> deed.before)
        .returns("limits=[3:119-133]", deed -> deed.after);
  }

  @Test
  void theSheetOfTheNextPlateLeavesTheLastOneAlone() throws IOException {
    lab.plate();
    lab.run("Edit Sample Sheet", "spectra=none samples=[~raw/lanes.csv]");
    lab.run("Quantify Plate", "image=[~raw/plate.png] as=First " + Lab.LAYOUT);
    Files.write(
        folder.resolve("raw/next.png"),
        Arrays.copyOf(
            Files.readAllBytes(folder.resolve("raw/plate.png")),
            (int) Files.size(folder.resolve("raw/plate.png")) + 1));
    lab.run("Quantify Plate", "image=[~raw/next.png] as=Next " + Lab.LAYOUT);
    Lab.type("s1", "x (ng)", "1.1");
    assertThat(List.of(state("First"), state("Next"))).containsExactly("current", "outdated");
  }

  @Test
  void aWithdrawnRunIsOfferedNoMoreAndIsNamedInEveryReport() throws IOException {
    calibrate();
    lab.run("Ratio Difference", "analyte=x wavelengths=245,273 as=Second output=[~out]");
    lab.run("Validate Method", "data=Second as=V");
    assertThatThrownBy(() -> lab.run("Withdraw Run", "run=Second")).hasMessageContaining("reason");
    lab.run("Withdraw Run", "run=Second reason=[wrong cell]");
    lab.nextDay();
    assertThat(List.of(state("UV"), state("Second"), state("V")))
        .containsExactly("current", "withdrawn", "outdated");
    assertThatThrownBy(() -> lab.run("Validate Method", "data=Second"))
        .hasMessageContaining("there is no run");
    assertThat(Lab.column(lab.table("Validate Method", "data=[~out]"), "Verdict"))
        .doesNotContain("pass");
    assertThat(lab.report("runs=UV"))
        .contains("was withdrawn (wrong cell), and is not in this report");
    assertThat(lab.report("runs=V")).contains("was withdrawn (wrong cell).");
    assertThat(Lab.deeds(Entry.Action.WITHDRAWAL))
        .singleElement()
        .returns("wrong cell", deed -> deed.reason);
  }

  @Test
  void aRenamedRunIsFoundAndReportedOnceByItsNewTitle() throws IOException {
    calibrate();
    lab.run("Validate Method", "data=UV as=V");
    assertThatThrownBy(() -> lab.run("Rename Run", "run=UV title=v"))
        .hasMessageContaining("already");
    lab.run("Rename Run", "run=UV title=[Day 1]");
    lab.nextDay();
    lab.run("Validate Method", "data=[Day 1] as=W");
    String page = lab.report("");
    assertThat(page).contains("It rests on 1. Day 1").doesNotContain("id='run4'");
    assertThat(page.substring(page.indexOf("<pre>")))
        .containsSubsequence("data=UV", "Rename Run", "data=[Day 1]");
    lab.run("Save Study", "");
    assertThat(lab.run("Verify Study", "").hasFailedCheck()).isFalse();
  }

  @Test
  void anExclusionIsNotedOnceWithItsReasonWhetherTypedOrReadAndTheReportCanPrintIt()
      throws IOException {
    String options = lab.scans("monday", 1) + " wavelengths=243,273";
    Path sheet = folder.resolve("raw/monday/samples.csv");
    Files.writeString(sheet, Files.readString(sheet).replace("y4,standard", "y4,excluded"));
    lab.run("Ratio Difference", options);
    calibrate();
    Lab.type("x6", "reason", "air <b>bubble");
    Lab.type("x6", "role", "excluded");
    lab.run("Ratio Difference", "wavelengths=243,273");
    assertThat(Lab.deeds(Entry.Action.EXCLUSION))
        .map(deed -> deed.subject.replaceFirst(".*: ", "") + " | " + deed.reason)
        .containsExactly("y4 | none given", "x6 | air <b>bubble");
    Entry first = Session.current().content.journal.entries().get(0);
    assertThat(first.user).isEqualTo(System.getProperty("user.name"));
    assertThat(lab.report("")).doesNotContain(first.time);
    String last = Session.current().content.journal.lastHash();
    assertThat(lab.report("journal"))
        .contains(first.time, "role: standard", "air &lt;b&gt;bubble", last);
  }
}
