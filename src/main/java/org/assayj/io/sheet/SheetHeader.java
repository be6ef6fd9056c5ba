package org.assayj.io.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.study.Component;

/** The header of a sample sheet, in one row or two, and what each of its columns holds. */
final class SheetHeader {
  private static final int MOST_TITLE_ROWS = 200;

  final int row;

  /** The row after the header and any row of units. */
  final int firstSample;

  /** The column that names the samples, or -1. */
  final int nameColumn;

  final Map<String, Integer> documented = new LinkedHashMap<>();
  final Map<Component, Integer> components = new LinkedHashMap<>();

  private final CellGrid grid;
  private final Warnings warnings;
  private final Map<String, Integer> seen = new HashMap<>();

  SheetHeader(CellGrid grid, int row, Warnings warnings) {
    this.grid = grid;
    this.row = row;
    this.warnings = warnings;
    nameColumn = nameColumn(grid, row);
    int next = row + 1;
    while (next < grid.height() && grid.width(next) == 0) {
      next++;
    }
    boolean twoRows = next < grid.height() && continuesHeader(next);
    firstSample = twoRows ? next + 1 : row + 1;
    requireRowPerSample();
    String above = "";
    String spanning = "";
    for (int column = 0;
        column < Math.max(grid.width(row), twoRows ? grid.width(next) : 0);
        column++) {
      // A merged cell has its text in the first of its columns.
      above = row == 0 || grid.isEmpty(row - 1, column) ? above : grid.text(row - 1, column);
      spanning = grid.isEmpty(row, column) ? spanning : grid.text(row, column);
      String below = twoRows ? grid.text(next, column) : "";
      if (SheetWords.isConcentration(spanning) && !below.isEmpty() && !SheetWords.isUnit(below)) {
        add(column, withUnit(below, SheetWords.component(spanning).unit()), "");
      } else if (!grid.isEmpty(row, column)) {
        String shared = SheetWords.isConcentration(above) ? SheetWords.component(above).unit() : "";
        add(
            column,
            column == nameColumn ? spanning : withUnit(spanning, SheetWords.withoutBrackets(below)),
            shared);
      }
    }
  }

  /** The first row that has the most of the sample, lane and role headers; -1 if none has any. */
  static int find(CellGrid grid) {
    int best = -1;
    int bestScore = 0;
    for (int row = 0; row < Math.min(grid.height(), MOST_TITLE_ROWS); row++) {
      boolean named =
          grid.numbersIn(row) < grid.width(row)
              && (nameColumn(grid, row) >= 0 || has(grid, row, SheetWords.LANE));
      int score = !named ? 0 : has(grid, row, SheetWords.ROLE) ? 3 : grid.width(row) > 1 ? 2 : 1;
      if (score > bestScore) {
        best = row;
        bestScore = score;
      }
    }
    return best;
  }

  /** Whether a grid has a role column, with a role in it. */
  static boolean isSheet(CellGrid grid) {
    // A sheet has words in its header and below it; most scans have them only once.
    int worded = 0;
    for (int row = 0; row < Math.min(grid.height(), MOST_TITLE_ROWS); row++) {
      worded += grid.width(row) > 1 && grid.numbersIn(row) < grid.width(row) ? 1 : 0;
    }
    int header = worded < 2 ? -1 : find(grid);
    if (header < 0 || !has(grid, header, SheetWords.ROLE)) {
      return false;
    }
    // Spectra in rows may have a role column too, but no sheet has dozens of components.
    return grid.width(header) < 40
        && IntStream.range(header + 1, Math.min(grid.height(), header + 10))
            .anyMatch(
                row ->
                    IntStream.range(0, grid.width(row))
                        .anyMatch(column -> SheetWords.role(grid.text(row, column)).isPresent()));
  }

  private static boolean has(CellGrid grid, int row, String key) {
    return IntStream.range(0, grid.width(row))
        .filter(column -> !grid.isNumber(row, column))
        .anyMatch(column -> SheetWords.documented(grid.text(row, column)).equals(Optional.of(key)));
  }

  private static int nameColumn(CellGrid grid, int row) {
    int best = -1;
    int bestRank = Integer.MAX_VALUE;
    for (int column = 0; column < grid.width(row); column++) {
      int rank = grid.isNumber(row, column) ? -1 : nameRank(grid.text(row, column));
      if (rank >= 0 && rank < bestRank) {
        best = column;
        bestRank = rank;
      }
    }
    return best;
  }

  private static int nameRank(String header) {
    return SheetWords.SAMPLE_HEADERS.indexOf(SheetWords.plain(header));
  }

  boolean heads(int column) {
    return seen.containsValue(column);
  }

  /** A row of words that is no sample: it has units, or nothing under the sample's name. */
  private boolean continuesHeader(int next) {
    List<String> cells =
        IntStream.range(0, grid.width(next))
            .mapToObj(column -> grid.text(next, column))
            .collect(Collectors.toList());
    return grid.numbersIn(next) == 0
        && cells.stream().noneMatch(cell -> SheetWords.role(cell).isPresent())
        && (grid.firstFilled(next) > Math.max(nameColumn, grid.firstFilled(row))
            || cells.stream().skip(nameColumn + 1L).anyMatch(SheetWords::isUnit));
  }

  private void requireRowPerSample() {
    if (nameColumn >= 0
        && !has(grid, row, SheetWords.ROLE)
        && IntStream.range(firstSample, grid.height())
            .anyMatch(below -> Names.same(grid.text(below, nameColumn), SheetWords.ROLE))) {
      throw new InputException(
          grid.place(row)
              + ": the samples seem to run across the sheet. Give each sample a row, under a header"
              + " such as: sample,role,paracetamol,caffeine");
    }
  }

  private static String withUnit(String header, String unit) {
    return unit.isEmpty()
            || SheetWords.isNone(unit)
            || !SheetWords.component(header).unit().isEmpty()
        ? header
        : header + " (" + unit + ")";
  }

  private void add(int column, String header, String sharedUnit) {
    Optional<String> key =
        nameRank(header) >= 0 ? Optional.of(SheetWords.plain(header)) : documented(column, header);
    Component component = SheetWords.component(withUnit(header, sharedUnit));
    Integer earlier = seen.put(key.orElse(Names.key(component.name())), column);
    if (earlier != null) {
      throw grid.error(
          grid.isEmpty(row, column) ? firstSample - 1 : row,
          column,
          "repeats column " + (earlier + 1) + ". Remove or rename one of them.");
    }
    if (!key.isPresent()) {
      components.put(component, column);
    } else if (column != nameColumn && !key.get().equals(SheetWords.COUNTER)) {
      documented.put(key.get(), column);
    }
  }

  /** "REP" may be a replicate or repaglinide. Only a concentration is ever zero. */
  private Optional<String> documented(int column, String header) {
    Optional<String> key = SheetWords.documented(header);
    if (!key.isPresent() || !SheetWords.mayBeADrug(header)) {
      return key;
    }
    int[] numbered =
        IntStream.range(firstSample, grid.height())
            .filter(below -> grid.isNumber(below, column))
            .toArray();
    if (Arrays.stream(numbered).anyMatch(below -> grid.number(below, column) == 0)) {
      return Optional.empty();
    }
    if (numbered.length > 0) {
      warnings
          .on(grid.source())
          .assumed(
              ": the column "
                  + header
                  + " was taken as \""
                  + key.get()
                  + "\". Head it so to confirm it; or, if it is a component, add its unit, as in \""
                  + header
                  + " (µg/mL)\".");
    }
    return key;
  }
}
