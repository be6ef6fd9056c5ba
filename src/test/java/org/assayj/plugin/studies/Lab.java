package org.assayj.plugin.studies;

import java.awt.Color;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assayj.Lists;
import org.assayj.example.SimulatedPlate;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.plates.ByHand;
import org.assayj.report.Table;
import org.assayj.resolve.Mixtures;
import org.assayj.runs.journal.Entry;
import org.assayj.study.Role;

/** An analyst's work in a folder. In options, ~ stands for that folder. */
record Lab(Path folder) {
  static final String LAYOUT = "origin=196 front=56 lanes=7 bands=x:0.5";

  Run run(String label, String options) {
    return Call.perform(label, options.replace("~", folder + File.separator));
  }

  Table table(String label, String options) {
    return run(label, options).mainTable();
  }

  static List<String> column(Table table, String name) {
    return Lists.of(table.rows().size(), row -> table.cell(row, name).toString());
  }

  static List<Entry.Deed> deeds(Entry.Action action) {
    return Session.current().content.journal.entries().stream()
        .map(entry -> entry.deed)
        .filter(deed -> deed.action == action)
        .toList();
  }

  /** Types into the current sheet, in the row of a sample. A column that it lacks is added. */
  static void type(String sample, String header, String text) {
    OpenSpectra set = Session.current().sets().get(0);
    List<List<String>> rows = Lists.map(set.rows(), ArrayList::new);
    if (!rows.get(0).contains(header)) {
      rows.forEach(row -> row.add(row.equals(rows.get(0)) ? header : ""));
    }
    rows.stream()
        .filter(row -> row.get(0).equals(sample))
        .findFirst()
        .orElseThrow()
        .set(rows.get(0).indexOf(header), text);
    set.edit(rows);
  }

  /** Scans with a sheet under raw/NAME: standards x4 to y12, and mixtures NAME-1 to NAME-6. */
  String scans(String name, long seed) throws IOException {
    Mixtures mixtures = Mixtures.binary(2, seed).errors(0.0003, 0, 0).standards(4, 6, 8, 10, 12);
    for (int n = 1; n <= 6; n++) {
      mixtures.add(name + "-" + n, Role.VALIDATION, 5 + n % 3 * 3, 6);
    }
    mixtures.write(Files.createDirectories(folder.resolve("raw").resolve(name)));
    return "spectra=[~raw/" + name + "/spectra.csv] samples=[~raw/" + name + "/samples.csv]";
  }

  /** Five standards and two mixtures, with their bands at y 126. */
  Path plate() throws IOException {
    Path raw = Files.createDirectories(folder.resolve("raw"));
    ImageIO.write(
        new SimulatedPlate()
            .substance(0.5, 0.1, Color.BLACK, 1, 2, 3, 4, 5, 2.5, 3.5)
            .noise(0, 1)
            .pixelsPerMm(2)
            .picture(),
        "png",
        raw.resolve("plate.png").toFile());
    Files.writeString(
        raw.resolve("lanes.csv"),
        "lane,sample,role,x (ng)\n"
            + "1,s1,standard,1\n"
            + "2,s2,standard,2\n"
            + "3,s3,standard,3\n"
            + "4,s4,standard,4\n"
            + "5,s5,standard,5\n"
            + "6,m1,validation,2.5\n"
            + "7,m2,validation,3.5\n");
    return raw.resolve("plate.png");
  }

  void deleteRaw() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("raw"))) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  /** Saves the study, and opens it as a new ImageJ would. */
  void nextDay() {
    run("Save Study", "save=[~study.assayj]");
    Session.restart();
    run("Open Study", "study=[~study.assayj]");
  }

  /** The page that has been saved last, without the minute at which that was. */
  String page() throws IOException {
    return Files.readString(folder.resolve("report.html"))
        .replaceAll("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d ", "");
  }

  String report(String options) throws IOException {
    run("Save Assay Report", "save=[~report.html] " + options);
    return page();
  }

  /** Two days of UV and a corrected plate, validated together. */
  void twoDays() throws IOException {
    run("Import Spectra", scans("monday", 1) + " title=Monday");
    type("x6", "role", "excluded");
    type("x6", "reason", "air bubble");
    run("Ratio Difference", "analyte=x wavelengths=243,273 as=[UV 1]");
    Path picture = plate();
    Run analysed = run("Analyze Plate", "image=[~raw/plate.png] " + LAYOUT);
    ByHand.setLimits(analysed, picture, 3, 119, 133);
    run(
        "Quantify Plate",
        OptionText.format(analysed.finished().options) + " samples=[~raw/lanes.csv] as=HPTLC");
    nextDay();
    run("Import Spectra", scans("tuesday", 2) + " title=Tuesday");
    run("Ratio Difference", "analyte=x wavelengths=243,273 as=[UV 2]");
    run("Validate Method", "data=[UV 1;UV 2] as=[Both days]");
    run("AGREE Score", "procedure=[example UV]");
  }
}
