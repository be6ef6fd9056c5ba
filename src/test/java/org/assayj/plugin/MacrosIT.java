package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.example.Examples;
import org.assayj.io.SpectraExport;
import org.assayj.spectrum.Spectrum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The macros that ship, run without a display by the built jar. */
@Tag("slow")
class MacrosIT {
  @TempDir Path folder;

  private static String macro(String name) {
    return Paths.get("macros", name).toAbsolutePath().toString().replace('\\', '/');
  }

  private Launch run(String code) throws Exception {
    return Launch.assayj(
        folder, "macro", Files.writeString(folder.resolve("test.ijm"), code).toString());
  }

  /** The mean recoveries that the macros of the published cases print, by method and component. */
  private static Map<String, Double> recoveries(Launch launch) {
    assertThat(launch.exit()).as(launch.err()).isZero();
    Map<String, Double> recoveries = new LinkedHashMap<>();
    Pattern.compile("(?m)^(.*): ([\\d.]+) %")
        .matcher(launch.out())
        .results()
        .forEach(
            line ->
                recoveries.merge(
                    line.group(1),
                    Double.parseDouble(line.group(2)),
                    (a, b) -> Math.abs(a - 100) > Math.abs(b - 100) ? a : b));
    return recoveries;
  }

  /** An assay is usually accepted with a recovery of 98 to 102 %. */
  private static List<String> misses(Map<String, Double> recoveries) {
    return recoveries.keySet().stream()
        .filter(key -> Math.abs(recoveries.get(key) - 100) > 2)
        .toList();
  }

  @Test
  void theFirstAssayAndTheSavedMethodFindTheTabletsAndFlagTheAgedOne() throws Exception {
    Launch launch =
        run(
            "runMacro('"
                + macro("first-assay.ijm")
                + "'); runMacro('"
                + macro("saved-method.ijm")
                + "');");
    assertThat(launch.exit()).as(launch.err()).isZero();
    // The first tablet was simulated with 12.425 µg/mL.
    assertThat(launch.out())
        .contains("Simulated", "tablet 1: paracetamol 12.4", "Do not release aged tablet")
        .doesNotContain("Do not release tablet");
  }

  @Test
  void thePublishedCasesComeWithinTwoPercentExceptWhereTheManualSaysOtherwise() throws Exception {
    Map<String, Double> recoveries =
        recoveries(
            run(
                Stream.of("chlorpheniramine", "ipratropium", "chlorphenoxamine", "stability")
                    .map(name -> "runMacro('" + macro("case-" + name + ".ijm") + "');")
                    .collect(Collectors.joining())));
    assertThat(recoveries)
        .hasSizeGreaterThan(28)
        .containsKey("Unlimited Derivative Ratio, aceclofenac");
    assertThat(misses(recoveries))
        .containsExactly(
            "Induced Concentration Subtraction, ipratropium",
            "Concentration Value, 4-aminophenol",
            "Derivative Subtraction, paracetamol");
  }

  @Test
  void theFiveComponentCaseRunsOnThePublishedDesign() throws Exception {
    Map<String, Double> recoveries =
        recoveries(
            Launch.assayj(
                folder,
                "macro",
                macro("case-syrup.ijm"),
                SharedData.path("papers/five-component-design.csv").toString()));
    assertThat(recoveries).hasSize(15);
    assertThat(misses(recoveries))
        .containsExactly(
            "Mean Centering of Ratio Spectra, MP",
            "Mean Centering of Ratio Spectra, PP",
            "Inverse Least Squares, PS",
            "Inverse Least Squares, PP",
            "Inverse Least Squares, CH");
  }

  /** The simulated tablets as files, and a method that is calibrated on them. */
  private void writeExample() {
    Call.of("Open AssayJ Example", "output=" + folder).rows();
    Call.of("Ratio Difference", "wavelengths=243,273", "save=" + folder.resolve("method.json"))
        .rows();
    Call.startAfresh();
  }

