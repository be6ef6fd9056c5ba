package org.assayj.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Problem;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraFiles;
import org.assayj.io.method.MethodFiles;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.shell.Shell;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Mixtures;
import org.assayj.resolve.Settings;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Role;
import org.assayj.study.Study;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every run keeps its own record, with its inputs as they were read. */
class RecordsTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Session.restart();
  }

  private Path lot(String name, double amount) throws IOException {
    Path lot = Files.createDirectories(folder.resolve(name));
    Mixtures.binary(1, 1)
        .standards(4, 8, 12)
        .add("tablet of " + name, Role.VALIDATION, amount, 5)
        .write(lot);
    return lot;
  }

  private String report(String... options) throws IOException {
    Call.of(
            Stream.concat(
                    Stream.of("Save Assay Report", "save=" + folder.resolve("report.html")),
                    Stream.of(options))
                .toArray(String[]::new))
        .rows();
    return Files.readString(folder.resolve("report.html"));
  }

  private static String sum(Path file) throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
  }

  @Test
  void twoLotsUnderOneFileNameAreBothReportedAndCanBePicked() throws IOException {
    Call.on(lot("lotA", 6), "Classical Least Squares", "range=220-300");
    Call.on(lot("lotB", 7), "Classical Least Squares", "range=220-300");
    assertThat(report())
        .contains("tablet of lotA", "tablet of lotB", "from " + folder.resolve("lotA"))
        .doesNotContain("run again");
    String title = "Classical Least Squares: x, y in spectra.csv";
    assertThat(Call.of("Validate Method", "data=" + title, "table=Recoveries").out())
        .contains("lotB")
        .doesNotContain("lotA");
    assertThat(report()).contains("It rests on 2. " + title + ", from " + folder.resolve("lotB"));
    assertThat(report("runs=" + title + " (1 back)"))
        .contains("tablet of lotA")
        .doesNotContain("tablet of lotB");
  }

  @Test
  void aReportsMacroRepeatsTheRunsThatANameCountsBackOver() throws IOException {
    for (String name : List.of("lotA", "lotB", "lotC")) {
      Call.on(lot(name, 6), "Classical Least Squares", "range=220-300");
    }
    Call.of(
        "Validate Method", "data=Classical Least Squares: x, y in spectra.csv (1 back)", "as=B");
    Call.on(lot("lotD", 6), "Classical Least Squares", "range=220-300");
    String page = report("runs=B");
    assertThat(page.substring(page.indexOf("<pre>")))
        .containsSubsequence("lotB", "lotC", "(1 back)")
        .doesNotContain("lotA", "lotD");
    assertThat(page).doesNotContain("tablet of lotC");
  }

  @Test
  void noRunIsDroppedHoweverManyThereAre() throws IOException {
    Path file = folder.resolve("units.csv");
    for (int n = 0; n < 55; n++) {
      Files.writeString(file, "batch,mean,sd,n\nlot " + n + " of 55,100,2,10\n");
      Call.of("Dose Uniformity", "data=" + file);
    }
    assertThat(report())
        .contains(IntStream.range(0, 55).mapToObj(n -> "lot " + n + " of 55").toList());
  }

  @Test
  void aRunThatIsRepeatedExactlyIsReportedOnceAndStillKept() throws IOException {
    Path lot = lot("lotA", 6);
    Call.on(lot, "Classical Least Squares", "range=220-300");
    Call.on(lot, "Classical Least Squares", "range=220-300");
    assertThat(Session.current().runs.all())
        .extracting(run -> run.stamp.id)
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(report()).contains("id='run1'").doesNotContain("id='run2'");
  }

  @Test
  void aValidationIsKeptThoughSpectraOpenWhileItRuns() throws IOException {
    Call.on(lot("lotA", 6), "Ratio Difference", "wavelengths=243,273");
    AtomicBoolean opened = new AtomicBoolean();
    Run run = new Run("Validate Method", Progress.NONE);
    // An attachment is made in the middle of a run, which is when the spectra are to open.
    run.files.attach(
        "empty.csv",
        () -> {
          opened.set(Call.of("Open AssayJ Example").exit() == 0);
          return new byte[1];
        });
    Runner.perform(
        Invocation.of("Validate Method", Map.of("output", folder.resolve("out").toString()))
            .command(),
        run);
    assertThat(opened).isTrue();
    assertThat(report()).contains("2. Validate Method").doesNotContain("Open AssayJ Example");
  }

  @Test
  void aSavedMethodHasTheChecksumsOfWhatWasRead() throws Exception {
    Path lot = lot("lotA", 6);
    List<Path> files = List.of(lot.resolve("spectra.csv"), lot.resolve("samples.csv"));
    String[] asRead = {sum(files.get(0)), sum(files.get(1))};
    Warnings warnings = new Warnings();
    Study study =
        Study.join(
            SpectraFiles.read(files.get(0), warnings),
            SheetFiles.read(files.get(1), warnings),
            warnings);
    Call.on(lot, "Import Spectra", "");
    for (Path file : files) {
      Files.writeString(file, "changed " + file);
    }
    Call.of("Classical Least Squares", "range=220-300", "save=" + folder.resolve("method.json"));
    assertThat(Files.readString(folder.resolve("method.json")))
        .contains(asRead)
        .doesNotContain(sum(files.get(0)));
    Assay assay =
        Assay.calibrate(Methods.named("Classical Least Squares"), study, Settings.NONE, warnings);
    assertThat(new String(MethodFiles.bytes(assay, files), UTF_8)).contains(asRead);
  }

  @Test
  void aProblemHasItsCodeAndItsOption() throws IOException {
    Path lot = lot("lotA", 6);
    Files.writeString(lot.resolve("samples.csv"), "sample,x,y\nx4,4,0\ny4,0,4\n");
    Call.on(lot, "Import Spectra", "");
    assertThat(Session.current().runs.all().get(0).problems)
        .anyMatch(
            one ->
                one.code == Problem.Code.ASSUMED
                    && one.option.equals("samples")
                    && one.subject.equals("samples.csv"));
  }

  @Test
  void theDivisorIsTheStandardThatIsNamed() throws IOException {
    Path lot = lot("lotA", 6);
    double slope =
        Call.on(
                lot,
                "Ratio Difference",
                "analyte=x wavelengths=243,273 divisor=y12 table=Calibration")
            .number("Slope", "x");
    for (String file : List.of("spectra.csv", "samples.csv")) {
      Files.writeString(
          lot.resolve(file),
          Files.readString(lot.resolve(file)).replace("y4", "CAF.low").replace("y12", "CAF.high"));
    }
    assertThat(
            Call.on(
                    lot,
                    "Ratio Difference",
                    "analyte=x wavelengths=243,273 divisor=CAF.high table=Calibration")
                .number("Slope", "x"))
        .isEqualTo(slope);
    assertThat(
            Call.on(lot, "Ratio Difference", "analyte=x wavelengths=243,273 divisor=CAF.mid")
                .exit())
        .isOne();
  }

  @Test
  void aCalibrationHasOneLodInItsRunItsValidationAndItsFolder() {
    Call.of("Open AssayJ Example");
    double lod =
        Call.of(
                "Classical Least Squares",
                "analyte=caffeine",
                "table=Calibration",
                "output=" + folder)
            .number("LOD", "caffeine");
    assertThat(Call.of("Validate Method").number("Value", "LOD")).isEqualTo(lod);
    assertThat(Call.of("Validate Method", "data=" + folder).number("Value", "LOD")).isEqualTo(lod);
  }

  @Test
  void aFailedWriteToStandardOutputIsAFailure() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Shell.run(List.of("Open AssayJ Example"), new PrintStream(full), new PrintStream(err)))
        .isOne();
    assertThat(err.toString()).contains("standard output");
  }
}
