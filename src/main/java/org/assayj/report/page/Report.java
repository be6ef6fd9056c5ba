package org.assayj.report.page;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.Version;
import org.assayj.report.Column;
import org.assayj.report.Drawing;
import org.assayj.report.ResultTables;
import org.assayj.report.Table;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.validation.Verdict;

/** The contents of a report, whatever commands they come from. */
public final class Report {
  /** One run under its heading, with its own warnings and those that it has been given since. */
  static final class Section {
    final RunRecord run;
    final String title;
    final List<String> warnings;

    Section(RunRecord run, String title, List<Problem> since) {
      this.run = run;
      this.title = title;
      warnings =
          Stream.concat(run.problems.stream(), since.stream())
              .map(Problem::message)
              .distinct()
              .collect(toList());
    }
  }

  final String title;
  final String made =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT)
          .format(ZonedDateTime.now(ZoneId.systemDefault()));
  final List<Section> sections = new ArrayList<>();
  private final Table inputs;
  private final List<String> warnings;
  final List<String> macro = new ArrayList<>();

  /**
   * Makes a report, and warns of what has changed since its runs ended.
   *
   * @param stored the runs that were read from output folders or tables
   * @param picked runs of the log, which bring along those that they rest on
   * @param own the run that makes the report
   */
  public Report(
      String title,
      List<RunRecord> stored,
      List<RunRecord> picked,
      RunLog log,
      RunDraft own,
      List<String> ownMacro) {
    this.title = title;
    List<RunRecord> runs = RunRecord.withEarlier(picked);
    Stream.concat(stored.stream(), log.toReplay(picked).stream())
        .forEach(run -> macro.addAll(run.macro));
    macro.addAll(ownMacro);
    List<RunRecord> all = Stream.concat(stored.stream(), runs.stream()).collect(toList());
    for (RunRecord run : all) {
      sections.add(new Section(run, heading(run, all), log.since(run)));
      if (runs.contains(run)
          && run.kind == RunRecord.Kind.ASSESSMENT
          && log.offered().stream().anyMatch(later -> later.redoes(run))) {
        own.warnings()
            .add(
                Problem.Code.OUTDATED,
                "\""
                    + run.title
                    + "\" has been run again on the same files. Repeat the runs that rest on the"
                    + " earlier one, or pick the runs to include.");
      }
    }
    runs.stream()
        .flatMap(run -> run.inputs.stream())
        .distinct()
        .filter(log::hasChanged)
        .forEach(
            input ->
                own.warnings()
                    .add(
                        Problem.Code.OUTDATED,
                        input.path
                            + " has been changed or removed since it was read. Its checksum is of"
                            + " what was read."));
    inputs =
        ResultTables.inputs(
            Stream.concat(all.stream().flatMap(run -> run.inputs.stream()), own.inputs().stream())
                .distinct()
                .collect(toList()));
    warnings = own.warnings().list();
  }

  /**
   * Runs of one title are told apart by the folder of a file that only one has, or else counted.
   */
  private static String heading(RunRecord run, List<RunRecord> all) {
    String heading =
        run.title
            + (run.shortTitle.equals(run.label) || run.label.isEmpty()
                ? ""
                : " (" + run.label + ")");
    List<RunRecord> namesakes = Lists.filter(all, other -> other.title.equals(run.title));
    Set<Path> own = run.paths();
    namesakes.stream()
        .filter(other -> !other.equals(run))
        .forEach(other -> own.removeAll(other.paths()));
    return namesakes.size() == 1
        ? heading
        : heading
            + own.stream()
                .findFirst()
                .map(file -> ", from " + file.getParent())
                .orElse(", run " + (namesakes.indexOf(run) + 1));
  }

  public Table inputs() {
    return inputs;
  }

  /** The sections that have something to show. */
  List<Section> shown() {
    return Lists.filter(sections, section -> section.run.kind != RunRecord.Kind.PREPARATION);
  }

  public List<Drawing> drawings() {
    return shown().stream().flatMap(section -> section.run.drawings().stream()).collect(toList());
  }

  /** Every warning, flagged result and verdict other than a pass, the gravest first. */
  public Table flags() {
    return flags(section -> section.title);
  }

  Table flags(Function<Section, String> name) {
    return Attention.of(warnings, sections, name);
  }

  /** A row per section, with its verdicts counted. */
  public Table overview() {
    List<Verdict> verdicts =
        Arrays.asList(
            Verdict.PASS,
            Verdict.CAUTION,
            Verdict.FLAGGED,
            Verdict.NEXT_STAGE,
            Verdict.FAIL,
            Verdict.NOT_ASSESSED);
    Table.Builder table =
        Table.builder("Report").numbers(Column.Unit.COUNT, "Section").texts("Run");
    table.numbers(
        Column.Unit.COUNT,
        "Pass",
        "Caution",
        "Flagged",
        "Test 20 more",
        "Fail",
        "Not assessed",
        "Warnings");
    List<Section> shown = shown();
    for (Section section : shown) {
      table.add(shown.indexOf(section) + 1).add(section.title);
      List<Verdict> given = new ArrayList<>();
      for (Table own : section.run.tables) {
        own.rowNumbers().forEach(row -> given.add(Attention.verdict(section, own, row)));
      }
      verdicts.forEach(verdict -> table.add(Collections.frequency(given, verdict)));
      table.add(section.warnings.size());
    }
    return table.build();
  }

  /** All of it for a workbook; a table's name starts with the number of its section. */
  public List<Table> tables() {
    List<Table> tables = new ArrayList<>(Arrays.asList(flags(), overview()));
    List<Section> shown = shown();
    for (Section section : shown) {
      for (Table table : section.run.tables) {
        Table.Builder copy = table.like((shown.indexOf(section) + 1) + " " + table.title());
        table.rows().forEach(row -> row.forEach(copy::add));
        tables.add(copy.build());
      }
    }
    Table.Builder settings = Table.builder("Settings").texts("Run", "Option", "Value");
    settings.add(title).add("AssayJ version").add(Version.current());
    settings.add(title).add("saved").add(made);
    for (Section section : sections) {
      section.run.settings.forEach((key, value) -> settings.add(section.title).add(key).add(value));
    }
    Table.Builder lines = Table.builder("Macro").texts("Line");
    macro.forEach(lines::add);
    Collections.addAll(tables, inputs, settings.build(), lines.build());
    return tables;
  }
}
