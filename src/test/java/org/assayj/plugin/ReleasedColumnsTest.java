package org.assayj.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assayj.Released;
import org.assayj.plugin.validate.SyrupExample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables and columns that macros read, from a day's work on the simulated syrup. */
class ReleasedColumnsTest {
  @TempDir Path folder;
  private final List<String> columns = new ArrayList<>();

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private void run(String label, String options) {
    Call.perform(label, options.replace("~", folder + File.separator))
        .finished()
        .tables
        .forEach(
            table ->
                table
                    .columns()
                    .forEach(column -> columns.add(label + ": " + table.title() + ": " + column)));
  }

  @Test
  void areWhatWasReleased() throws IOException {
    SyrupExample.write(folder.toString());
    String plate =
        "image=[~simulated-plate.png] origin=490 front=140"
            + " bands=chlorpheniramine:0.37,levocloperastine:0.78";
    run(
        "Import Spectra",
        "spectra=[~simulated-spectra.csv] samples=[~simulated-samples.csv] read=250");
    run("Inspect Spectra", "");
    run("Resolve Mixture", "as=UV");
    run("Constant Center", "analyte=chlorpheniramine wavelengths=263,230");
    run("Partial Least Squares", "range=220-300");
    run("Multivariate Curve Resolution", "range=220-300");
    run("Export Figure", "save=[~figure.svg]");
    run("Analyze Plate", plate);
    run("Quantify Plate", plate + " samples=[~simulated-lanes.csv] as=HPTLC");
    run("Validate Method", "data=HPTLC");
    run("Validate Method", "data=UV");
    run("Compare Results", "data=UV against=HPTLC");
    Files.writeString(
        folder.resolve("units.csv"), "value\n99\n100\n101\n98\n102\n99\n100\n101\n98\n102\n");
    run("Dose Uniformity", "data=[~units.csv]");
    Files.writeString(folder.resolve("added.csv"), "added,found\n0,5\n2,7.1\n4,8.9\n6,11\n");
    run("Standard Addition", "data=[~added.csv]");
    for (String metric : List.of("AGREE", "GAPI", "BAGI", "Whiteness", "Solvent G", "Eco-Scale")) {
      run(metric + " Score", "procedure=[all examples]");
    }
    for (String sheet : List.of("simulated-samples.csv", "simulated-lanes.csv")) {
      Path file = folder.resolve(sheet);
      Files.writeString(file, Files.readString(file).replaceFirst(",unknown,", ",excluded,"));
    }
    run("Resolve Mixture", "spectra=[~simulated-spectra.csv] samples=[~simulated-samples.csv]");
    run("Quantify Plate", plate + " samples=[~simulated-lanes.csv]");
    run("Rename Run", "run=UV title=Spectra");
    run("Withdraw Run", "run=HPTLC reason=Repeated");
    run("Show Study", "");
    Call.startAfresh();
    run("Open AssayJ Example", "");
    run("Save Study", "save=[~study.assayj]");
    run("Open Study", "study=[~study.assayj]");
    run("Verify Study", "");
    Released.check("columns.txt", columns.stream());
  }
}
