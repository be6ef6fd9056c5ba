package org.assayj.io.table;

import java.util.Arrays;
import java.util.List;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.jspecify.annotations.Nullable;

/** A table within a grid: its rows of numbers, the column they are ordered by, and its headers. */
final class NumberBlock {
  final CellGrid grid;
  final int[] rows;
  final int xColumn;

  /** The rows that head the columns, from the top; there may be none. */
  final List<Integer> headers;

  /** The first row after the table before this one, where its titles and settings begin. */
  final int preamble;

  private double @Nullable [] x;

  NumberBlock(CellGrid grid, int[] rows, int xColumn, List<Integer> headers, int preamble) {
    this.grid = grid;
    this.rows = rows;
    this.xColumn = xColumn;
    this.headers = headers;
    this.preamble = preamble;
  }

  int last() {
    return rows[rows.length - 1];
  }

  /** The first header row, or else the first row of numbers. */
  int top() {
    return headers.isEmpty() ? rows[0] : headers.get(0);
  }

  int width() {
    int width = 0;
    for (int row : rows) {
      width = Math.max(width, grid.width(row));
    }
    return width;
  }

  /** The header cells of a column, joined. */
  String header(int column) {
    StringBuilder text = new StringBuilder();
    for (int row : headers) {
      text.append(grid.text(row, column)).append(' ');
    }
    return text.toString().trim();
  }

  boolean hasAxisHeader() {
    return headers.stream().anyMatch(row -> ScanWords.isAxis(grid.text(row, xColumn)));
  }

  /** The numbers of the axis. The array is shared, and must not be changed. */
  double[] x() {
    if (x == null) {
      x = numbers(xColumn);
    }
    return x;
  }

  /** The numbers of a column, without the cells that hold none. */
  double[] numbers(int column) {
    double[] numbers = new double[rows.length];
    int size = 0;
    for (int row : rows) {
      double number = grid.number(row, column);
      if (!Double.isNaN(number)) {
        numbers[size++] = number;
      }
    }
    return size == rows.length ? numbers : Arrays.copyOf(numbers, size);
  }

  NumberBlock withRows(int[] others) {
    return Arrays.equals(others, rows)
        ? this
        : new NumberBlock(grid, others, xColumn, headers, preamble);
  }

  /** Whether values could be the axis of a scan, by their size and order. */
  static boolean looksLikeWavelengths(double[] x) {
    return x.length > 1
        && Scan.isOrdered(x)
        && Math.min(x[0], x[x.length - 1]) >= ScanWords.LEAST_NM;
  }

  /** The nearest row above the table that is not empty, or -1. */
  int above() {
    int row = top() - 1;
    while (row >= preamble && grid.width(row) == 0) {
      row--;
    }
    return row < preamble ? -1 : row;
  }
}
