package org.assayj.plugin.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assayj.SharedData;
import org.assayj.plugin.command.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.io.IOService;

class SpectraOpenerTest {
  private static final String SCAN = "nm,Abs\n200,0.25\n201,0.5\n202,0.75\n";

  @TempDir Path folder;
  private final SpectraOpener opener = new SpectraOpener();

  @AfterEach
  void closeTheSpectra() {
    Session.restart();
  }

  @Test
  void sciJavaOpensAFolderOfScans() throws IOException {
    Files.writeString(folder.resolve("std 1.txt"), SCAN);
    Files.writeString(folder.resolve("std 2.txt"), SCAN);
    try (Context context = new Context(IOService.class)) {
      ImagePlus image = (ImagePlus) context.service(IOService.class).open(folder.toString());
      assertThat((float[]) image.getProcessor().getPixels())
          .containsExactly(0.25f, 0.5f, 0.75f, 0.25f, 0.5f, 0.75f);
      assertThat(image.getCalibration().getX(1)).isEqualTo(201);
    }
    assertThat(Session.current().sets().get(0).spectra().get(1).name()).isEqualTo("std 2");
  }

  @Test
  void takesEveryInstrumentFileButNoTable() {
    for (var row : SharedData.rows("instrument-files/expected.tsv")) {
      String file = row.get("file");
      assertThat(opener.supportsOpen(SharedData.path("instrument-files/" + file).toString()))
          .as(file)
          .isEqualTo(!file.matches("(?i).*\\.(csv|tsv|txt|xlsx)"));
    }
  }

  @Test
  void leavesImagesAndOtherPeoplesFilesToFiji() throws IOException {
    Files.writeString(folder.resolve("Results.csv"), " ,Area,Mean\n1,20,3\n2,40,5\n");
    Path photons = Files.write(folder.resolve("photons.spc"), new byte[] {1, 2, 3, 4, 5, 6, 7, 8});
    assertThat(opener.supportsOpen(photons.toString())).isFalse();
    assertThat(opener.supportsOpen(folder.toString())).isFalse();
    Files.writeString(folder.resolve("filter.txt"), SCAN);
    for (int i = 0; i < 4; i++) {
      Files.createFile(folder.resolve("slice" + i + ".tif"));
    }
    assertThat(opener.supportsOpen(folder.toString())).isFalse();
    assertThat(opener.supportsOpen("no such\0file.spc")).isFalse();
  }
}
