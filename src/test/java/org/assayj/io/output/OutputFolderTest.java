package org.assayj.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assayj.InputFile;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An output folder holds one record, and nothing of the user's is replaced unasked. */
class OutputFolderTest {
  private static final Path FORMATS = Path.of("src", "test", "resources", "formats");

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void place() {
    out = folder.resolve("out");
  }

  @AfterEach
  void startAfresh() {
    Session.restart();
  }

  /** As a call from the shell, which knows of no earlier one. */
  private Call assay(String analyte, Path into, String... more) {
    Session.restart();
    Call.of("Open AssayJ Example");
    return Call.of(
        Stream.concat(
                Stream.of(
                    "Ratio Difference",
                    "wavelengths=243,273",
                    "analyte=" + analyte,
                    "output=" + into),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.skip(1).toList()) {
        contents.put(
            folder.relativize(file).toString(),
            Files.isDirectory(file) ? "" : InputFile.of(file).checksum);
      }
    }
    return contents;
  }

  private String report(Path of) throws IOException {
    Call.of("Save Assay Report", "data=" + of, "save=" + folder.resolve("report.html")).rows();
    return Files.readString(folder.resolve("report.html"));
  }

  private void copy(String format) throws IOException {
    Files.createDirectory(out);
    for (File file : FORMATS.resolve(format).toFile().listFiles()) {
      Files.copy(file.toPath(), out.resolve(file.getName()));
    }
  }

  @Test
  void aReusedFolderHasNothingOfTheEarlierRun() throws IOException {
    assay("paracetamol", out);
    Files.writeString(out.resolve("mine.csv"), "a,b\nprivate,1\n");
    assay("caffeine", out).rows();
    assay("caffeine", folder.resolve("fresh"));
    Files.copy(out.resolve("mine.csv"), folder.resolve("fresh/mine.csv"));
    assertThat(contents(out).keySet()).isEqualTo(contents(folder.resolve("fresh")).keySet());
    assertThat(report(out))
        .contains("caffeine-ratio-spectra.svg")
        .doesNotContain("paracetamol-", "private");
  }

