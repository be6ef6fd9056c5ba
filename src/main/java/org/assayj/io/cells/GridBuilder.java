package org.assayj.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.NumberParser;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.report.Cell;

/** Collects the cells of a {@link CellGrid}, row by row from the top. */
final class GridBuilder {
  static final char NO_SEPARATOR = 0;

  final String source;
  final char separator;
  final Warnings warnings;
  NumberParser decimals;
  int[] linesOfColumns = new int[0];
  char[] text = new char[256];
  int[] cellEnds = new int[4096];
  double[] numbers = new double[4096];
  int[] rowEnds = new int[2048];
  int[] lines = new int[2048];
  int cells;
  int rows;
  String tab = "";
  int namingColumn = -1;
  boolean endsInMidLine;

  GridBuilder(String source, char separator, Warnings warnings) {
    this.source = source;
    this.separator = separator;
    this.warnings = warnings;
    decimals = new NumberParser(separator == ';');
  }

  void add(int line, List<String> row) {
    for (String cell : row) {
      addCell(cell.toCharArray(), 0, cell.length());
    }
    endRow(line);
  }

  /** A number is taken as it is, and tells nothing of the marks in the cells of text. */
  void addCells(int line, List<Cell> row) {
    for (Cell cell : row) {
      char[] shown = cell.toString().toCharArray();
      if (cell.isNumber()) {
        store(shown, 0, shown.length, cell.number());
      } else {
        addCell(shown, 0, shown.length);
      }
    }
    endRow(line);
  }

  /** Takes a stretch of a longer text, so that a million numbers need no million strings. */
  void addCell(char[] from, int start, int end) {
    int first = start;
    int last = end;
    while (first < last && isSpace(from[first])) {
      first++;
    }
    while (first < last && isSpace(from[last - 1])) {
      last--;
    }
    if (first < last && from[first] == '\'' && separator != NO_SEPARATOR) {
      first += Formulas.isFormula(new String(from, first, last - first)) ? 1 : 0;
    }
    store(from, first, last, decimals.learn(from, first, last));
  }

  void store(char[] from, int first, int last, double number) {
    if (cells + 1 == cellEnds.length) {
      InputFiles.requireSize(source, (long) cellEnds[cells] + cells);
      cellEnds = Arrays.copyOf(cellEnds, 2 * cellEnds.length);
      numbers = Arrays.copyOf(numbers, cellEnds.length);
    }
    numbers[cells] = number;
    int size = cellEnds[cells];
    if (size + last - first > text.length) {
      InputFiles.requireSize(source, (long) size + last - first);
      text = Arrays.copyOf(text, size + size / 2 + last - first);
    }
    System.arraycopy(from, first, text, size, last - first);
    cellEnds[++cells] = size + last - first;
  }

  void endRow(int line) {
    while (cells > rowEnds[rows] && cellEnds[cells] == cellEnds[cells - 1]) {
      cells--;
    }
    if (rows + 1 == rowEnds.length) {
      rowEnds = Arrays.copyOf(rowEnds, 2 * rowEnds.length);
      lines = Arrays.copyOf(lines, rowEnds.length);
    }
    lines[rows] = line;
    rowEnds[++rows] = cells;
  }

  /** Adds a row of a workbook, which stores no empty rows. One stands for all that it skips. */
  void addAt(int line, List<Cell> row) {
    if (row.stream().allMatch(cell -> cell.toString().isEmpty())) {
      return;
    }
    if (rows > 0 && line > lines[rows - 1] + 1) {
      add(line - 1, new ArrayList<>());
    }
    addCells(line, row);
  }

  /** Packs the cells into the array that they are read from: they never outrun their source. */
  void packInto(char[] characters) {
    text = characters;
  }

  void tab(String name) {
    tab = name;
  }

  void endInMidLine() {
    endsInMidLine = true;
  }

  CellGrid build() {
    return new CellGrid(this);
  }

  private static boolean isSpace(char c) {
    return c <= ' '
        || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
