package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.Groups;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.study.Flag;

/** A table of results or plain values, read by the names of its columns. */
final class PlainTable {
  private static final Pattern BRACKETS = Pattern.compile("(?s)(.*?)\\s*[(\\[（]([^(\\[（]*)[)\\]）]");
  private static final String SUMS =
      "(mean|average|sd|s\\.d\\.|stdev|rsd|cv|variance|total|sum|min|max)[ %:]*(± ?sd)?";
  private static final String USUAL_HEADERS =
      "found|mean|value|recovery|sample|unit|component|added|x";

  final String source;
  final List<String> headers;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> places = new ArrayList<>();
  private final TypedNumbers numbers;

  PlainTable(CellGrid grid, Warnings warnings) {
    source = grid.source();
    grid.report(warnings);
    List<List<String>> all = grid.rows();
    int header = header(all);
    headers = new ArrayList<>(all.get(header));
    boolean unitsBelow = header + 1 < all.size() && takeUnits(all.get(header + 1));
    for (int row = header + (unitsBelow ? 2 : 1); row < all.size(); row++) {
      List<String> cells = all.get(row);
      List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).collect(toList());
      if (filled.isEmpty()
          || cells.equals(all.get(header))
          || filled.get(0).matches("(?s)(# |```).*")) {
        continue;
      }
      boolean footnote =
          filled.size() == 1
              && filled.get(0).matches(".*\\p{L}{2}.* .*")
              && String.join("", all.get(row - 1)).isEmpty();
      if (footnote
          || (Names.key(filled.get(0)).matches(SUMS)
              && (!has("role") || cells.get(column("role")).isEmpty()))) {
        warnings
            .on(source)
            .leftOut(
                ", row "
                    + (row + 1)
                    + ": \""
                    + filled.get(0)
                    + "\" was left out, as a note or a sum of the rows above.");
      } else {
        rows.add(cells);
        places.add(row + 1);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(source + " has no rows under its header.");
    }
    numbers = new TypedNumbers(rows);
    for (int row = 0; row < size(); row++) {
      for (int column = 1; column < headers.size(); column++) {
        if (headers.get(column).isEmpty()
            && TypedNumbers.isNumber(text(row, column))
            && !String.join("", headers.subList(0, column)).isEmpty()) {
          throw error(
              row,
              column,
              "has no header. Name the column; or, if a decimal comma has split a number in two,"
                  + " use decimal points.");
        }
      }
    }
  }

  private static boolean holdsOnlyUnits(List<String> cells) {
    return cells.stream()
        .allMatch(
            cell ->
                Names.key(cell).matches("|-|[(\\[].*[)\\]]|%|pp[mb]|m?au|[mμunk]?g(/.+)?")
                    && !cell.matches("\\W*[\\d.,]+\\W*"));
  }

  /** Moves a row that holds nothing but units into the headers. */
  private boolean takeUnits(List<String> cells) {
    if (!holdsOnlyUnits(cells)) {
      return false;
    }
    for (int column = 0; column < cells.size(); column++) {
      String unit = cells.get(column).replaceAll("^[(\\[]|[)\\]]$|^-$", "");
      headers.set(column, headers.get(column) + (unit.isEmpty() ? "" : " (" + unit + ")"));
    }
    return true;
  }

  /** Above the first numbers: the last row with a usual header in it, or else the fullest. */
  private int header(List<List<String>> all) {
    int best = -1;
    long bestScore = 0;
    for (int row = 0; row < all.size(); row++) {
      List<String> cells = all.get(row);
      boolean usual = cells.stream().anyMatch(cell -> name(cell).matches(USUAL_HEADERS));
      boolean figures = cells.stream().anyMatch(TypedNumbers::isNumber);
      if (cells.isEmpty() || cells.get(0).matches("(?s)(# |```).*")) {
        continue;
      }
      // Columns may be headed by batch numbers, beside a first one that says what the rows are.
      if (figures && (best >= 0 || !usual)) {
        break;
      }
      long score =
          cells.stream().filter(cell -> !cell.isEmpty()).count() + (usual ? cells.size() : 0);
      if (score > 0 && score >= bestScore && !holdsOnlyUnits(cells)) {
        best = row;
        bestScore = score;
      }
    }
    if (best < 0) {
      throw new InputException(
          source
              + " has no header. Start it with a row that names its columns, such as:"
              + " method,value");
    }
    return best;
  }

  /** A header without its unit, in the form that is compared. */
  static String name(String header) {
    Matcher parts = BRACKETS.matcher(header);
    return Names.key((parts.matches() ? parts.group(1) : header).replaceAll("[%_]", " "));
  }

  /** In brackets after a header, or a percent sign in it. */
  String unit(int column) {
    Matcher parts = BRACKETS.matcher(headers.get(column));
    return headers.get(column).contains("%") ? "%" : parts.matches() ? parts.group(2).trim() : "";
  }

  int size() {
    return rows.size();
  }

  /** The column of the first of these names that there is; -1 for none. */
  int column(String... names) {
    for (String name : names) {
      int[] found =
          IntStream.range(0, headers.size())
              .filter(c -> name(headers.get(c)).equals(name))
              .toArray();
      if (found.length > 1) {
        throw new InputException(
            source
                + " has "
                + found.length
                + " columns headed \""
                + name
                + "\". Remove or rename all but one.");
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    return -1;
  }

  boolean has(String... names) {
    return column(names) >= 0;
  }

  /** Empty text where there is no such column. */
  String text(int row, int column) {
    return column < 0 ? "" : rows.get(row).get(column);
  }

  /** Empty for an empty cell, a dash or no such column. Anything else must be a number. */
  OptionalDouble number(int row, int column) {
    return numbers.read(text(row, column), complaint -> error(row, column, complaint));
  }

  double required(int row, int column) {
    return number(row, column)
        .orElseThrow(() -> error(row, column, "is no number. Fill it in, or delete the row."));
  }

  Set<Flag> flags(int row) {
    int column = column("flags", "flag");
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (String word : Names.key(text(row, column)).split("[;, ]+", -1)) {
      if (!word.isEmpty()) {
        flags.add(
            Arrays.stream(Flag.values())
                .filter(flag -> flag.toString().equals(word))
                .findFirst()
                .orElseThrow(
                    () ->
                        error(
                            row,
                            column,
                            "is not one of the flags "
                                + Flag.join(EnumSet.allOf(Flag.class))
                                + ".")));
      }
    }
    return flags;
  }

  /** The rows by their cells in some columns, whatever the letter case. */
  Collection<List<Integer>> groups(int... columns) {
    return Groups.by(
        IntStream.range(0, size()).boxed().collect(toList()),
        row ->
            Arrays.stream(columns)
                .mapToObj(column -> Names.key(text(row, column)))
                .collect(toList()));
  }

  /** A name that is typed only in the first row of its group would part the group in two. */
  void requireFilled(int... columns) {
    for (int column : columns) {
      int[] empty = IntStream.range(0, size()).filter(row -> text(row, column).isEmpty()).toArray();
      if (empty.length > 0 && empty.length < size()) {
        throw error(empty[0], column, "is empty. Repeat the name in every row.");
      }
    }
  }

  InputException error(int row, int column, String complaint) {
    return new InputException(
        source
            + ", row "
            + places.get(row)
            + ", column "
            + (column + 1)
            + (headers.get(column).isEmpty() ? "" : " (" + headers.get(column) + ")")
            + ": \""
            + text(row, column)
            + "\" "
            + complaint);
  }

  List<List<String>> rows() {
    return Collections.unmodifiableList(rows);
  }
}
