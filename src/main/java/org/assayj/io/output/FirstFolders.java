package org.assayj.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.results.ResultRows;
import org.assayj.io.results.ValueTable;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.assayj.runs.Findings;
import org.assayj.runs.Picture;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/**
 * The output folders of AssayJ 1.0.0, which have no manifest. Their record is pieced together from
 * the names and the text of their files.
 */
final class FirstFolders {
  private static final String RESULTS = "results.csv";

  /** In the order in which they matter; the other tables follow by name. */
  private static final List<String> MAIN =
      Arrays.asList(
          RESULTS,
          "validation.csv",
          "comparison.csv",
          "standard-addition.csv",
          "dose-uniformity.csv",
          "assay.csv",
          "assay-summary.csv");

  private static final Pattern OWN_TABLE =
      Pattern.compile(
          "(results(-sheet|-inputs)?|calibration|recover(y|ies)|factors|constants|cross-validation|ranking"
              + "|spectral-contrast|assay(-summary)?|validation|anova|robustness|comparison|groups|additions"
              + "|standard-addition|dose-uniformity|bands|standards|maps|identity|features|recovered-.+"
              + "|.+-(scores|criteria|unconfirmed-rules)|procedures-as-scored)\\.csv");

  /** How 1.0.0 began each of those tables, and a plot. */
  private static final Pattern OWN_START =
      Pattern.compile(
          "(?s)(Sample,(Role,Component,Method,Found,Unc|Component,(Constant|Method,Found),)|Batch,Component,Method,N,|Component,(Method,(Signal|Sample|Factor|Setting)|Rf,Signal|N,Mean"
              + " recovery %|Factors?|Rank|Quantity"
              + "|Characteristic,Figure|Batch,Sample,Added|Group,Stage|Lane,Sample),|Lane,(X,Band|Rf,Spectrum),"
              + "|Spectra,Sample,Contrast|Map,Component,|Feature,Of,|Procedure,(Metric|Solvent),|Rule,Procedures|File,SHA-256|#"
              + " AssayJ|Wavelength \\(nm\\) \\[values|<svg [^>]* role='img'>\\s*<title>).*");

  private static final Pattern MACRO_LINE = Pattern.compile("run\\(\"([^\"]+)\", \".*\"\\);");

  /** A run writes its notes last, and all its files within this time. */
  private static final long ONE_RUN_MILLIS = 60_000;

  private FirstFolders() {}

  private static List<String> notes(Path folder) {
    Path notes = folder.resolve(FolderFiles.NOTES);
    return notes.toFile().length() == 0 || !Files.isRegularFile(notes)
        ? Collections.emptyList()
        : InputFiles.parse(notes, file -> TextFile.lines(new String(file.bytes(), UTF_8)));
  }

  /** Empty unless the notes end in the macro line that AssayJ put there. */
  private static Optional<String> command(List<String> notes) {
    Matcher last = MACRO_LINE.matcher(notes.isEmpty() ? "" : notes.get(notes.size() - 1));
    return last.matches() ? Optional.of(last.group(1)) : Optional.empty();
  }

  /** How long after the notes a file was last changed, in milliseconds. */
  private static long afterNotes(Path file) {
    return file.toFile().lastModified()
        - file.resolveSibling(FolderFiles.NOTES).toFile().lastModified();
  }

  /**
   * The files that such a run has made. Each must show two of three signs: its start, its time, and
   * a name that the new run writes too.
   */
  static Manifest.Listing listing(Path folder, Set<String> wanted) {
    Optional<String> command = command(notes(folder));
    Map<String, String> files = new LinkedHashMap<>();
    for (Path file :
        command.isPresent() ? InputFiles.list(folder) : Collections.<Path>emptyList()) {
      String name = InputFiles.name(file);
      if (Files.isRegularFile(file)
          && file.toFile().length() > 0
          && afterNotes(file) < ONE_RUN_MILLIS) {
        boolean marked = OWN_TABLE.matcher(name).matches() || name.matches("[^\\p{Lu} _]+\\.svg");
        boolean recent = afterNotes(file) > -ONE_RUN_MILLIS;
        if (name.equals(FolderFiles.NOTES)
            || (marked
                ? (recent || wanted.contains(name)) && startsAsOurs(file)
                : recent && wanted.contains(name))) {
          files.put(name, InputFile.of(file).checksum);
        }
      }
    }
    return new Manifest.Listing("", command.orElse(""), files);
  }

  private static boolean startsAsOurs(Path file) {
    return InputFiles.parse(
        file,
        content ->
            OWN_START
                .matcher(new String(content.bytes(), 0, Math.min(400, content.length()), UTF_8))
                .matches());
  }

