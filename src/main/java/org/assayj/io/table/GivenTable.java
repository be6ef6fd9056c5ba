package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ScanWords;

/** The table of spectra in columns that lies where the analyst says. */
final class GivenTable {

  /**
   * The columns are told by the last of so many rows of numbers, which lies below any subheader.
   */
  private static final int ROWS_TRIED = 12;

  private GivenTable() {}

  static NumberBlock find(CellGrid grid, TableLayout layout) {
    int header = layout.headerRow(grid);
    int[] open =
        IntStream.range(header + 1, grid.height())
            .filter(
                row -> grid.width(row) > 0 && !grid.isComment(row) && layout.takesRow(grid, row))
            .toArray();
    int x = layout.axis.orElseGet(() -> axis(grid, header, open));
    int[] rows = layout.has(TableLayout.LINES) ? open : stretch(grid, open, x, header >= 0);
    if (Arrays.stream(rows).filter(row -> grid.isNumber(row, x)).count() < 2) {
      throw TableLayout.misfit(
          grid,
          layout.has(TableLayout.AXIS)
              ? TableLayout.AXIS
              : layout.has(TableLayout.LINES) ? TableLayout.LINES : TableLayout.HEADER,
          " has no numbers in column "
              + (x + 1)
              + " of those lines, where the wavelengths should be.");
    }
    List<Integer> headers = new ArrayList<>();
    if (header >= 0) {
      headers.add(header);
      // Words between the header and the numbers are units or further names.
      IntStream.range(header + 1, Math.min(rows[0], header + 1 + TableFinder.MOST_SUBHEADERS))
          .filter(row -> grid.width(row) > 1 && grid.numbersIn(row) == 0 && !grid.isComment(row))
          .forEach(headers::add);
    } else if (!layout.has(TableLayout.HEADER)) {
      headers = TableFinder.headersOf(grid, rows, x);
    }
    return new NumberBlock(grid, rows, x, headers, 0);
  }

  /** The column that is headed as the wavelengths, or else the first of numbers. */
  private static int axis(CellGrid grid, int header, int[] open) {
    int[] tried =
        Arrays.stream(open).filter(row -> grid.numbersIn(row) > 1).limit(ROWS_TRIED).toArray();
    if (tried.length == 0) {
      return 0;
    }
    int row = tried[tried.length - 1];
    int[] numeric =
        IntStream.range(0, grid.width(row)).filter(column -> grid.isNumber(row, column)).toArray();
    int above = header >= 0 ? header : tried[0] - 1;
    return Arrays.stream(numeric)
        .filter(column -> above >= 0 && ScanWords.isWavelength(grid.text(above, column)))
        .findFirst()
        .orElse(numeric[0]);
  }

  /** The first or else the longest stretch of rows that have a number on the axis. */
  private static int[] stretch(CellGrid grid, int[] open, int x, boolean first) {
    int[] best = new int[0];
    for (int start = 0, i = 0; i <= open.length && !(first && best.length > 1); i++) {
      if (i == open.length || !grid.isNumber(open[i], x)) {
        best = i - start > best.length ? Arrays.copyOfRange(open, start, i) : best;
        start = i + 1;
      }
    }
    return best;
  }
}
