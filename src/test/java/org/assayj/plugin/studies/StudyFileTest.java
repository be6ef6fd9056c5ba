package org.assayj.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Version;
import org.assayj.io.archive.RecoveryFolder;
import org.assayj.io.archive.StudyFile;
import org.assayj.io.output.FileChange;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.assayj.report.Table;
import org.assayj.runs.journal.Entry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Study files that are old, damaged, edited or from someone else. */
class StudyFileTest {
  private static final Path FIRST = Path.of("src/test/resources/formats/study-1.assayj");

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Session.restart();
    lab = new Lab(folder);
  }

  private Path file() {
    return folder.resolve("study.assayj");
  }

  private Call verify() {
    return Call.of("Verify Study", "study=" + file());
  }

  /** The files of a small study, each byte as one character. */
  private Map<String, String> small() throws IOException {
    lab.run("Import Spectra", lab.scans("monday", 1));
    lab.run("Ratio Difference", "analyte=x wavelengths=243,273 as=UV");
    return saved();
  }

  private Map<String, String> saved() throws IOException {
    lab.run("Save Study", "save=[~study.assayj]");
    Session.restart();
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file().toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        files.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }

  private void zip(Map<String, String> files) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file()))) {
      for (Map.Entry<String, String> one : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(one.getKey()));
        zip.write(one.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
  }

  private static String sum(String content) {
    return InputFile.checksum(content.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Edits a file, and puts right every checksum that names it. */
  private static void rewrite(Map<String, String> files, String name, UnaryOperator<String> edit) {
    String before = sum(files.get(name));
    files.put(name, edit.apply(files.get(name)));
    assertThat(sum(files.get(name))).as("the edit changes " + name).isNotEqualTo(before);
    for (String other : List.copyOf(files.keySet())) {
      if (files.get(other).contains(before)) {
        rewrite(files, other, text -> text.replace(before, sum(files.get(name))));
      }
    }
  }

  @Test
  void version1StillOpensWhole() throws IOException {
    Table contents = lab.table("Open Study", "study=[" + FIRST + "]");
    assertThat(Lab.column(contents, "Name"))
        .contains(
            "Monday", "Tuesday", "UV 1", "UV 2", "HPTLC", "Both days", "Analyze Plate: plate.png");
    assertThat(Lab.deeds(Entry.Action.EXCLUSION)).last().returns("air bubble", deed -> deed.reason);
    // The mixture monday-1 was simulated with 8 µg/mL.
    assertThat(Session.current().runs.find("", "UV 1").orElseThrow().findings.get(0).results)
        .filteredOn(one -> one.sample().name().equals("monday-1"))
        .singleElement()
        .matches(one -> Math.abs(one.found().orElseThrow() - 8) < 0.05);
    assertThat(lab.report("journal")).contains("3:238-266", "air bubble");
    assertThat(
            Call.of("Ratio Difference", "spectra=Monday", "analyte=x", "wavelengths=243,273")
                .number("Found", "monday-1"))
        .isBetween(7.95, 8.05);
  }

  @Test
  void itCanBeReadWithoutAssayJ() throws IOException {
    Map<String, String> files = small();
    assertThat(files.get("files/1-monday/samples.csv"))
        .isEqualTo(
            Files.readString(
                folder.resolve("raw/monday/samples.csv"), StandardCharsets.ISO_8859_1));
    assertThat(files.get("runs/2-uv/results.csv")).startsWith("Sample,Role,").contains("monday-1");
    assertThat(files.get("journal.csv")).contains(",import,", ",run,UV,");
    assertThat(files.remove("SHA256SUMS").lines())
        .containsExactlyElementsOf(
            Lists.map(files.entrySet(), one -> sum(one.getValue()) + "  " + one.getKey()));
  }

  @Test
  void aChangedCutOrNewerFileIsRefusedWithTheCause() throws IOException {
    Map<String, String> whole = small();
    byte[] bytes = Files.readAllBytes(file());
    for (int length : new int[] {0, 30, bytes.length / 2, bytes.length - 30}) {
      Files.write(file(), Arrays.copyOf(bytes, length));
      assertThat(verify())
          .returns(1, Call::exit)
          .extracting(Call::err)
          .asString()
          .contains("study.assayj is cut short");
    }
    Map<String, Consumer<Map<String, String>>> faults =
        Map.of(
            "files/1-monday/samples.csv does not match",
                files -> files.merge("files/1-monday/samples.csv", " ", String::concat),
            "runs/2-uv/results.csv is missing", files -> files.remove("runs/2-uv/results.csv"),
            "\"notes.txt\" has been added", files -> files.put("notes.txt", "seen"),
            "version 2, saved by a newer",
                files ->
                    files.compute(
                        "study.json",
                        (name, text) -> text.replace("\"version\": 1", "\"version\": 2")),
            "no study of AssayJ", files -> files.remove("study.json"),
            "entry 2 of its journal does not match",
                files -> rewrite(files, "journal.json", text -> text.replace("243,273", "243,274")),
            "journal is missing or out of place",
                files ->
                    rewrite(
                        files,
                        "journal.json",
                        text -> text.replaceFirst("(?s)\\{\\s*\"previous\".*?},", "")),
            "journal does not end where it did",
                files ->
                    rewrite(
                        files,
                        "journal.json",
                        text -> text.replaceFirst("(?s),\\s*\\{\\s*\"previous\".*?}", "")));
    lab.run("Open AssayJ Example", "");
    for (String cause : faults.keySet()) {
      Map<String, String> files = new LinkedHashMap<>(whole);
      faults.get(cause).accept(files);
      zip(files);
      assertThat(verify()).returns(1, Call::exit).extracting(Call::err).asString().contains(cause);
      assertThat(Call.of("Open Study", "study=" + file(), "discard").err()).contains(cause);
    }
    assertThat(Session.current().sets()).as("the open work stays").hasSize(1);
  }

  @Test
  void aResultThatWasEditedWithItsChecksumsDiffersFromTheRepeat() throws IOException {
    Map<String, String> files = small();
    rewrite(
        files,
        "runs/2-uv/run.json",
        text ->
            text.replaceFirst("\"found\": [-\\d.E]+", "\"found\": 4.5")
                .replace("\"assayj\": \"" + Version.current(), "\"assayj\": \"0.9"));
    zip(files);
    Call verified = verify();
    assertThat(verified.exit()).isEqualTo(3);
    assertThat(Call.parse(verified.out()))
        .filteredOn(row -> !row.get("Outcome").equals("agrees"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row)
                    .containsEntry("Item", "UV")
                    .containsEntry("Outcome", "differs")
                    .containsEntry("Release", "0.9"))
        .extracting(row -> row.get("Note"))
        .asString()
        .contains("Found was \"4.5\"");

    lab.run("Open Study", "study=[~study.assayj]");
    assertThat(lab.report(""))
        .as("the figures of another release are the stored ones")
        .contains("image/svg+xml")
        .doesNotContain("<polyline");
    assertThat(lab.run("Validate Method", "data=UV").warnings().list())
        .anyMatch(warning -> warning.startsWith("Robustness is not assessed"));
  }

  @Test
  void soDoesAnEditedVerdict() throws IOException {
    lab.run("Open AssayJ Example", "");
    lab.run("Ratio Difference", "wavelengths=243,273 specification=50-60 as=UV");
    Map<String, String> files = saved();
    rewrite(
        files, "runs/2-uv/run.json", text -> text.replaceFirst("(\"verdict\": \")FAIL", "$1PASS"));
    zip(files);
    Call verified = verify();
    assertThat(verified.exit()).as(verified.err()).isEqualTo(3);
    assertThat(verified.out()).contains("Verdict was");
  }

  @Test
  void aStudyFromSomeoneElseWritesNothingReadsNothingAndRunsNoMacro() throws IOException {
    Map<String, String> whole = small();
    String mark = folder.resolve("mark").toString().replace('\\', '/');
    String spectra = "runs/1-import-spectra-spectra-csv-samples-csv/run.json";
    Map<String, Consumer<Map<String, String>>> studies =
        Map.of(
            "cannot be the name of a file",
                files ->
                    rewrite(
                        files,
                        spectra,
                        text -> text.replace("\"spectra.csv\": ", "\"../../../mark\": ")),
            "cannot be the name",
                files ->
                    rewrite(
                        files,
                        spectra,
                        text ->
                            text.replace(
                                "\"name\": \"spectra.csv\"", "\"name\": \"" + mark + "\"")),
            "there is no file or folder",
                files ->
                    rewrite(
                        files,
                        spectra,
                        text -> text.replace("\"places\": {", "\"places\": {}, \"none\": {")),
            "There is no command",
                files ->
                    rewrite(
                        files,
                        spectra,
                        text ->
                            text.replace("\"command\": \"Import Spectra", "\"command\": \"Run...")),
            "cannot be a part of a run",
                files ->
                    rewrite(
                        files,
                        spectra,
                        text ->
                            text.replace(
                                "\"command\": \"Import Spectra", "\"command\": \"Save Study")),
            "0 differ",
                files -> {
                  rewrite(
                      files,
                      "runs/2-uv/run.json",
                      text ->
                          text.replace(
                                  "\"options\": {",
                                  "\"options\": {\"output\": \""
                                      + mark
                                      + "\", \"save\": \""
                                      + mark
                                      + "\",")
                              .replace(
                                  "\"macro\": [",
                                  "\"macro\": [\"File.saveString('x', '" + mark + "');\","));
                  files.put(mark, "x");
                  files.merge("SHA256SUMS", sum("x") + "  " + mark + "\n", String::concat);
                });
    for (String told : studies.keySet()) {
      Map<String, String> files = new LinkedHashMap<>(whole);
      studies.get(told).accept(files);
      zip(files);
      Call verified = verify();
      assertThat(verified.out() + verified.err()).contains(told);
      assertThat(verified.exit()).as(verified.out()).isEqualTo(told.equals("0 differ") ? 0 : 3);
      lab.run("Open Study", "study=[~study.assayj] discard");
      lab.report("");
      assertThat(folder.resolve("mark")).doesNotExist();
    }
    assertThat(Reopening.options(Session.current().runs.offered().get(0), Session.current()))
        .doesNotContainKeys("output", "save");
  }

  @Test
  void nothingUnpacksPastTheLimitsOrPastItsStatedSize() throws IOException {
    Map<String, String> files = small();
    for (Map.Entry<Integer, String> stated :
        Map.of(
                600 << 20,
                "past the limits",
                500 << 20,
                "past the limits",
                10,
                "not of the size that it states")
            .entrySet()) {
      zip(files);
      ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(file())).order(ByteOrder.LITTLE_ENDIAN);
      // Each file's line in the zip's directory has this mark, and its size 24 bytes further on.
      IntStream.range(0, zip.limit() - 28)
          .filter(at -> zip.getInt(at) == 0x02014b50)
          .forEach(at -> zip.putInt(at + 24, stated.getKey()));
      Files.write(file(), zip.array());
      assertThat(verify().err()).contains(stated.getValue());
    }
  }

  /** A kill leaves the disk as it is at that moment, so the file is looked at after every write. */
  @Test
  void atEveryPointOfSavingTheOldFileIsWhole() throws IOException {
    small();
    byte[] old = Files.readAllBytes(file());
    lab.run("Open Study", "study=[~study.assayj]");
    lab.run("Validate Method", "");
    StudyFile study = new StudyFile(Session.current().content, Session.current().savedSets());
    AtomicInteger points = new AtomicInteger();
    try (FileChange change = new FileChange(List.of())) {
      change.put(
          file(),
          out ->
              study.writeTo(
                  new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                      out.write(value);
                    }

                    @Override
                    public void write(byte[] bytes, int from, int length) throws IOException {
                      out.write(bytes, from, length);
                      out.flush();
                      assertThat(Arrays.equals(Files.readAllBytes(file()), old)).isTrue();
                      points.incrementAndGet();
                    }
                  }));
      assertThat(file()).hasBinaryContent(old);
      change.commit();
    }
    assertThat(points).hasValueGreaterThan(50);
    assertThat(verify().text("Outcome", "Validate Method")).isEqualTo("agrees");
  }

  @Test
  void aRecoveryFolderHoldsTheWorkUpToItsLastWriteAndIsNotOfferedWhileItsOwnerLives()
      throws IOException {
    Path root = folder.resolve("recovery");
    try (RecoveryFolder own = RecoveryFolder.in(root)) {
      lab.run("Import Spectra", lab.scans("monday", 1));
      own.write(Session.current().content, Session.current().savedSets());
      Lab.type("x4", "x (µg/mL)", "4.01");
      Table found = lab.table("Ratio Difference", "wavelengths=243,273");
      own.write(Session.current().content, Session.current().savedSets());
      assertThat(RecoveryFolder.abandonedIn(root)).isEmpty();
      lab.deleteRaw();
      Session.restart();
      lab.run("Open Study", "study=[" + own.folder + "]");
      assertThat(Session.current().hasUnsavedWork()).isTrue();
      assertThat(Session.current().runs.offered().get(0).tables.get(0).rows())
          .isEqualTo(found.rows());
      own.delete();
    }
    assertThat(lab.run("Save Study", "save=[~study]").warnings().list()).isEmpty();
    assertThat(verify().exit()).isZero();
    assertThat(root).isEmptyDirectory();
  }
}
