package org.assayj.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Account;

/** What each cell of a grid was taken for. Lines of numbers that have no mark were not read. */
public final class CellMarks {
  /** The parts of a table of spectra. */
  public enum Part {
    NONE,
    HEADER,
    AXIS,
    VALUES
  }

  /** Fewer numbers beside a word are a setting, such as a range. */
  private static final int FEWEST_BESIDE_WORDS = 3;

  /** So many lone numbers, one below another, are values and no settings. */
  private static final int FEWEST_LONE = 5;

  private static final Pattern NUMBERS_IN_ONE_CELL =
      Pattern.compile("\\d{3}[\\d.,]*+[\\s;,|]++[-+]?[\\d.][-+\\d.,;|eE\\s]*+");

  public final CellGrid grid;
  private final List<Area> areas = new ArrayList<>();
  private final BitSet accounted = new BitSet();

  /** No cell is marked yet. */
  public CellMarks(CellGrid grid) {
    this.grid = grid;
  }

  /** A later mark covers an earlier one. */
  void mark(Part part, int[] rows, IntStream columns) {
    Area area = new Area(part);
    for (int row : rows) {
      area.rows.set(row);
    }
    for (int column : columns.toArray()) {
      area.columns.set(column);
    }
    areas.add(area);
    accounted.or(area.rows);
  }

  void markHeader(int row) {
    mark(Part.HEADER, new int[] {row}, IntStream.range(0, grid.width(row)));
  }

  public Part at(int row, int column) {
    Part part = Part.NONE;
    for (Area area : areas) {
      part = area.has(row, column) ? area.part : part;
    }
    return part;
  }

  /** The first row that has a mark, or else the first line of numbers; -1 if there is neither. */
  public int firstRow() {
    return areas.stream()
        .flatMapToInt(area -> area.rows.stream().limit(1))
        .min()
        .orElseGet(
            () ->
                IntStream.range(0, grid.height())
                    .filter(row -> isLineOfNumbers(grid, row))
                    .findFirst()
                    .orElse(-1));
  }

  boolean isTaken(int row) {
    return accounted.get(row);
  }

  /** Enters a table that is no spectrum. */
  void leaveOut(NumberBlock block, String reason, Account account) {
    accounted.set(block.top(), block.last() + 1);
    account.leaveOut("the table at line " + grid.line(block.top()), reason);
  }

  /**
   * Names the lines of numbers that no table has taken. The warnings must already name the file.
   */
  void leaveOutTheRest(Warnings warnings) {
    BitSet lines = new BitSet();
    int first = accounted.nextSetBit(0);
    for (int row = accounted.nextClearBit(0);
        row < grid.height();
        row = accounted.nextClearBit(row + 1)) {
      // Above the table, some instruments write their settings as bare numbers.
      if (isLineOfNumbers(grid, row)
          || (isUnparted(row) && (row > first || accounted.get(row + 1) || isUnparted(row + 1)))) {
        lines.set(grid.line(row));
      } else if (row > first && isLone(row)) {
        int start = row;
        while (isLone(row + 1)) {
          row++;
        }
        // Wavelengths without values are empty rows of the table.
        double[] lone =
            IntStream.rangeClosed(start, row)
                .mapToDouble(one -> Numbers.parse(grid.text(one)).orElse(0))
                .toArray();
        if (lone.length >= FEWEST_LONE && !NumberBlock.looksLikeWavelengths(lone)) {
          lines.set(grid.line(start), grid.line(row) + 1);
        }
      }
    }
    if (!lines.isEmpty()) {
      warnings.leftOut(
          ": the numbers in "
              + (lines.cardinality() > 1 ? "lines " : "line ")
              + Names.list(TableLayout.spansOf(lines.stream()))
              + " were left out, since they belong to no table of spectra.");
    }
  }

  private boolean isLone(int row) {
    return row < grid.height()
        && !accounted.get(row)
        && grid.numbersIn(row) == 1
        && grid.isNumber(row, grid.firstFilled(row));
  }

  /** Numbers with another separator than the table's. */
  private boolean isUnparted(int row) {
    return row < grid.height()
        && NUMBERS_IN_ONE_CELL.matcher(grid.text(row, grid.firstFilled(row))).matches();
  }

  /** Whether a row holds data, and is no setting, title or comment. */
  static boolean isLineOfNumbers(CellGrid grid, int row) {
    int numbers = grid.numbersIn(row);
    int first = grid.firstFilled(row);
    if (numbers < 2 || grid.isNumber(row, first)) {
      return numbers > 1;
    }
    if (grid.isComment(row) || grid.text(row, first).endsWith(":")) {
      return false;
    }
    long filled =
        IntStream.range(first, grid.width(row))
            .filter(column -> !grid.isEmpty(row, column))
            .count();
    return numbers >= FEWEST_BESIDE_WORDS && 2L * numbers >= filled;
  }

  private static final class Area {
    final Part part;
    final BitSet rows = new BitSet();
    final BitSet columns = new BitSet();

    Area(Part part) {
      this.part = part;
    }

    boolean has(int row, int column) {
      return row >= 0 && column >= 0 && rows.get(row) && columns.get(column);
    }
  }

  /** Whether the grid has enough lines of numbers for the analyst to find a spectrum in. */
  public boolean holdsNumbers() {
    return IntStream.range(0, grid.height())
            .filter(row -> isLineOfNumbers(grid, row))
            .map(grid::numbersIn)
            .sum()
        >= 2 * AxisEvidence.FEWEST_FOR_A_SCAN;
  }
}
