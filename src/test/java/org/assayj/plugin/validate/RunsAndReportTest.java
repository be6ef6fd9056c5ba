package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Version;
import org.assayj.io.cells.CellGrid;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From earlier runs, output folders and spectra to validation and the report. */
class RunsAndReportTest {
  private static final String SETTINGS = "analyte=paracetamol wavelengths=243,273";

  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Call.startAfresh();
  }

  private static Call ok(String... arguments) {
    Call call = Call.of(arguments);
    assertThat(call.exit()).as(call.err()).isZero();
    return call;
  }

  private static Call assay(String... more) {
    return ok(
        Stream.of(new String[] {"Ratio Difference"}, SETTINGS.split(" ", -1), more)
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  private String report(String... options) throws IOException {
    ok(
        Stream.concat(
                Stream.of("Save Assay Report", "save=" + folder.resolve("report")),
                Stream.of(options))
            .toArray(String[]::new));
    return Files.readString(folder.resolve("report.html"));
  }

  /** AssertJ's containsSubsequence takes seconds on a whole page. */
  private static void assertInOrder(String page, String... parts) {
    int at = 0;
    for (String part : parts) {
      at = page.indexOf(part, at);
      assertThat(at).as(part).isNotNegative();
    }
  }

  private String[] files() {
    ok("Open AssayJ Example", "output=" + folder.resolve("in"));
    Call.startAfresh();
    return new String[] {
      "spectra=" + folder.resolve("in/simulated-spectra.csv"),
      "samples=" + folder.resolve("in/simulated-samples.csv")
    };
  }

  @Test
  void everyMethodGivesTheAmountPerTablet() {
    ok("Open AssayJ Example");
    // Simulated at 99.4 % of 500 mg.
    assertThat(assay("table=Assay").number("Amount", "tablet 1")).isCloseTo(497, within(1.5));
    Call summary = assay("table=Assay summary");
    assertThat(summary.number("N", "tablet")).isEqualTo(3);
    assertThat(summary.number("% of label claim", "tablet"))
        .isCloseTo((99.4 + 100.6 + 98.9) / 3, within(0.3));
    assertThat(summary.text("Flags", "aged tablet")).contains("unexplained");
  }

  @Test
  void aRunAFolderSpectraAndASavedMethodValidateAlike() {
    String[] in = files();
    Path saved = folder.resolve("method.json");
    assay(in[0], in[1], "output=" + folder.resolve("out"), "save=" + saved);
    Call ofRun = ok("Validate Method");
    assertThat(ofRun.err())
        .contains("earlier run \"Ratio Difference: paracetamol in simulated-spectra.csv\"");
    assertThat(ofRun.text("Verdict", "Mean change % with divisor")).isEqualTo("pass");
    for (Call other :
        List.of(
            ok("Validate Method", "data=" + folder.resolve("out")),
            ok("Validate Method", "data=" + folder.resolve("out/results.csv"), in[1]),
            ok("Validate Method", in[0], in[1], "method=Ratio Difference", "settings=" + SETTINGS),
            ok("Validate Method", in[0], in[1], "method=" + saved))) {
      for (String figure : List.of("r", "LOD", "Accuracy", "Repeatability", "SEP")) {
        assertThat(other.number("Value", figure))
            .as(figure)
            .isCloseTo(ofRun.number("Value", figure), withinPercentage(1e-6));
      }
    }
    assertThat(
            ok("Validate Method", "data=" + folder.resolve("out"))
                .number("N", "Specificity", "RSD %"))
        .isEqualTo(9);
  }

  @Test
  void robustnessIsTheChangeThatTheOtherSettingGives() {
    ok("Open AssayJ Example");
    Call before = assay("as=UV");
    Call after = ok("Ratio Difference", "analyte=paracetamol", "wavelengths=245,273");
    double largest =
        IntStream.rangeClosed(1, 9)
            .mapToObj(n -> "mixture " + n)
            .mapToDouble(
                name ->
                    Math.abs(
                        100 * after.number("Found", name) / before.number("Found", name) - 100))
            .max()
            .orElseThrow();
    assertThat(
            ok("Validate Method", "data=UV", "shift=2", "table=Robustness")
                .number("Largest change %", "wavelengths=245,273"))
        .isPositive()
        .isCloseTo(largest, within(1e-9));
    assertThat(Call.of("Validate Method", "data=Ratio Difference").err())
        .contains("more than once", "UV");
  }

  @Test
  void theReportHasItsConclusionFirstAndTheMacroFromTheStart() throws IOException {
    ok("Open AssayJ Example");
    assay();
    ok("Validate Method");
    String page = report();
    assertInOrder(
        page,
        "<h2>Conclusion",
        "aged tablet",
        "<h2>1. Ratio Difference",
        "<h2>2. Validate Method",
        "<svg",
        "rsd = 2",
        "<pre>run(&#34;Open AssayJ Example",
        "Ratio Difference",
        "data=[Ratio Difference: paracetamol",
        "Save Assay Report");
    assertThat(page).contains(Version.current()).doesNotContain("NaN", "src='http");
    assertThat(CellGrid.read(folder.resolve("report.xlsx")).get(0).rows().toString())
        .contains("aged tablet");
    assay("interferents=caffeine");
    assertThat(report()).contains("has been run again");
  }

  @Test
  void theReportGivesChecksumsOnlyOfWhatWasRead() throws Exception {
    String[] in = files();
    Path sheet = folder.resolve("in/simulated-samples.csv");
    String sum =
        java.util.HexFormat.of()
            .formatHex(
                java.security.MessageDigest.getInstance("SHA-256")
                    .digest(Files.readAllBytes(sheet)));
    assertThat(report(in[0], in[1], "method=Ratio Difference", "settings=" + SETTINGS))
        .contains(sum, "Robustness");
    assay(in[0], in[1], "output=" + folder.resolve("out"));
    assertThat(report("data=" + folder.resolve("out")))
        .contains(sum, "image/svg+xml", "Assay against the specification", "aged tablet");
    Files.writeString(sheet, "changed");
    assertThat(report()).contains(sum, "changed or removed since it was read");
  }

  @Test
  void theSheetsAdditionsAndUnitsReachTheirTests() throws IOException {
    String[] in = files();
    // Mixtures 1, 4 and 7 hold 8, 12 and 16 µg/mL of paracetamol.
    Path sheet =
        Files.writeString(
            folder.resolve("added.csv"),
            "sample,added paracetamol (µg/mL)\nmixture 1,0\nmixture 4,4\nmixture 7,8\n");
    assay(in[0], in[1], "as=UV");
    Call addition = ok("Standard Addition", "data=UV", "samples=" + sheet);
    assertThat(addition.number("Value", "Extrapolated content")).isCloseTo(8, within(0.1));
    assertThat(addition.number("Value", "Mean recovery %")).isCloseTo(100, within(1.0));
    Path units =
        Files.writeString(
            folder.resolve("units.csv"),
            "sample,found (µg/mL),dilution,label claim (mg)\n"
                + IntStream.range(0, 10)
                    .mapToObj(n -> "tablet " + n + "," + (n < 5 ? 9.8 : 10.2) + ",5000,50\n")
                    .collect(joining()));
    assertThat(ok("Dose Uniformity", "data=" + units).number("AV"))
        .isCloseTo(2.4 * 2 * Math.sqrt(10 / 9.0), within(1e-9));
  }

  @Test
  void otherCommandsTablesAndPictogramsGoIntoTheReport() throws IOException {
    ok("AGREE Score", "procedure=all examples");
    ok("AGREE Score", "procedure=example HPLC");
    assertInOrder(
        report(),
        "1. AGREE Score: all examples",
        "<table",
        "<svg",
        "2. AGREE Score: example HPLC",
        "<svg",
        "<h2>Record");
  }

  @Test
  void aWeighedPortionInTheSheetIsScaledToTheTablet() throws IOException {
    String[] in = files();
    Path sheet =
        Files.writeString(
            folder.resolve("weighed.csv"),
            "sample,role,paracetamol (µg/mL),caffeine (µg/mL),dilution,label claim paracetamol"
                + " (mg),weight (mg),Average weight (mg)\n"
                + "PAR 4,standard,4,0,,,,\n"
                + "PAR 12,standard,12,0,,,,\n"
                + "PAR 20,standard,20,0,,,,\n"
                + "CAF 3,standard,0,3,,,,\n"
                + "CAF 9,standard,0,9,,,,\n"
                + "tablet 1,unknown,,,8000,500,130,650\n");
    // A fifth of a tablet of 497 mg, in a fifth of the volume.
    assertThat(assay(in[0], "samples=" + sheet, "table=Assay").number("Amount", "tablet 1"))
        .isCloseTo(497, within(1.5));
  }

  @Test
  void namesStayText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("found.csv"),
            "sample,component,known,found,flags\n"
                + "<b>x</b>,<i>,1,1,outlier\n"
                + "=1+1,<i>,2,2.01,\n"
                + "c,<i>,3,3,\n");
    assertThat(ok("Validate Method", "data=" + file, "table=Recoveries").out()).contains("'=1+1");
    assertThat(report("title=<script>"))
        .contains("&lt;b&gt;x&lt;/b&gt;", "=1+1")
        .doesNotContain("<b>x", "<i>", "<script>");
    assertThat(Call.of("Save Assay Report", "runs=none", "save=" + folder.resolve("x")).err())
        .contains("no run \"none\"", "Validate Method: found");
  }

  @Test
  void theStandardsOfOtherComponentsAreNoPartOfTheLackOfFit() {
    ok("Open AssayJ Example");
    ok("Classical Least Squares");
    Call call = ok("Validate Method", "analyte=caffeine");
    // Five standards hold caffeine, and a parabola takes three degrees of freedom.
    assertThat(call.text("Note", "Lack of fit F")).contains("Mandel", "df 1 and 2");
  }

  @Test
  void twoRunsAreOfferedForComparisonAndGoByTheirCommands() {
    ok("Open AssayJ Example");
    assay();
    ok("Classical Least Squares");
    String first = Session.current().runs.offered().get(0).title;
    Call call =
        ok(
            "Compare Results",
            "data=Ratio Difference",
            "against=Classical Least Squares",
            "reference=" + first);
    assertThat(call.text("Group", "Pooled t")).isEqualTo("Classical Least Squares");
    assertThat(call.text("Reference", "Pooled t")).isEqualTo("Ratio Difference");
    assertThat(new CompareResultsCommand().offered("data")).startsWith(first);
    assertThat(new CompareResultsCommand().offered("against").get(0))
        .startsWith("Classical Least Squares");
  }
}
