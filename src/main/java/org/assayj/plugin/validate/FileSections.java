package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.plugin.Run;
import org.assayj.report.Cell;
import org.assayj.report.Report;
import org.assayj.report.Table;

/** Makes a section of a report from a table's file or from an output folder. */
final class FileSections {
  private static final String WARNING = "Warning: ";

  /** In the order in which they matter; the other tables follow by name. */
  private static final List<String> MAIN =
      Arrays.asList(
          "results.csv",
          "validation.csv",
          "comparison.csv",
          "standard-addition.csv",
          "dose-uniformity.csv",
          "assay.csv",
          "assay-summary.csv");

  private FileSections() {}

  static Report.Section read(Run run, String name) {
    Path path = Source.existing(run, "data", name);
    Report.Section section = new Report.Section(String.valueOf(path.getFileName()));
    if (!Files.isDirectory(path)) {
      PlainTable table = new PlainTable(CellGrid.read(path).get(0), run.warnings());
      section.tables.add(table(path, table.headers, table.rows()));
      return section;
    }
    try (Stream<Path> listing = Files.list(path)) {
      for (Path file :
          listing
              .filter(Files::isRegularFile)
              .sorted(Comparator.comparingInt(FileSections::rank).thenComparing(Path::toString))
              .collect(toList())) {
        add(section, file, run.warnings());
      }
    } catch (IOException e) {
      throw InputException.at("data", "cannot read " + path + ": " + e.getMessage()).because(e);
    }
    if (section.tables.isEmpty() || !Files.exists(path.resolve("notes.txt"))) {
      throw InputException.at(
          "data",
          path
              + " is no output folder, for it lacks tables or notes.txt. Give the folder that a"
              + " command's option output named.");
    }
    return section;
  }

  private static int rank(Path file) {
    int place = MAIN.indexOf(String.valueOf(file.getFileName()));
    return place < 0 ? MAIN.size() : place;
  }

  private static String title(Path file) {
    String name = Names.ofFile(String.valueOf(file.getFileName())).replace('-', ' ');
    return name.isEmpty()
        ? "Table"
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static void add(Report.Section section, Path file, Warnings warnings) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (name.endsWith(".csv")) {
      CellGrid grid = CellGrid.read(file).get(0);
      // Recovered spectra and their sheets are data for other commands, and no reading matter.
      if (grid.rows().size() > 1
          && !Names.key(grid.rows().get(0).get(0)).matches("#.*|wavelength.*")) {
        section.tables.add(
            table(file, grid.rows().get(0), grid.rows().subList(1, grid.rows().size())));
      }
    } else if (name.endsWith(".svg") || name.endsWith(".png") || name.equals("notes.txt")) {
      if (Files.size(file) > 64 << 20) {
        warnings.add(file + " is too large for a report, and was left out.");
      } else if (name.equals("notes.txt")) {
        for (String line :
            new String(Files.readAllBytes(file), StandardCharsets.UTF_8).split("\\R", -1)) {
          if (line.startsWith(WARNING)) {
            section.warnings.add(line.substring(WARNING.length()));
          } else if (!line.isEmpty()) {
            (line.startsWith("run(") || line.startsWith("//") ? section.macro : section.summary)
                .add(line);
          }
        }
      } else {
        section.pictures.put(name, Files.readAllBytes(file));
      }
    }
  }

  /** Names stay text even where they look like numbers. */
  private static Table table(Path file, List<String> headers, List<List<String>> rows) {
    Table.Builder table = Table.builder(title(file), headers);
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        boolean number =
            cell.matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?")
                && Numbers.parse(cell).isPresent()
                && !PlainTable.name(headers.get(column))
                    .matches("samples?|batch|group|component|sha-256");
        table.add(number ? Cell.of(Numbers.parse(cell)) : Cell.of(cell));
      }
    }
    return table.build();
  }
}
