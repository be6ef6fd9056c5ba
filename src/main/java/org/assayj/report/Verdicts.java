package org.assayj.report;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.report.Column.Meaning;
import org.assayj.validation.Comparison;
import org.assayj.validation.Verdict;

/** Reads the verdicts and flags of any table, and puts them into words. */
@Internal
public final class Verdicts {

  private static final int MOST_NAMED = 3;

  private Verdicts() {}

  /** The verdict that a row counts with; none for a test that is only information. */
  public static Verdict of(Table table, int row) {
    return isInformation(table, row) ? Verdict.NONE : stated(table, row);
  }

  private static Verdict stated(Table table, int row) {
    return Lists.first(Verdict.GRAVEST_FIRST, table.cell(row, Meaning.VERDICT)::is)
        .orElse(Verdict.NONE);
  }

  /** Whether the row is a test beside the one that decides its comparison. */
  public static boolean isInformation(Table table, int row) {
    return table.cell(row, Meaning.USE).is(Comparison.Use.INFORMATION);
  }

  /** The one verdict of a run's tables: that of its conclusion, or else the gravest that counts. */
  public static Verdict overall(List<Table> tables) {
    List<Table> conclusions = Lists.filter(tables, table -> table.kind() == Table.Kind.CONCLUSION);
    List<Verdict> verdicts = new ArrayList<>();
    for (Table table : conclusions.isEmpty() ? tables : conclusions) {
      table
          .rowNumbers()
          .filter(row -> !isSettled(table, row))
          .forEach(row -> verdicts.add(of(table, row)));
    }
    return Verdict.gravest(verdicts);
  }

  /** Whether the row calls for a second stage, and the next row is that stage. */
  private static boolean isSettled(Table table, int row) {
    return of(table, row) == Verdict.NEXT_STAGE
        && row + 1 < table.rows().size()
        && table.cell(row + 1, Meaning.STAGE).number() > table.cell(row, Meaning.STAGE).number()
        && Stream.of(Meaning.COMPONENT, Meaning.GROUP)
            .allMatch(meaning -> table.cell(row, meaning).equals(table.cell(row + 1, meaning)));
  }

  /** The table with a caution in place of every pass, and the reason in that row's note. */
  public static Table withheld(Table table, String why) {
    Table.Builder held = table.like(table.title());
    for (int row = 0; row < table.rows().size(); row++) {
      List<Cell> cells = new ArrayList<>(table.rows().get(row));
      if (stated(table, row) == Verdict.PASS || table.kind() == Table.Kind.CONCLUSION) {
        cells.set(
            table.place(Meaning.VERDICT),
            Cell.of(Verdict.gravest(Arrays.asList(stated(table, row), Verdict.CAUTION))));
        cells.set(
            table.place(Meaning.NOTE), Cell.of((table.cell(row, Meaning.NOTE) + " " + why).trim()));
      }
      cells.forEach(held::add);
    }
    return held.build();
  }

  /** What a row is about, with the number that was judged and its limit. */
  public static String finding(Table table, int row) {
    StringJoiner subject = new StringJoiner(", ");
    for (Meaning meaning : EnumSet.range(Meaning.PROCEDURE, Meaning.STAGE)) {
      for (int place = 0; place < table.columns().size(); place++) {
        Cell cell = table.rows().get(row).get(place);
        if (table.declared().get(place).meaning == meaning && !cell.isEmpty()) {
          subject.add(
              cell.isNumber()
                  ? Names.key(table.columns().get(place)) + " " + cell
                  : cell.toString());
        }
      }
    }
    if (table.cell(row, Meaning.JUDGED).isNumber() && !table.cell(row, Meaning.LIMIT).isEmpty()) {
      int judged = table.place(Meaning.JUDGED);
      if (!table.has(Meaning.FIGURE)) {
        subject.add(table.columns().get(judged));
      }
      return subject
          + " = "
          + Digits.of(table, row, judged)
          + " (limit "
          + table.cell(row, Meaning.LIMIT)
          + ")";
    }
    return table.cell(row, Meaning.DIFFERENCE).isEmpty()
        ? subject.toString()
        : subject + " (difference " + Digits.of(table, row, table.place(Meaning.DIFFERENCE)) + ")";
  }

