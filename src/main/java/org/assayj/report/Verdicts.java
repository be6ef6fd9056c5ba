package org.assayj.report;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.validation.Verdict;

/** Reads the verdicts and flags of any table, and puts them into words. */
@Internal
public final class Verdicts {
  /** The gravest first. */
  static final List<String> WORDS =
      Collections.unmodifiableList(
          Stream.of(
                  Verdict.FAIL,
                  Verdict.FLAGGED,
                  Verdict.NEXT_STAGE,
                  Verdict.CAUTION,
                  Verdict.NOT_ASSESSED,
                  Verdict.PASS)
              .map(Verdict::toString)
              .collect(toList()));

  private static final int MOST_NAMED = 3;

  private Verdicts() {}

  /** Empty text where the table has no such column. */
  static String text(Table table, int row, String column) {
    return table.columns().contains(column) ? table.cell(row, column).toString() : "";
  }

  /** What a row is about, in a few words. */
  static String subject(Table table, int row) {
    String lane = text(table, row, "Lane");
    String stage = text(table, row, "Stage");
    return Stream.concat(
            Stream.of(
                    "Procedure",
                    "Metric",
                    "Sample",
                    "Component",
                    "Band",
                    "Batch",
                    "Group",
                    "Quantity",
                    "Characteristic",
                    "Figure",
                    "Test")
                .map(
                    column ->
                        text(table, row, column)
                            .replaceFirst("^\\d+$", column.equals("Band") ? "band $0" : "$0")),
            Stream.of(
                lane.isEmpty() ? "" : "lane " + lane, stage.isEmpty() ? "" : "stage " + stage))
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }

  /** The subject with the number that was judged, and its limit. */
  static String finding(Table table, int row) {
    String subject = subject(table, row);
    if (!text(table, row, "Value").isEmpty() && !text(table, row, "Limit").isEmpty()) {
      return subject
          + " = "
          + Digits.of(table, row, "Value")
          + " (limit "
          + text(table, row, "Limit")
          + ")";
    }
    if (!text(table, row, "AV").isEmpty() && !text(table, row, "L1").isEmpty()) {
      return subject
          + ", AV = "
          + Digits.of(table, row, "AV")
          + " (limit "
          + text(table, row, "L1")
          + ")";
    }
    return text(table, row, "Difference").isEmpty()
        ? subject
        : subject + " (difference " + Digits.of(table, row, "Difference") + ")";
  }

  private static List<Integer> rows(Table table, String verdict) {
    return IntStream.range(0, table.rows().size())
        .filter(row -> text(table, row, "Verdict").equals(verdict))
        .boxed()
        .collect(toList());
  }

  /** The verdicts counted, then what failed and what could not be assessed; or a few stages. */
  public static List<String> sentences(Table table) {
    List<String> sentences = new ArrayList<>();
    if (table.columns().contains("Stage") && table.rows().size() <= MOST_NAMED) {
      IntStream.range(0, table.rows().size())
          .forEach(
              row -> sentences.add(finding(table, row) + ": " + text(table, row, "Verdict") + "."));
      return sentences;
    }
    String counts =
        WORDS.stream()
            .filter(word -> !rows(table, word).isEmpty())
            .map(word -> rows(table, word).size() + " × " + word)
            .collect(joining(", "));
    sentences.add("Verdicts: " + counts + ".");
    List<Integer> failed = rows(table, Verdict.FAIL.toString());
    if (!failed.isEmpty()) {
      sentences.add(
          "Failed: "
              + failed.stream()
                  .limit(MOST_NAMED)
                  .map(row -> finding(table, row))
                  .collect(joining("; "))
              + (failed.size() > MOST_NAMED
                  ? "; and " + (failed.size() - MOST_NAMED) + " more."
                  : "."));
    }
    long components =
        IntStream.range(0, table.rows().size())
            .mapToObj(row -> text(table, row, "Component"))
            .filter(name -> !name.startsWith("All "))
            .distinct()
            .count();
    Map<String, Set<String>> open = new LinkedHashMap<>();
    for (int row : rows(table, Verdict.NOT_ASSESSED.toString())) {
      String name =
          text(table, row, "Figure").startsWith("Lack of fit")
              ? "Lack of fit"
              : text(table, row, "Characteristic");
      open.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new LinkedHashSet<>())
          .add(text(table, row, "Component"));
    }
    open.remove("");
    String lacking =
        open.entrySet().stream()
            .map(
                one ->
                    one.getKey()
                        + (one.getValue().size() < components
                            ? " of " + String.join(" and ", one.getValue())
                            : ""))
            .collect(joining(", "));
    if (!lacking.isEmpty()) {
      sentences.add("Not assessed: " + lacking + ". The column Note says which data are needed.");
    }
    return sentences;
  }

  /** Every flag in the table, once. */
  public static String flags(Table table) {
    return IntStream.range(0, table.rows().size())
        .boxed()
        .flatMap(row -> Arrays.stream(text(table, row, "Flags").split(";", -1)))
        .filter(flag -> !flag.isEmpty())
        .distinct()
        .collect(joining(", "));
  }
}