  @Test
  void theRecordReadsBackAsItWasWritten() {
    assay("paracetamol", out);
    Call ofRun = Call.of("Validate Method", "output=" + folder.resolve("validation"));
    RunRecord written = Session.current().runs.offered().get(1);
    RunRecord read = StoredRuns.read(folder.resolve("validation"), true, new RunDraft(""));
    assertThat(read.stamp.id).isEqualTo(written.stamp.id);
    assertThat(read.tables).usingRecursiveComparison().isEqualTo(written.tables);
    assertThat(Call.of("Validate Method", "data=" + out).rows())
        .filteredOn(row -> !row.containsValue("Robustness"))
        .isEqualTo(ofRun.rows().stream().filter(row -> !row.containsValue("Robustness")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"output-folder-1", "output-folder-2"})
  void theFolderOfEveryReleaseOpensAndIsReplacedWhole(String format) throws IOException {
    copy(format);
    // The tablets were simulated with 497, 503 and 494.5 mg; the mixtures hold what their rows say.
    assertThat(
            Call.of("Validate Method", "data=" + out)
                .number("Value", "Accuracy", "Mean recovery %"))
        .isCloseTo(100, within(0.1));
    assertThat(report(out))
        .contains(
            "Assay against the specification",
            ">498.2<",
            "paracetamol-calibration.svg",
            "do not explain the spectrum",
            "run(&#34;Ratio Difference");
    assay("caffeine", out).rows();
    assertThat(contents(out).keySet())
        .noneMatch(name -> name.contains("paracetamol"))
        .doesNotContain("notes-2.txt");
  }

  @Test
  void theCommandsOfOneMacroMayShareAFolderUntilOneRunsAgain() throws IOException {
    assay("paracetamol", out);
    Call.of("Validate Method", "output=" + out).rows();
    assertThat(out.toFile().list()).contains("results.csv", "validation.csv");
    assertThat(report(out))
        .contains("1. Ratio Difference", "aged tablet", "2. out (Validate Method)");
    assertThat(Call.of("Validate Method", "data=" + out).number("N", "Accuracy")).isEqualTo(9);
    assertThat(Call.of("Classical Least Squares", "output=" + out).err())
        .contains("held a run of Ratio Difference, Validate Method");
    assertThat(out.toFile().list())
        .doesNotContain("validation.csv", "paracetamol-ratio-spectra.svg");
  }

  @Test
  void theUsersTablesInAFolderWithoutAManifestStay() throws IOException {
    copy("output-folder-1");
    Map<String, String> hers =
        Map.of(
            "standards.csv",
            "Wavelength (nm),mine\n200,0.1\n",
            "validation.csv",
            "Component,my notes\nPAR,ok\n",
            "plate.svg",
            "<svg/>");
    for (Map.Entry<String, String> file : hers.entrySet()) {
      Files.writeString(out.resolve(file.getKey()), file.getValue());
    }
    assay("caffeine", out).rows();
    hers.forEach((name, text) -> assertThat(out.resolve(name)).hasContent(text));
  }

  @Test
  void theUsersNotesStay() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("notes.txt"), "Balance 3 drifts.");
    assay("paracetamol", out).rows();
    assay("caffeine", out).rows();
    assertThat(out.resolve("notes.txt")).hasContent("Balance 3 drifts.");
    assertThat(out.resolve("notes-2.txt")).content().startsWith("caffeine");
    assertThat(out.resolve("notes-3.txt")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"edited", "protected", "folder", "save", "manifest"})
  void aRunThatCannotWriteAllWritesNothing(String obstacle) throws IOException {
    assay("paracetamol", out, "save=" + out.resolve("method.json"));
    switch (obstacle) {
      case "edited" -> Files.writeString(out.resolve("recovery.csv"), "Component,N\nmine,1\n");
      case "protected" ->
          out.resolve("paracetamol-calibration.svg").toFile().setWritable(false, false);
      case "folder" -> Files.createDirectory(out.resolve("caffeine-calibration.svg"));
      case "save" -> out.resolve("method.json").toFile().setWritable(false, false);
      default -> Files.writeString(out.resolve(Manifest.FILE), "{}");
    }
    Map<String, String> before = contents(out);
    assertThat(assay("caffeine", out, "save=" + out.resolve("method.json")).exit()).isOne();
    assertThat(contents(out)).isEqualTo(before);
  }

  @Test
  void aMoveThatFailsUndoesTheOthers() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    try (FileChange change = new FileChange(List.of())) {
      change.put(first, new byte[1]);
      change.put(folder.resolve("second"), new byte[1]);
      change.put(folder.resolve("third"), new byte[1]);
      Files.createDirectories(folder.resolve("third/in the way"));
      assertThatThrownBy(change::commit).hasMessageContaining("third");
    }
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "third");
  }

  /** Lays the folder out as a run leaves it that is killed after so many of its moves. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 9, 13, 16, 24, 99})
  void afterAKillTheRecordIsTheOldOneAndTheNextRunTidiesUp(int moves) throws IOException {
    assay("paracetamol", out);
    Path drafts = out.resolve(OutputFolder.NEW);
    assay("caffeine", drafts);
    Path aside = Files.createDirectory(out.resolve(OutputFolder.OLD));
    List<Path[]> steps = new ArrayList<>();
    Manifest.in(out)
        .orElseThrow()
        .own()
        .files
        .keySet()
        .forEach(name -> steps.add(new Path[] {out.resolve(name), aside.resolve(name)}));
    Manifest.in(drafts)
        .orElseThrow()
        .own()
        .files
        .keySet()
        .forEach(name -> steps.add(new Path[] {drafts.resolve(name), out.resolve(name)}));
    for (Path[] step : steps.subList(0, Math.min(moves, steps.size()))) {
      Files.move(step[0], step[1]);
    }
    assertThat(report(out))
        .contains("paracetamol-calibration.svg")
        .doesNotContain("caffeine-", "changed or removed");
    assay("paracetamol", out).rows();
    assay("paracetamol", folder.resolve("fresh"));
    assertThat(contents(out).keySet()).isEqualTo(contents(folder.resolve("fresh")).keySet());
  }

  @Test
  void aManifestReachesNoFileOutsideItsFolderAndANewerOneIsRefused() throws IOException {
    assay("paracetamol", out);
    Path outside = Files.copy(out.resolve("factors.csv"), folder.resolve("factors.csv"));
    String manifest = Files.readString(out.resolve(Manifest.FILE));
    Files.writeString(
        out.resolve(Manifest.FILE), manifest.replace("\"factors.csv", "\"../factors.csv"));
    assertThat(assay("caffeine", out).err()).contains("damaged");
    assertThat(outside).exists();
    Files.writeString(
        out.resolve(Manifest.FILE), manifest.replace("\"version\": 2", "\"version\": 3"));
    assertThat(Call.of("Validate Method", "data=" + out).err()).contains("newer AssayJ");
  }

  @Test
  void aReportReplacesOnlyItsOwnWorkbook() throws IOException {
    assay("paracetamol", out);
    Path hers = folder.resolve("batch7.xlsx");
    Call.of("Export Spectra", "save=" + hers);
    byte[] spectra = Files.readAllBytes(hers);
    for (int again = 0; again < 2; again++) {
      assertThat(Call.of("Save Assay Report", "save=" + folder.resolve("batch7.html")).err())
          .contains("batch7-2.xlsx");
    }
    assertThat(hers).hasBinaryContent(spectra);
    Files.writeString(folder.resolve("batch8.html"), "hers");
    Call.of("Save Assay Report", "save=" + folder.resolve("batch8.xlsx"));
    assertThat(folder.resolve("batch8.html")).hasContent("hers");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "out",
            "batch7.xlsx",
            "batch7.html",
            "batch7-2.xlsx",
            "batch8.html",
            "batch8-2.html",
            "batch8.xlsx");
  }
}
