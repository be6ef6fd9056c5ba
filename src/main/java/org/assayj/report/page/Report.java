package org.assayj.report.page;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.Version;
import org.assayj.Warnings;
import org.assayj.report.Column;
import org.assayj.report.Drawing;
import org.assayj.report.ResultTables;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.runs.journal.Journal;
import org.assayj.validation.Verdict;

/** The contents of a report, whatever commands they come from. */
public final class Report {
  /** One run under its heading, with its own warnings and those that it has been given since. */
  static final class Section {
    final RunRecord run;
    final String title;
    final List<String> warnings;
    final boolean outdated;

    Section(RunRecord run, String title, List<Problem> since) {
      this.run = run;
      this.title = title;
      warnings =
          Stream.concat(run.problems.stream(), since.stream())
              .map(Problem::message)
              .distinct()
              .collect(toList());
      outdated = !since.isEmpty();
    }

    /** Its conclusion, or else each table that has a verdict. The batches stand apart. */
    List<Table> judging() {
      return Lists.filter(
          run.tables,
          table ->
              isConcluded()
                  ? table.kind() == Table.Kind.CONCLUSION
                  : table.kind() != Table.Kind.MEAN_AMOUNTS
                      && Verdicts.overall(Collections.singletonList(table)) != Verdict.NONE);
    }

    /** Whether it has a table of overall verdicts, as a validation has. */
    boolean isConcluded() {
      return run.tables.stream().anyMatch(table -> table.kind() == Table.Kind.CONCLUSION);
    }

    boolean isOnFirstPage(Table table) {
      return table.kind() == Table.Kind.CONCLUSION
          || (table.kind() == Table.Kind.MEAN_AMOUNTS && !run.batches.isEmpty());
    }

    /** Its settings as they were used. */
    Map<String, String> settings() {
      Map<String, String> settings = new LinkedHashMap<>(run.settings);
      settings.putAll(run.used);
      settings.values().removeIf(String::isEmpty);
      return settings;
    }
  }

  final String title;
  final String made =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT)
          .format(ZonedDateTime.now(ZoneId.systemDefault()));
  final List<Section> sections = new ArrayList<>();
  private final Table inputs;
  private final List<Problem> problems;
  final Map<Particular, String> particulars = new EnumMap<>(Particular.class);
  final List<String> macro = new ArrayList<>();

  /** The whole journal of the study, if it is asked for. */
  Optional<Table> journal = Optional.empty();

  /**
   * Makes a report, and warns of what has changed since its runs ended.
   *
   * @param given the particulars that the user has typed; the others come from the runs
   * @param stored the runs that were read from output folders or tables
   * @param picked runs of the log, which bring along those that they rest on
   * @param own the run that makes the report
   */
  public Report(
      String title,
      Map<Particular, String> given,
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
    tellWhatIsLeftOut(runs, log, own.warnings());
    inputs =
        ResultTables.inputs(
            Stream.concat(all.stream().flatMap(run -> run.inputs.stream()), own.inputs().stream())
                .distinct()
                .collect(toList()));
    problems = Lists.copy(own.warnings().problems());
    for (Particular particular : Particular.values()) {
      particulars.put(
          particular,
          particular.of(
              Lists.map(shown(), section -> section.run), given.getOrDefault(particular, "")));
    }
  }

  /** Whoever signs must know of results that were withdrawn, and of failures on the same data. */
  private static void tellWhatIsLeftOut(List<RunRecord> runs, RunLog log, Warnings warnings) {
    Set<InputFile> files =
        runs.stream().flatMap(run -> run.inputs.stream()).collect(Collectors.toSet());
    for (RunRecord run : Lists.filter(log.all(), one -> !runs.contains(one))) {
      log.withdrawal(run)
          .ifPresent(
              reason ->
                  warnings.leftOut(
                      "\""
                          + run.title
                          + "\" was withdrawn ("
                          + reason
                          + "), and is not in this report."));
    }
    for (RunRecord run : Lists.filter(log.offered(), one -> !runs.contains(one))) {
      boolean sameData =
          !Collections.disjoint(run.inputs, files)
              || !Collections.disjoint(RunRecord.withEarlier(run.earlier), runs);
      if (sameData && Verdicts.overall(run.tables) == Verdict.FAIL) {
        warnings.leftOut(
            "\"" + run.title + "\" failed on data that this report rests on, and is not in it.");
      }
    }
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

  public void include(Journal whole) {
    journal = Optional.of(whole.table());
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

  /** Its number and short title. */
  String name(Section section) {
    int place = shown().indexOf(section);
    return (place < 0 ? "" : (place + 1) + ". ") + section.run.shortTitle;
  }

  /** Whether anything that a run rests on has changed since. */
  boolean isOutdated() {
    return sections.stream().anyMatch(section -> section.outdated)
        || problems.stream().anyMatch(problem -> problem.code == Problem.Code.OUTDATED);
  }

  /** One verdict on the assay, and one on the tests if there are any. */
  public Table conclusion() {
    return new Judgement(this).conclusion();
  }

  /** Every warning, flagged result and verdict other than a pass, the gravest first. */
  public Table flags() {
    return Attention.of(problems, sections, section -> section.title, true);
  }

  /** The same without what the first page says in its other tables. */
  Table flagsOfFirstPage() {
    return Attention.of(problems, sections, this::name, false);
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
    List<Table> tables = new ArrayList<>(Arrays.asList(flags(), overview(), conclusion()));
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
    particulars.forEach(
        (particular, text) -> settings.add(title).add(Names.key(particular.label)).add(text));
    for (Section section : sections) {
      section.settings().forEach((key, value) -> settings.add(section.title).add(key).add(value));
    }
    Table.Builder lines = Table.builder("Macro").texts("Line");
    macro.forEach(lines::add);
    Collections.addAll(tables, inputs, settings.build(), lines.build());
    journal.ifPresent(tables::add);
    return tables;
  }
}
