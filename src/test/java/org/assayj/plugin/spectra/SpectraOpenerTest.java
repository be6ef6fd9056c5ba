package org.assayj.plugin.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.measure.ResultsTable;
import ij.plugin.FolderOpener;
import ij.plugin.filter.Analyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  private boolean claimsWith(String file, String content) throws IOException {
    Path added = folder.resolve(file);
    Files.createDirectories(added.getParent());
    Files.writeString(added, content);
    boolean claimed = opener.supportsOpen(folder.toString());
    Files.delete(added);
    return claimed;
  }

  @Test
  void aTableOfNumbersMakesAFolderOursOnlyIfItNamesItsWavelengths() throws IOException {
    String rows = "100,1,5\n101,2,5\n102,3,6\n103,2,6\n104,1,7\n";
    for (String header : List.of("Frame,Mean,Area\n", "x,y,z\n", "")) {
      assertThat(claimsWith("cells.csv", header + rows)).as(header).isFalse();
      assertThat(claimsWith("cells.asc", header + rows)).as(header).isFalse();
    }
    assertThat(claimsWith("scans.csv", "Wavelength (nm),a,b\n" + rows)).isTrue();
  }

  @Test
  void oneImageAtAnyDepthLeavesAFolderOfScansToFiji() throws IOException {
    for (int i = 0; i < 4; i++) {
      Files.writeString(folder.resolve("std " + i + ".csv"), SCAN);
    }
    for (String image :
        List.of("plate.TIF", "cells.ims", "Pos0/img_000000000_Default_000.tif", "a/b/c.nd2")) {
      assertThat(claimsWith(image, "")).as(image).isFalse();
    }
    assertThat(claimsWith("earlier/notes.txt", "")).isTrue();
  }

  @Test
  void tellsWhoIsOpeningFromTheCallsThatFijiMakes() {
    String hook = "net.imagej.legacy.DefaultLegacyHooks.interceptRunPlugIn";
    Map.of(
            List.of("ij.IJ.openImage", "ij.io.Opener.openTempImage", "ij.plugin.FolderOpener.run"),
                Opening.SEQUENCE,
            List.of("ij.IJ.openImage", "ij.VirtualStack.getProcessor"), Opening.SEQUENCE,
            List.of("ij.IJ.openImage", "script.run"), Opening.IMAGE,
            List.of("ij.plugin.DragAndDrop.openFile"), Opening.BY_HAND,
            List.of(hook, "ij.IJ.runPlugIn", "ij.Executer.run"), Opening.BY_HAND,
            List.of(hook, "ij.IJ.runPlugIn", "ij.Executer.run", "ij.IJ.run"),
                Opening.MACRO_OR_SCRIPT,
            List.of("ij.IJ.open", "ij.macro.Interpreter.run", "ij.Executer.run"),
                Opening.MACRO_OR_SCRIPT)
        .forEach(
            (calls, opening) -> assertThat(Opening.of(calls)).as("%s", calls).isEqualTo(opening));
  }

  @Test
  void aFileIsNotOursWhileImageJReadsASequence() throws IOException {
    Path scan = Files.writeString(folder.resolve("a.asc"), SCAN);
    new FileSaver(IJ.createImage("b", "8-bit", 2, 2, 1))
        .saveAsTiff(folder.resolve("b.tif").toString());
    List<Boolean> claimed = new ArrayList<>();
    // ImageJ calls this from within its reading of the folder, where Fiji asks the openers.
    new FolderOpener() {
      @Override
      public String[] trimFileList(String[] names) {
        claimed.add(opener.supportsOpen(scan.toString()));
        return new String[] {"b.tif"};
      }
    }.openFolder(folder.toString());
    assertThat(claimed).containsOnly(false);
    assertThat(opener.supportsOpen(scan.toString())).isTrue();
  }

  @Test
  void openingLeavesResultsAlone() throws IOException {
    ResultsTable mine = new ResultsTable();
    mine.addValue("Area", 7);
    Analyzer.setResultsTable(mine);
    opener.open(Files.writeString(folder.resolve("a.asc"), SCAN).toString());
    assertThat(Analyzer.getResultsTable()).isSameAs(mine);
    assertThat(mine.getHeadings()).containsExactly("Area");
    Analyzer.setResultsTable(null);
  }
}
