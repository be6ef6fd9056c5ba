package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assayj.InputException;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.report.Table;
import org.assayj.spectrum.Spectrum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class DamagedFilesTest {
  @TempDir Path folder;

  private void requireRefusal(Path file, String cause) {
    assertThatThrownBy(() -> SpectraFiles.read(file, new Warnings()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file.getFileName().toString())
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shimadzu-uvprobe-spc/NMI_SON_1E-5.spc",
        "shimadzu-old-spc/F80A20-1.SPC",
        "jasco-jws-flat/uvvis_abs.jws",
        "jasco-jws-ole/CD_HT_Abs.jws",
        "jasco-txt/V-570.txt",
        "cary-dsw/bb021_three_scans.DSW",
        "perkinelmer-sp/Transmission1.sp",
        "perkinelmer-asc/KTF-D.Probe.Raw.asc",
        "thermo-genesys/GENESYS10S_MB.CSV",
        "thermo-genesys/GENESYS30_scan.tsv",
        "thermo-visionlite-dsp/pulegone.dsp",
        "hitachi/agnp_demo.UDS",
        "hitachi/agnp_demo.UDS.TXT",
        "oceanoptics-txt/OceanView_Absorbance.txt",
        "jcamp-difdup/dupinc1.jdx",
        "jcamp-compound/blckpac1.jdx",
        "jcamp-xypoints-nist/toluene.jdx",
        "grams-spc-new/m_evenz.spc",
        "grams-spc-old/DEMO_3D.SPC",
        "xlsx/NMI_abs.xlsx",
        "../varied-files/jasco-batch.jwb",
        "../varied-files/made-jasco-two-channels.jws",
        "../varied-files/made-shimadzu-0000.spc",
        "../varied-files/made-grams-label.spc",
        "../varied-files/made-ntuples.jdx",
        "../varied-files/made-decimal-commas.jdx",
        "../varied-files/peak-table.jdx"
      })
  void aFileCutShortNeverGivesAShorterSpectrum(String name) throws IOException {
    byte[] whole = Files.readAllBytes(SharedData.path("instrument-files/" + name));
    List<double[]> expected = values(whole, new Warnings());
    for (int i = 1; i < 50; i++) {
      int length = i < 38 ? (int) (whole.length * (i / 38.1)) : whole.length - (50 - i);
      try {
        Warnings warnings = new Warnings();
        List<double[]> found = values(Arrays.copyOf(whole, length), warnings);
        if (warnings.list().toString().contains("last number may be cut short")) {
          assertThat(found)
              .singleElement()
              .satisfies(y -> assertThat(y).hasSameSizeAs(expected.get(0)));
        } else {
          assertThat(found).as("cut to %d bytes", length).containsExactlyElementsOf(expected);
        }
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageStartingWith("cut");
      }
    }
  }

  /** These state no length, so a cut between two records cannot be seen. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "made-agilent-named.SD",
        "made-ntuples-beside-xydata.jdx",
        "made-jasco-longer-header.jws",
        "lunatic.csv",
        "nanodrop-eight.txt",
        "softmax-plate.txt"
      })
  void aFileCutShortGivesNoWrongPointUnwarned(String name) throws IOException {
    byte[] whole = Files.readAllBytes(SharedData.path("varied-files/" + name));
    List<Spectrum> expected = FileSpectra.of(new BinaryFile("cut", whole), new Warnings()).spectra;
    for (int i = 1; i < 30; i++) {
      int length = (int) (Math.min(whole.length, 26_000) * (i / 30.1));
      Warnings warnings = new Warnings();
      List<Spectrum> found;
      try {
        found =
            FileSpectra.of(new BinaryFile("cut", Arrays.copyOf(whole, length)), warnings).spectra;
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageStartingWith("cut");
        continue;
      }
      if (!warnings.list().toString().contains("cut short")) {
        for (int s = 0; s < found.size(); s++) {
          assertThat(found.get(s).values())
              .as("cut to %d bytes", length)
              .isEqualTo(expected.get(s).resample(found.get(s).axis()).values());
        }
      }
    }
  }

  private static List<double[]> values(byte[] content, Warnings warnings) {
    return FileSpectra.of(new BinaryFile("cut", content), warnings).spectra.stream()
        .map(Spectrum::values)
        .toList();
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("big.csv").toFile(), "rw")) {
      sparse.setLength((512L << 20) + 1);
    }
    requireRefusal(folder.resolve("big.csv"), "512 MB");
    byte[] grams = BinaryFiles.shortGrams(0, 1, 2);
    ByteBuffer.wrap(grams).order(ByteOrder.LITTLE_ENDIAN).putInt(4, 1_000_001);
    requireRefusal(Tables.write(folder, "long.spc", grams), "1,000,000 points");
    requireRefusal(folder.resolve("absent.spc"), "does not exist");
  }

  @Test
  void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
    }
    byte[] archive = bytes.toByteArray();
    int directory = new BinaryFile("", archive).find(new byte[] {'P', 'K', 1, 2}, 0);
    ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 600 << 20);
    requireRefusal(Tables.write(folder, "bomb.xlsx", archive), "512 MB");
  }

  @Test
  void damagedFilesGiveOnlyInputErrorsInASmallHeap() throws IOException, InterruptedException {
    String table = "nm,a,b\n200,0.1,1\n201,0.2,2\n202,0.3,3\n";
    List<byte[]> made =
        List.of(
            table.getBytes(UTF_8),
            "sample,role,a (mM),lane\ns,standard,1.5,1\nt,unknown,,2\n".getBytes(UTF_8),
            "name,200,201,202\na,1,2,3\nb,4,5,6\n".getBytes(UTF_8),
            DescribedLayoutsTest.jcamp("200A0KU/203A6%To8N2"),
            BinaryFiles.agilent(new double[] {1, 2, 3}),
            SavedFormsTest.xls(table),
            Workbook.bytes(List.of(Table.builder("t").texts("nm", "a").add(200).add(1).build())));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx256m", "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Fuzzer.class.getName(), "6", "20"));
    made.forEach(
        content -> command.add(Tables.write(folder, "made" + command.size(), content).toString()));
    for (String set : List.of("instrument-files/", "varied-files/")) {
      for (var row : SharedData.rows(set + "expected.tsv")) {
        Path file = SharedData.path(set + row.get("file"));
        if (Files.size(file) < (set.startsWith("varied") ? 40_000 : 100_000)) {
          command.add(file.toString());
        }
      }
    }
    for (int seed = 0; seed < 12; seed++) {
      command.add(
          Tables.write(folder, "layout" + seed, new RandomLayout(seed * 7919L).text()).toString());
    }
    Path log = folder.resolve("log");
    Process fuzzer =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(fuzzer.waitFor(5, TimeUnit.MINUTES)).as("no hang").isTrue();
      assertThat(fuzzer.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      fuzzer.destroyForcibly();
    }
  }
}
