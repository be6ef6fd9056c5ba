package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.Csv;
import org.assayj.io.SheetFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.plugin.Findings;
import org.assayj.plugin.FinishedRun;
import org.assayj.plugin.History;
import org.assayj.plugin.ImageJTables;
import org.assayj.plugin.Run;
import org.assayj.report.Table;
import org.assayj.study.Result;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a command works on: an earlier run, a results file or folder, or a plain table.
 */
final class Source {
  final String title;

  /** None for a plain table. */
  final List<Findings> findings;

  final @Nullable PlainTable table;

  Source(String title, List<Findings> findings, @Nullable PlainTable table) {
    this.title = title;
    this.findings = findings;
    this.table = table;
  }

  /** The runs that gave results, the latest first. */
  static List<FinishedRun> runs() {
    List<FinishedRun> runs =
        History.runs().stream()
            .filter(run -> run.results().isPresent())
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(runs);
    return runs;
  }

  static List<String> runTitles() {
    return runs().stream().map(FinishedRun::title).collect(toList());
  }

  /** Not Results, which every command fills anew. */
  static List<String> tableTitles() {
    return ImageJTables.openTitles().stream()
        .filter(title -> !title.equals("Results"))
        .collect(toList());
  }

  /** Of an earlier run that was given no title of its own: the label of its command. */
  String shortTitle() {
    return History.runs().stream()
        .filter(run -> run.title().equals(title) && title.startsWith(run.label() + ": "))
        .map(FinishedRun::label)
        .findFirst()
        .orElse(title);
  }

  /** The names of the components, as far as it has any. */
  List<String> components() {
    PlainTable plain = table;
    Stream<String> names =
        plain == null
            ? results().stream().map(one -> one.component().name())
            : IntStream.range(0, plain.size())
                .mapToObj(row -> plain.text(row, plain.column("component", "analyte")));
    return names.filter(name -> !name.isEmpty()).distinct().collect(toList());
  }

  /** The names in an option. Semicolons part them, unless the whole is a file's name. */
  static List<String> names(String key, String text) {
    List<String> names =
        new File(text).exists()
            ? Collections.singletonList(text)
            : Arrays.stream(text.split(";", -1))
                .map(String::trim)
                .filter(name -> !name.isEmpty())
                .collect(toList());
    if (names.isEmpty() || names.stream().distinct().count() < names.size()) {
      throw InputException.at(key, "name each run or file once, with semicolons between them.");
    }
    return names;
  }

  /** What an option names. The titles of earlier runs are recorded in full, and noted. */
  static List<Source> read(Run run, String key, String text, Consumer<String> earlierTitles) {
    List<Source> sources = new ArrayList<>();
    List<String> recorded = new ArrayList<>();
    for (String name : names(key, text)) {
      Optional<FinishedRun> earlier = History.find(key, name);
      recorded.add(earlier.map(FinishedRun::title).orElse(name));
      if (earlier.isPresent()) {
        run.restsOn(earlier.get());
        earlierTitles.accept(earlier.get().title());
        sources.add(of(earlier.get(), key, run.warnings()));
      } else {
        Optional<CellGrid> open = ImageJTables.grid(name);
        sources.add(
            open.isPresent()
                ? of(name, new PlainTable(open.get(), run.warnings()))
                : ofFile(run, key, name));
      }
    }
    run.record(key, String.join(";", names(key, String.join(";", recorded))));
    return sources;
  }

  static Source of(FinishedRun run, String key, Warnings warnings) {
    if (!run.findings().isEmpty()) {
      return new Source(run.title(), run.findings(), null);
    }
    Table results =
        run.results()
            .orElseThrow(
                () ->
                    InputException.at(
                        key,
                        "\""
                            + run.title()
                            + "\" gave no concentrations. Pick a method's run or a quantified"
                            + " plate."));
    return of(
        run.title(), new PlainTable(CellGrid.parse(run.title(), Csv.format(results)), warnings));
  }

  private static Source of(String title, PlainTable table) {
    return table.has("found")
        ? new Source(title, ResultRows.read(table), null)
        : new Source(title, Collections.emptyList(), table);
  }

  static Path existing(Run run, String key, String name) {
    if (!Files.exists(Run.path(key, name)) && !runTitles().isEmpty()) {
      throw InputException.at(
          key,
          "there is no run, open table or file \""
              + name
              + "\". The runs with results are: "
              + String.join("; ", runTitles())
              + ".");
    }
    return run.input(key, name);
  }

  private static Source ofFile(Run run, String key, String name) {
    Path path = existing(run, key, name);
    String title = Names.ofFile(String.valueOf(path.getFileName()));
    if (!Files.isDirectory(path)) {
      return of(title, new PlainTable(CellGrid.read(path).get(0), run.warnings()));
    }
    if (!Files.isRegularFile(path.resolve("results.csv"))) {
      throw InputException.at(
          key,
          path
              + " holds no results.csv. Give the output folder of a method or of Quantify Plate, or"
              + " a table.");
    }
    Source source =
        of(
            title,
            new PlainTable(CellGrid.read(path.resolve("results.csv")).get(0), run.warnings()));
    Path sheet = path.resolve(Findings.SHEET_FILE);
    return Files.isRegularFile(sheet)
        ? source.joined(SheetFiles.read(sheet, new Warnings()), run.warnings())
        : source;
  }

  Source joined(SampleSheet sheet, Warnings warnings) {
    if (table != null) {
      throw InputException.at(
          "samples",
          table.source + " is a plain table, which takes no sample sheet. Leave the sheet out.");
    }
    return new Source(
        title,
        findings.stream().map(some -> ResultRows.join(some, sheet, warnings)).collect(toList()),
        null);
  }

  List<Result> results() {
    return findings.stream().flatMap(some -> some.results().stream()).collect(toList());
  }
}