  private static List<Integer> rows(Table table, Verdict verdict) {
    return table.rowNumbers().filter(row -> of(table, row) == verdict).boxed().collect(toList());
  }

  /** The overall verdict of each row of a conclusion, in a sentence. */
  public static String conclusion(Table table) {
    boolean methods =
        table.rowNumbers().mapToObj(row -> table.cell(row, Meaning.METHOD)).distinct().count() > 1;
    return table
        .rowNumbers()
        .mapToObj(
            row -> {
              String subject =
                  (table.cell(row, Meaning.COMPONENT)
                          + (methods ? " by " + table.cell(row, Meaning.METHOD) : ""))
                      .trim();
              return of(table, row) + (subject.isEmpty() ? "" : " for " + subject);
            })
        .collect(joining("; ", "Overall: ", "."));
  }

  /** As in "1 × fail, 3 × pass". */
  public static String counted(List<Verdict> verdicts) {
    return Lists.join(
        Lists.filter(Verdict.GRAVEST_FIRST, verdicts::contains),
        verdict -> Collections.frequency(verdicts, verdict) + " × " + verdict,
        ", ");
  }

  /** The verdicts counted, then what failed and what could not be assessed; or a few stages. */
  public static List<String> sentences(Table table) {
    if (table.has(Meaning.STAGE) && table.rows().size() <= MOST_NAMED) {
      return table
          .rowNumbers()
          .mapToObj(row -> finding(table, row) + ": " + of(table, row) + ".")
          .collect(toList());
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Verdicts: " + counted(Lists.of(table.rows().size(), row -> of(table, row))) + ".");
    List<Integer> failed = rows(table, Verdict.FAIL);
    if (!failed.isEmpty()) {
      String end =
          failed.size() > MOST_NAMED ? "; and " + (failed.size() - MOST_NAMED) + " more." : ".";
      sentences.add(
          failed.stream()
              .limit(MOST_NAMED)
              .map(row -> finding(table, row))
              .collect(joining("; ", "Failed: ", end)));
    }
    if (table.has(Meaning.CHARACTERISTIC) && !rows(table, Verdict.NOT_ASSESSED).isEmpty()) {
      sentences.add(
          "Not assessed: " + lacking(table) + ". The column Note says which data are needed.");
    }
    return sentences;
  }

  private static String lacking(Table table) {
    Function<Integer, String> component = row -> table.cell(row, Meaning.COMPONENT).toString();
    List<Integer> judged =
        table.rowNumbers().filter(row -> of(table, row) != Verdict.NONE).boxed().collect(toList());
    Map<String, Set<String>> open = new LinkedHashMap<>();
    for (List<Integer> part :
        Lists.groups(
            judged,
            row -> Arrays.asList(component.apply(row), table.cell(row, Meaning.CHARACTERISTIC)))) {
      // Where only a part of a characteristic is missing, that part is named.
      boolean whole = part.stream().allMatch(row -> of(table, row) == Verdict.NOT_ASSESSED);
      for (int row : part) {
        if (of(table, row) == Verdict.NOT_ASSESSED) {
          String name = table.cell(row, whole ? Meaning.CHARACTERISTIC : Meaning.FIGURE).toString();
          open.computeIfAbsent(
                  Names.key(name.substring(0, 1)) + name.substring(1), key -> new LinkedHashSet<>())
              .add(component.apply(row));
        }
      }
    }
    int components = Lists.groups(judged, component).size();
    return Lists.join(
        open.entrySet(),
        one ->
            one.getKey()
                + (one.getValue().size() < components
                    ? " of " + String.join(" and ", one.getValue())
                    : ""),
        ", ");
  }

  /** Every flag in the table, once. */
  public static List<String> flags(Table table) {
    return table
        .rowNumbers()
        .boxed()
        .flatMap(row -> table.cell(row, Meaning.FLAGS).items().stream())
        .distinct()
        .collect(toList());
  }
}
