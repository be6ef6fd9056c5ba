package org.assayj.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.FlagWords;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.assayj.study.Role;
import org.assayj.validation.Verdict;

/** What a reader of a report must see first: all that is not a plain pass. */
final class Attention {
  /** A warning stands between the verdicts that withhold a pass and the mere reservations. */
  private static final List<Cell> ORDER =
      Arrays.asList(
          Cell.of(Verdict.FAIL),
          Cell.of(Verdict.FLAGGED),
          Cell.of(Verdict.NEXT_STAGE),
          Cell.of("warning"),
          Cell.of(Verdict.CAUTION),
          Cell.of(Verdict.NOT_ASSESSED));

  /** What is concerned, by verdict, run and note. */
  private final Map<List<Cell>, Set<String>> items = new LinkedHashMap<>();

  private final Map<String, String> firstToWarn = new HashMap<>();
  private final boolean whole;

  private Attention(boolean whole) {
    this.whole = whole;
  }

  /**
   * The gravest first.
   *
   * @param name gives each section its name in the column Run
   * @param whole whether to list the batches too, and the gaps that a run's conclusion names
   */
  static Table of(
      List<Problem> problems,
      List<Report.Section> sections,
      Function<Report.Section, String> name,
      boolean whole) {
    Attention attention = new Attention(whole);
    attention.warn("", Lists.map(problems, Problem::message));
    sections.forEach(section -> attention.add(name.apply(section), section));
    Table.Builder table =
        Table.builder("Flags", Column.VERDICT).texts("Run", "Concerns").with(Column.NOTE);
    attention.items.entrySet().stream()
        .sorted(Comparator.comparingInt(item -> ORDER.indexOf(item.getKey().get(0))))
        .forEach(
            item ->
                table
                    .add(item.getKey().get(0))
                    .add(item.getKey().get(1))
                    .add(Cell.ofList(new ArrayList<>(item.getValue()), "; "))
                    .add(item.getKey().get(2)));
    return table.build();
  }

  /**
   * A row's verdict, or else "flagged" if it has flags. Flags count in the main table and in tables
   * of results; the others only repeat them.
   */
  static Verdict verdict(Report.Section section, Table table, int row) {
    boolean first = table.has(Column.Meaning.ROLE) || table.equals(section.run.tables.get(0));
    if (table.kind() == Table.Kind.CONCLUSION) {
      return Verdict.NONE;
    }
    Verdict verdict = Verdicts.of(table, row);
    boolean counts = !table.cell(row, Column.Meaning.ROLE).is(Role.EXCLUDED);
    return verdict == Verdict.NONE && first && counts && !FlagWords.unexpected(table, row).isEmpty()
        ? Verdict.FLAGGED
        : verdict;
  }

  private void warn(String run, List<String> warnings) {
    for (String text : warnings) {
      if (whole) {
        concerns(Cell.of("warning"), run, text);
      } else {
        // Several runs on the same samples give the same warning, which is printed once.
        concerns(Cell.of("warning"), firstToWarn.computeIfAbsent(text, any -> run), text)
            .addAll(
                run.equals(firstToWarn.get(text))
                    ? Collections.emptyList()
                    : Collections.singletonList("also " + run));
      }
    }
  }

  private void add(String run, Report.Section section) {
    // A run passes on the warnings of its steps, which have sections of their own.
    List<String> own = new ArrayList<>(section.warnings);
    section.run.earlier.forEach(
        earlier -> own.removeAll(Lists.map(earlier.problems, Problem::message)));
    warn(run, own);
    for (Table table :
        Lists.filter(section.run.tables, one -> whole || !section.isOnFirstPage(one))) {
      for (int row = 0; row < table.rows().size(); row++) {
        Verdict verdict = verdict(section, table, row);
        boolean told = !whole && section.isConcluded() && verdict == Verdict.NOT_ASSESSED;
        if (verdict != Verdict.PASS && verdict != Verdict.NONE && !told) {
          String note =
              verdict == Verdict.FLAGGED
                  ? FlagWords.explained(FlagWords.unexpected(table, row))
                  : table.cell(row, Column.Meaning.NOTE).toString();
          concerns(Cell.of(verdict), run, note).add(Verdicts.finding(table, row));
        }
      }
    }
  }

  private Set<String> concerns(Cell verdict, String run, String note) {
    return items.computeIfAbsent(
        Arrays.asList(verdict, Cell.of(run), Cell.of(note)), key -> new LinkedHashSet<>());
  }
}
