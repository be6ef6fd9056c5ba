package org.assayj.plugin.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.assayj.plugin.Call;
import org.assayj.runs.Findings;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reviewer reads in a report, above all on the page that is signed. */
class ReportTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Call.startAfresh();
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"));
  }

  /** The words of a part of the page, with a bar between cells and between paragraphs. */
  private static String words(String html) {
    return html.replaceAll("(?s)<svg.*?</svg>", "").replaceAll("(\\s*<[^>]*>\\s*)+", "|");
  }

  private String page(String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(0, List.of("Save Assay Report", "save=" + folder.resolve("report.html")));
    assertThat(Call.of(all.toArray(String[]::new)).exit()).isZero();
    return Files.readString(folder.resolve("report.html"));
  }

  private String firstPage(String... options) throws IOException {
    String page = page(options);
    return words(page.substring(page.indexOf("<body>"), page.indexOf("</section>")));
  }

  private String firstPageAfter(String label, String rows) throws IOException {
    assertThat(Call.of(label, "data=" + file("table.csv", rows)).exit()).isZero();
    return firstPage();
  }

  /** A drug with an absorbance of 0.05 per µg/mL; its tablets hold this share of 100 mg. */
  private void assay(double share, String moreRows, String... options) throws IOException {
    double[] amounts = {4, 8, 12, 16, 20, 10 * share, 10.02 * share, 9.98 * share, 11};
    StringBuilder spectra =
        new StringBuilder("nm,s1,s2,s3,s4,s5,t 1,t 2,t 3" + (moreRows.isEmpty() ? "" : ",other"));
    Random noise = new Random(18);
    for (int nm = 220; nm <= 300; nm++) {
      spectra.append(" / ").append(nm);
      for (int n = 0; n < amounts.length - (moreRows.isEmpty() ? 1 : 0); n++) {
        spectra
            .append(',')
            .append(
                0.05 * amounts[n] * Math.exp(-Math.pow((nm - 260) / 20.0, 2))
                    + 2e-4 * noise.nextGaussian());
      }
    }
    StringBuilder sheet =
        new StringBuilder(
            "sample,role,drug (µg/mL),dilution,label claim drug (mg),batch,analyst,date");
    for (int n = 1; n <= 5; n++) {
      sheet.append(" / s" + n + ",standard," + 4 * n + ",,,,analyst A,2026-03-02");
    }
    for (int n = 1; n <= 3; n++) {
      sheet.append(" / t " + n + ",unknown,,10000,100,B17,analyst A,2026-03-02");
    }
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(
        0,
        List.of(
            "Direct Absorbance",
            "read=260",
            "spectra=" + file("spectra.csv", spectra.toString()),
            "samples=" + file("sheet.csv", sheet + moreRows)));
    Call call = Call.of(all.toArray(String[]::new));
    assertThat(call.exit()).as(call.err()).isZero();
  }

  @Test
  void aFailureComesWithItsValueAndLimit() throws IOException {
    assertThat(firstPageAfter("Validate Method", "recovery / 94 / 95 / 96"))
        .contains("|Tests|fail|", "Mean recovery % = 95 (limit 98 to 102)", "|1. Validate Method|");
  }

  @Test
  void flagsAreExplained() throws IOException {
    assertThat(
            firstPageAfter("Validate Method", "known,found,flags / 1,1,saturated / 2,2.01, / 3,3,"))
        .contains("saturated (the detector was at its limit)");
  }

  @Test
  void aBatchAtSeventyPercentFailsAndWithoutLimitsIsNotJudged() throws IOException {
    assay(0.7, "", "specification=95-105");
    assertThat(firstPage()).contains("|Assay|fail|", "|70|95 to 105|fail|");
    Call.startAfresh();
    assay(0.7, "");
    assertThat(firstPage())
        .contains("|Assay|not assessed|The assay was not judged: no specification was given.")
        .doesNotContain("|pass|");
  }

  @Test
  void thePageSaysWhatWasMeasuredByWhomAndHasLinesToSign() throws IOException {
    assay(1, "", "specification=95.0-105.0");
    assertThat(firstPage("product=Tablets <100 mg>"))
        .contains(
            "|Product|Tablets &lt;100 mg&gt;|Batch|B17|Analyst|analyst A|Instrument|not"
                + " given|Date|2026-03-02|",
            "|Assay|pass|The result meets its specification.|",
            "|Analysed by|Reviewed by|Approved by|");
    assertThat(firstPage("batch=B18")).contains("|Batch|B18 (in the data: B17)|");
  }

  @Test
  void anUnknownThatNoBatchCoversWithholdsThePass() throws IOException {
    assay(1, " / other,unknown,,,,,,", "specification=95-105");
    assertThat(firstPage()).contains("|Assay|not assessed|", "Not judged: other.");
  }

  @Test
  void aDrugThatNoRunAssaysWithholdsThePass() throws IOException {
    Call.of("Open AssayJ Example");
    Call.of(
        "Ratio Difference", "analyte=paracetamol", "wavelengths=243,273", "specification=90-110");
    assertThat(firstPage()).containsPattern("Not judged: caffeine").doesNotContain("|Assay|pass|");
    assertThat(words(page())).contains("Amount in mg · Found in µg/mL");
  }

  @Test
  void aChangedFileWithholdsThePass() throws IOException {
    assay(1, "", "specification=95-105");
    file("sheet.csv", "sample / s1");
    assertThat(firstPage()).contains("|Assay|caution|", "has been changed or removed");
  }

  @Test
  void onlyTheDecidingTestReachesTheFirstPage() throws IOException {
    String first =
        firstPageAfter(
            "Compare Results",
            "UV %,HPTLC % / 100.31,100.0 / 100.29,100.01 / 100.30,99.98 / 100.32,100.02");
    assertThat(first).contains("|Tests|pass|", "|Equivalence ± 2|pass|").doesNotContain("|fail|");
    String page = page();
    assertThat(words(page.substring(page.indexOf("class='appendix'"))))
        .containsPattern("\\|Pooled t\\|[^a-z]*(e-\\d+\\|)?fail\\|");
    assertThat(page).doesNotContain("verdict fail");
  }

  @Test
  void nothingIsPrintedTwiceAndSingleSamplesStandInTheAppendix() throws IOException {
    assay(1, "", "specification=95-105");
    Call.of("Validate Method");
    String page = page();
    String text = words(page.substring(page.indexOf("<body>"), page.indexOf(">Terms<")));
    for (String once : List.of("|LOD|", "|Residual SD|", "95 to 105")) {
      assertThat(Pattern.compile(Pattern.quote(once)).matcher(text).results()).as(once).hasSize(1);
    }
    assertThat(text.indexOf("|t 1|")).isGreaterThan(text.lastIndexOf("|Appendix|"));
    assertThat(page).contains(": calibration<").doesNotContain(": linearity<");
    assertThat(words(page))
        .contains("|Uncertainty|Half the width of one result")
        .doesNotContain("model = linear");
  }

  @Test
  void aFailureThatIsNotPickedIsNamed() throws IOException {
    assay(1, "", "specification=95-105", "as=UV");
    Call.of("Validate Method", "rsd=0.01", "as=strict");
    Call.of("Validate Method", "data=" + file("other.csv", "recovery / 94 / 95 / 96"), "as=other");
    assertThat(firstPage("runs=UV"))
        .containsPattern("strict\\S+ failed on data")
        .containsOnlyOnce("failed on data");
  }

  /** The result for one drug of a tablet that claims the drugs a and b. */
  private static Findings assayed(String drug, String batch) {
    Sample tablet =
        new Sample(
            "tablet",
            Role.UNKNOWN,
            Map.of(),
            Map.of("batch", batch, "label claim a (mg)", "5", "label claim b (mg)", "5"));
    return Findings.of(
        List.of(
            new Result(
                tablet,
                new Component(drug, "µg/mL"),
                "UV",
                OptionalDouble.of(1),
                OptionalDouble.empty(),
                Set.of())));
  }

  @Test
  void aClaimedDrugMustBeAssayedInEveryBatch() {
    Findings first = assayed("a", "L1");
    Findings second = assayed("b", "L1");
    assertThat(Findings.claimedButNotAssayed(List.of(first, second))).isEmpty();
    assertThat(Findings.claimedButNotAssayed(List.of(first, second, assayed("a", "L2"))))
        .containsExactly("b in L2");
    // A claim shows the drug even where the sheet has no column of standards for it.
    assertThat(Findings.claimedButNotAssayed(List.of(first))).containsExactly("b");
  }
}
