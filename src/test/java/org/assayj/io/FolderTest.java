package org.assayj.io;

import static org.assayj.io.Tables.names;
import static org.assayj.io.Tables.rows;
import static org.assayj.io.Tables.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.assayj.InputException;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.table.TableLayout;
import org.assayj.spectrum.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  private static final String SCAN = "nm,Abs\n" + rows(nm -> nm + ",0." + nm);

  @TempDir Path folder;
  private final Warnings warnings = new Warnings();

  private List<String> read() {
    return names(SpectraFiles.read(folder, warnings));
  }

  @Test
  void sortsNaturallyAndListsWhatItSkipped() throws IOException {
    for (String name :
        List.of("std 10.txt", "STD 2.txt", "std 2.5.txt", "std 2.25.csv", ".hidden")) {
      write(folder, name, SCAN);
    }
    write(folder, "samples.csv", "sample,role,a\nstd 10,standard,10\n");
    write(folder, "empty.spc", "");
    write(folder, "photo.spc", new byte[] {(byte) 0x89, 'P', 'N', 'G', 1, 2, 3, 4, 5, 6});
    Files.createDirectory(folder.resolve("old"));
    assertThat(read()).containsExactly("STD 2", "std 2.25", "std 2.5", "std 10");
    assertThat(warnings.list())
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("Skipped: empty.spc is empty"),
            warning -> assertThat(warning).startsWith("Skipped: old is a folder"),
            warning -> assertThat(warning).startsWith("Skipped: photo.spc is not a spectrum"),
            warning -> assertThat(warning).startsWith("Skipped: samples.csv is a sample sheet"));
  }

  @Test
  void keepsEqualNamesApart() {
    write(folder, "a.csv", SCAN);
    write(folder, "a.txt", SCAN.replace("0.2", "0.3"));
    write(folder, "b.csv", "Sample: left over\n" + SCAN);
    write(folder, "c.csv", "Sample: left over\n" + SCAN);
    assertThat(read()).containsExactly("a", "a (2)", "b", "c");
    assertThat(warnings.list()).singleElement().asString().contains("a (2) from a.txt");
  }

  @Test
  void dropsAnExportButNotAnotherScanOfTheSameName() throws IOException {
    double[] x = {203, 202, 201, 200};
    write(
        folder, "a.spc", BinaryFiles.uvProbe(x, new double[] {0.12345, 0.23456, 0.34567, 0.45678}));
    write(folder, "a.txt", "nm,Abs\n200,0.457\n201,0.346\n202,0.235\n203,0.123\n");
    write(folder, "a.csv", "nm,Abs\n200,0.457\n201,0.346\n202,0.236\n203,0.123\n");
    assertThat(SpectraFiles.read(folder, warnings))
        .extracting(spectrum -> spectrum.at(202))
        .containsExactly(0.236, 0.23456);
  }

  @Test
  void saysOnceWhatHoldsForManyFiles() {
    for (int i = 0; i < 3; i++) {
      write(folder, String.format(Locale.ROOT, "t%d.txt", i), SCAN.replace("Abs", "Transmittance"));
    }
    read();
    assertThat(warnings.list())
        .singleElement()
        .asString()
        .contains("t0.txt", "fraction", "t1.txt, t2.txt");
  }

  @Test
  void aFolderWithoutSpectraIsAnError() {
    write(folder, "notes.txt", "nothing yet");
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("notes.txt");
  }

  @Test
  void progressHearsOfEachFile() throws IOException {
    writeScans(4);
    Set<Double> heard = ConcurrentHashMap.newKeySet();
    assertThat(SpectraFiles.read(folder, new Warnings(), heard::add)).hasSize(4);
    assertThat(heard).containsExactlyInAnyOrder(0.25, 0.5, 0.75, 1.0);
  }

  @Test
  void progressCanCancel() throws IOException {
    writeScans(4);
    Progress cancel =
        fraction -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> SpectraFiles.read(folder, new Warnings(), cancel))
        .isInstanceOf(CancellationException.class);
  }

  private void writeScans(int count) throws IOException {
    for (int i = 1; i <= count; i++) {
      Files.writeString(folder.resolve(i + ".csv"), "nm,Abs\n200,0.1\n201,0.2\n202,0.3\n");
    }
  }

  @Test
  void entersSubfoldersOnRequest() throws IOException {
    for (String name : List.of("day 1", "day 2/late", "results")) {
      write(Files.createDirectories(folder.resolve(name)), "std.csv", SCAN);
    }
    write(folder.resolve("day 1"), "tablet.csv", SCAN);
    write(folder.resolve("results"), InputFiles.MANIFEST, "{}");

    List<Spectrum> spectra =
        SpectraFiles.read(folder, TableLayout.AUTOMATIC, true, warnings, Progress.NONE);

    assertThat(names(spectra)).containsExactly("day 1/std", "tablet", "day 2/late/std");
    assertThat(warnings.list()).containsExactly("Skipped: results is a folder of results.");
  }
}