  static RunRecord read(Path folder, boolean whole, RunDraft reader) {
    List<String> notes = notes(folder);
    if (whole ? notes.isEmpty() : !Files.isRegularFile(folder.resolve(RESULTS))) {
      throw InputException.in(
          folder.toString(),
          whole
              ? " is no output folder, for it lacks a manifest or notes.txt. Give the folder that a"
                  + " command's option output named."
              : " holds no results.csv. Give the output folder of a method or of Quantify Plate, or"
                  + " a table.");
    }
    RunDraft run = new RunDraft(command(notes).orElse(""));
    List<String> macro = new ArrayList<>();
    for (String line : notes) {
      if (line.startsWith(FolderFiles.WARNING)) {
        run.warnings().add(Problem.Code.OTHER, line.substring(FolderFiles.WARNING.length()));
      } else if (line.startsWith("run(") || line.startsWith("//")) {
        macro.add(line);
      } else if (!line.isEmpty()) {
        run.say(line);
      }
    }
    List<Path> files =
        InputFiles.list(folder).stream()
            .filter(
                file ->
                    Files.isRegularFile(file)
                        && InputFiles.name(file)
                            .matches(whole ? ".*\\.(csv|svg|png)" : "results(-sheet)?\\.csv"))
            .sorted(
                Comparator.comparingInt(
                    file -> Math.floorMod(MAIN.indexOf(InputFiles.name(file)), MAIN.size() + 1)))
            .collect(toList());
    reader.read(Lists.map(files, InputFile::of));
    if (whole) {
      files.forEach(file -> add(file, run));
      addBatches(folder, run, reader.warnings());
    } else {
      findings(folder, reader.warnings()).forEach(run::found);
    }
    List<Path> older = Lists.filter(files, file -> afterNotes(file) < -ONE_RUN_MILLIS);
    if (!older.isEmpty()) {
      reader
          .warnings()
          .on(folder.toString())
          .doubt(
              " has no manifest, and may hold files of several runs: "
                  + Names.list(older, InputFiles::name)
                  + " is older than its notes.");
    }

    return new RunRecord(
        run, RunRecord.Stamp.now(), InputFiles.name(folder), Collections.emptyMap(), macro);
  }

  private static List<Findings> findings(Path folder, Warnings warnings) {
    ValueTable table =
        new ValueTable(CellGrid.readFirst(folder.resolve(RESULTS), warnings), warnings);
    Path sheet = folder.resolve(FolderFiles.SHEET);
    return Lists.map(
        table.holdsResults() ? ResultRows.read(table) : Collections.<Findings>emptyList(),
        some ->
            Files.isRegularFile(sheet)
                ? some.joined(SheetFiles.read(sheet, new Warnings()), warnings)
                : some);
  }

  /** The folder's tables can still be shown where its results can no longer be read. */
  private static void addBatches(Path folder, RunDraft run, Warnings warnings) {
    if (Files.isRegularFile(folder.resolve("assay-summary.csv"))) {
      try {
        run.addUnjudgedBatches(findings(folder, new Warnings()));
      } catch (InputException e) {
        warnings
            .on(folder.toString())
            .leftOut(": its batches could not be worked out again. " + e.getMessage());
      }
    }
  }

  private static void add(Path file, RunDraft run) {
    String name = InputFiles.name(file);
    if (!name.endsWith(".csv")) {
      byte[] content = InputFiles.parse(file, BinaryFile::bytes);
      Picture.Kind kind =
          name.endsWith("overlay.png")
              ? Picture.Kind.PHOTO
              : name.matches(".*-lane-\\d+\\....") ? Picture.Kind.WORKING : Picture.Kind.PLOT;
      run.add(new Picture(name, kind, () -> content));
      return;
    }
    List<List<String>> rows = CellGrid.read(file).get(0).rows();
    // Recovered spectra and their sheets are data for other commands, and no reading matter.
    if (rows.size() > 1 && !Names.key(rows.get(0).get(0)).matches("#.*|wavelength.*")) {
      run.add(table(name, rows));
    }
  }

  /** A table from its text, with the meanings that its columns have under these names. */
  static Table table(String file, List<List<String>> rows) {
    String title = Names.ofFile(file).replace('-', ' ');
    List<Column> columns =
        rows.get(0).stream().map(Column::named).collect(Collectors.toCollection(ArrayList::new));
    Table.Kind kind =
        file.equals("assay.csv")
            ? Table.Kind.AMOUNTS
            : file.equals("assay-summary.csv")
                ? Table.Kind.MEAN_AMOUNTS
                : file.matches("(constants|spectral-contrast|ranking|bands)\\.csv")
                    ? Table.Kind.WORKING
                    : Table.Kind.ORDINARY;
    // A user's own file may have one of these names, and other columns.
    kind =
        kind == Table.Kind.MEAN_AMOUNTS && !rows.get(0).contains("Upper %")
            ? Table.Kind.ORDINARY
            : kind;
    if (kind == Table.Kind.AMOUNTS) {
      columns.replaceAll(
          column ->
              column.equals(Column.UNCERTAINTY) ? column.in(Column.Unit.DOSE, Digits.TWO) : column);
    }
    Table.Builder table =
        Table.builder(
            title.isEmpty()
                ? "Table"
                : title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1),
            columns.toArray(new Column[0]));
    int figure = columns.indexOf(Column.FIGURE);
    for (List<String> row : rows.subList(1, rows.size())) {
      for (int place = 0; place < row.size(); place++) {
        Column column = columns.get(place);
        String text = row.get(place);
        // Names stay text even where they look like numbers, and "243,273" is two wavelengths.
        boolean named =
            column.meaning == Column.Meaning.CHECKSUM
                || EnumSet.of(Heading.SAMPLE, Heading.BATCH, Heading.GROUP, Heading.COMPONENT)
                    .contains(Header.of(column.name).heading);
        OptionalDouble number =
            named || text.contains(",") ? OptionalDouble.empty() : Numbers.parse(text);
        boolean correlation =
            figure >= 0 && row.get(figure).matches("r|R²") && column.equals(Column.VALUE);
        table.add(
            number.isPresent()
                ? Cell.of(number.getAsDouble(), correlation ? Digits.CORRELATION : null)
                : column.cell(text));
      }
    }
    return table.kind(kind).build();
  }
}
