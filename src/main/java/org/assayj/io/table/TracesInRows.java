package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.cells.NamedTable;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;

/** A table with a lane in each row, under a row of positions. */
final class TracesInRows {
  /** Fewer make no trace. */
  private static final int FEWEST_POINTS = 10;

  /** A trace has many more points than a plate has lanes. Under this factor it is in doubt. */
  private static final int CLEARLY_LONGER = 3;

  private static final String NO_POSITION = "is not a number. Correct it, or delete the column.";

  private final CellGrid grid;
  private final int header;

  // The columns of the first and the last position.
  private final int first;
  private final int last;

  private TracesInRows(CellGrid grid, int header) {
    this.grid = grid;
    this.header = header;
    int[] columns =
        IntStream.range(0, grid.width(header)).filter(c -> grid.isNumber(header, c)).toArray();
    first = columns[0];
    last = columns[columns.length - 1];
  }

  /** The first long row of numbers holds the positions, if it is longer than the table is deep. */
  static Optional<TracesInRows> find(CellGrid grid) {
    int[] rows =
        IntStream.range(0, grid.height())
            .filter(row -> grid.numbersIn(row) >= FEWEST_POINTS && !grid.isComment(row))
            .toArray();
    if (rows.length < 2 || grid.numbersIn(rows[0]) < rows.length) {
      return Optional.empty();
    }
    TracesInRows top = new TracesInRows(grid, rows[0]);
    TracesInRows next = new TracesInRows(grid, rows[1]);
    // A table that a program has turned keeps the numbers of its rows as a header.
    if (next.isHeaded() && CurveColumns.isCounter(top.numbers())) {
      return Optional.of(next);
    }
    return top.isHeaded() || Scan.isOrdered(top.numbers()) ? Optional.of(top) : Optional.empty();
  }

  private boolean isHeaded() {
    return ScanWords.isPosition(axis());
  }

  private String axis() {
    return IntStream.range(0, first)
        .mapToObj(column -> grid.text(header, column))
        .reduce("", (kept, cell) -> ScanWords.isPosition(kept) || cell.isEmpty() ? kept : cell);
  }

  private double[] numbers() {
    return IntStream.rangeClosed(first, last)
        .filter(column -> grid.isNumber(header, column))
        .mapToDouble(column -> grid.number(header, column))
        .toArray();
  }

  List<Scan> traces(Warnings warnings) {
    List<Scan> traces = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    for (int row = header + 1; row < grid.height(); row++) {
      if (grid.width(row) == 0 || grid.isComment(row) || grid.text(row).equals(grid.text(header))) {
        continue;
      }
      if (grid.numbersIn(row) < FEWEST_POINTS) {
        leaveOut(row, "as it holds few numbers or none", warnings);
      } else if (name(row).filter(NamedTable::isSum).isPresent()) {
        leaveOut(row, "as a sum of the lanes", warnings);
      } else {
        traces.add(trace(row, traces.size() + 1, warnings));
        rows.add(row);
      }
    }
    if (rows.size() >= FEWEST_POINTS
        && last - first < CLEARLY_LONGER * rows.size()
        && rows.stream().allMatch(row -> grid.isNumber(row, 0))) {
      warnings
          .on(grid.source())
          .assumed(
              ": both the first row and the first column could be the positions. The row was"
                  + " taken. To leave no doubt, give the lanes names such as \"lane 1\".");
    }
    return traces;
  }

  private void leaveOut(int row, String reason, Warnings warnings) {
    String start = InputFiles.quote(grid.text(row, grid.firstFilled(row)));
    warnings.leftOut(grid.place(row) + ": " + start + " was left out, " + reason + ".");
  }

  /** Beside the positions, a column of numbers needs a word above it, as "Lane" or "Volume". */
  private boolean lacksPosition(int row, int column) {
    String above = grid.text(header, column);
    return grid.isNumber(row, column)
        && !ScanWords.isPosition(above)
        && (ScanWords.isGap(above) || !above.matches("\\p{L}\\D*"));
  }

  private Scan trace(int row, int number, Warnings warnings) {
    for (int column : new int[] {first - 1, last + 1}) {
      if (column > 0 && lacksPosition(row, column)) {
        throw grid.error(header, column, NO_POSITION);
      }
    }
    int[] filled = IntStream.rangeClosed(first, last).filter(c -> !grid.isEmpty(row, c)).toArray();
    for (int column : filled) {
      if (!grid.isNumber(header, column)) {
        throw grid.error(header, column, NO_POSITION);
      }
      if (!grid.isNumber(row, column) && !ScanWords.isGap(grid.text(row, column))) {
        throw grid.error(row, column, CurveColumns.NOT_A_NUMBER);
      }
    }
    if (filled.length < grid.numbersIn(header)) {
      warnings.adjusted(
          grid.place(row) + " has empty cells. The trace was drawn through the others.");
    }
    Scan trace =
        new Scan(
            Arrays.stream(filled).mapToDouble(column -> grid.number(header, column)).toArray(),
            Arrays.stream(filled).mapToDouble(column -> grid.number(row, column)).toArray());
    trace.name = name(row).orElse("Lane " + number);
    trace.otherAxis = axis();
    return trace;
  }

  /** A word before the values, or else a number there. */
  private Optional<String> name(int row) {
    return IntStream.range(0, first)
        .filter(column -> !grid.isEmpty(row, column))
        .boxed()
        .min(Comparator.comparing(column -> grid.isNumber(row, column)))
        .map(column -> grid.text(row, column));
  }
}