  @Test
  void theBatchMacroAssaysAFolderOfScansWithASavedMethod() throws Exception {
    writeExample();
    Path scans = Files.createDirectory(folder.resolve("today's scans"));
    for (Spectrum scan : Examples.named("tablets").spectra()) {
      if (scan.name().contains("tablet")) {
        Files.write(
            scans.resolve(scan.name() + ".csv"),
            SpectraExport.bytes("scan.csv", List.of(scan), new Warnings()));
      }
    }
    Launch launch =
        Launch.assayj(folder, "macro", macro("saved-method.ijm"), "method.json;" + scans + ";out");
    assertThat(launch.out()).as(launch.err()).contains("Do not release aged tablet");
    assertThat(
            new Call(0, Files.readString(folder.resolve("out/results.csv")), "")
                .number("Found", "tablet 1", "paracetamol"))
        .isCloseTo(12.425, withinPercentage(0.5));
  }

  @Test
  void successiveResolutionGivesAllThreeComponents() throws Exception {
    Launch launch = Launch.assayj(folder, "macro", macro("successive-resolution.ijm"));
    assertThat(
            Pattern.compile("([\\d.]+) \\+/- [\\d.]+ \\(known (\\d+)")
                .matcher(launch.out())
                .results())
        .as(launch.err())
        .hasSize(21)
        .allSatisfy(
            line ->
                assertThat(Double.parseDouble(line.group(1)))
                    .isCloseTo(Double.parseDouble(line.group(2)), within(0.1)));
  }

  @Test
  void theJavaSnippetRunsOnTheLibrary() throws Exception {
    writeExample();
    Launch launch =
        Launch.java(
            folder,
            "-cp",
            Paths.get("target", "assayj.jar").toAbsolutePath().toString(),
            macro("AssayFolder.java"),
            "simulated-spectra.csv",
            "simulated-samples.csv");
    assertThat(launch.out())
        .as(launch.err())
        .contains("tablet 1: paracetamol 12.42", "[unexplained]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Dialog.create('a'); Dialog.show();", "waitForUser('a');"})
  void aMacroThatAsksTheUserIsToldThatThereIsNoDisplay(String question) throws Exception {
    Launch launch = run("print('before');\n" + question);
    assertThat(launch.exit()).isOne();
    assertThat(launch.err()).contains("Line 2 of the macro asks the user");
  }

  @Test
  void anErrorStopsTheMacro() throws Exception {
    Launch launch =
        run(
            "run('Open AssayJ Example'); print('before'); run('Ratio Difference',"
                + " 'wavelengths=243,999'); print('after');");
    assertThat(launch.exit()).isOne();
    assertThat(launch.out()).contains("before").doesNotContain("after");
    assertThat(launch.err()).contains("999 nm is outside the scan").doesNotContain("\tat ");
  }

  @Test
  void eachPaperGetsItsTablesAndFigures() throws Exception {
    Launch launch =
        run(
            "runMacro(\"%s\", \"%s\"); runMacro(\"%s\", \"%s\");"
                .formatted(
                    macro("paper-chlorphenoxamine.ijm"),
                    inFolder("ratio"),
                    macro("paper-uv-and-hptlc.ijm"),
                    inFolder("plate")));
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(launch.err()).doesNotContain("flagged results");
    assertThat(Files.readString(folder.resolve("ratio/tables.html")))
        .contains(
            "Validation parameters", ">3 : 1<", "Recovery % of addition 3", "t (critical", "ANOVA");
    // Bands at Rf 0.37 have a capacity factor of 0.63 / 0.37.
    assertThat(Files.readString(folder.resolve("plate/tables.html")))
        .contains("System suitability", ">1.70");
    assertThat(folder.resolve("ratio/figure-5-mean-centering.pdf")).isNotEmptyFile();
    assertThat(folder.resolve("plate/figure-6-greenness.pdf")).isNotEmptyFile();
  }

  private String inFolder(String name) {
    return folder.resolve(name).toString().replace('\\', '/');
  }
}
