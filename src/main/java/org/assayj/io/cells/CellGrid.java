package org.assayj.io.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NumberParser;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.report.Cell;
import org.assayj.study.Heading;

/** Rows of text cells from a file or the clipboard, with their place for messages. */
public final class CellGrid {

  private final String source;
  private final List<Problem> doubts;
  private final String tab;
  private final char separator;
  private final boolean endsInMidLine;
  // One text and its offsets take a fifth of the memory of a string per cell.
  private final char[] text;
  private final int[] cellEnds;
  private final double[] numbers;
  private final int[] rowEnds;
  private final int[] lines;
  private final int height;
  private final NumberParser decimals;

  /** In the editor, which shows no line numbers: the column that names the rows. Else -1. */
  private final int namingColumn;

  /** In a turned grid, the line of the file that each column was. Else empty. */
  private final int[] linesOfColumns;

  private CellGrid(Builder built) {
    linesOfColumns = built.linesOfColumns;
    source = built.source;
    doubts = built.warnings.problems();
    tab = built.tab;
    separator = built.separator;
    endsInMidLine = built.endsInMidLine;
    text = built.text;
    cellEnds = built.cellEnds;
    numbers = built.numbers;
    rowEnds = built.rowEnds;
    lines = built.lines;
    height = built.rows;
    decimals = built.decimals;
    namingColumn = built.namingColumn;
    for (int i = 0; i < built.cells; i++) {
      if (numbers[i] == Double.POSITIVE_INFINITY) {
        numbers[i] = built.decimals.settle(text, cellEnds[i], cellEnds[i + 1]);
      }
    }
  }

  /** The one grid of a text file, or a grid for each filled sheet of a workbook. */
  public static List<CellGrid> read(Path file) {
    return InputFiles.parse(file, CellGrid::read);
  }

  public static List<CellGrid> read(BinaryFile file) {
    if (file.isZip()) {
      return WorkbookReader.readXlsx(file.source, file.bytes());
    }
    if (file.isCompound()) {
      return CompoundFile.read(file, CellGrid::read);
    }
    if (!file.isText()) {
      throw InputException.in(
          file.source, " is neither text nor an Excel workbook. Save the table as CSV or .xlsx.");
    }
    Warnings doubts = new Warnings();
    return Collections.singletonList(DelimitedText.split(TextFile.decode(file, doubts), doubts));
  }

  public static List<CellGrid> read(CompoundFile file) {
    return WorkbookReader.readXls(file);
  }

  public static CellGrid parse(TextFile file) {
    return DelimitedText.split(file, new Warnings());
  }

  /** Text that was typed or pasted, read as a file would be. */
  public static CellGrid parse(String source, String text) {
    return parse(new TextFile(source, text));
  }

  /** Cells that are already apart, and that are known as numbers or as text. */
  public static CellGrid of(String source, List<List<Cell>> rows) {
    Builder grid = new Builder(source, Builder.NO_SEPARATOR, new Warnings());
    for (int row = 0; row < rows.size(); row++) {
      grid.addCells(row + 1, rows.get(row));
    }
    return grid.build();
  }

  /** The cells of the sheet editor, where messages name a row by its sample. */
  public static CellGrid ofEditor(String source, List<List<String>> rows) {
    Builder grid = new Builder(source, Builder.NO_SEPARATOR, new Warnings());
    grid.namingColumn = rows.get(0).indexOf(Heading.SAMPLE.toString());
    for (int row = 0; row < rows.size(); row++) {
      grid.add(row + 1, rows.get(row));
    }
    return grid.build();
  }

  /** The first grid of a file. Any other sheet of a workbook is named in a warning. */
  public static CellGrid readFirst(Path file, Warnings warnings) {
    List<CellGrid> tabs = read(file);
    tabs.stream()
        .skip(1)
        .forEach(
            tab -> warnings.leftOut(tab.source + " was left out: only the first sheet is read."));
    return tabs.get(0);
  }

  /** The name of the file or window. */
  public String source() {
    return source;
  }

  /** The cells without outer spaces. Shorter rows are filled up with empty cells. */
  public List<List<String>> rows() {
    int width = 0;
    for (int row = 0; row < height; row++) {
      width = Math.max(width, width(row));
    }
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        cells.add(text(row, column));
      }
      rows.add(cells);
    }
    return rows;
  }

  /** Passes on what had to be guessed to read the cells. */
  public void report(Warnings warnings) {
    doubts.forEach(warnings::add);
  }

  /** The name of the workbook's sheet; empty text for any other source. */
  public String tab() {
    return tab;
  }

  public char separator() {
    return separator;
  }

  /** Whether the last line of the text has no line end, as when a file is cut short. */
  public boolean endsInMidLine() {
    return endsInMidLine;
  }

  public boolean isComment(int row) {
    String first = isNumber(row, 0) ? "" : text(row, 0);
    // "#N/A" is a failed sum, and "#2" a sample.
    return first.startsWith("//")
        || (first.startsWith("#") && !first.matches("#([A-Z/0]+[!?]|N/A|\\d\\d?)"));
  }

  public int height() {
    return height;
  }

  /** The number of cells up to the last filled one. */
  public int width(int row) {
    return rowEnds[row + 1] - rowEnds[row];
  }

  /** The first filled column; the width if there is none. */
  public int firstFilled(int row) {
    int column = 0;
    while (column < width(row) && isEmpty(row, column)) {
      column++;
    }
    return column;
  }

  public boolean isEmpty(int row, int column) {
    int cell = rowEnds[row] + column;
    return column >= width(row) || cellEnds[cell] == cellEnds[cell + 1];
  }

  public String text(int row, int column) {
    int cell = rowEnds[row] + column;
    return column < width(row)
        ? new String(text, cellEnds[cell], cellEnds[cell + 1] - cellEnds[cell])
        : "";
  }

  /** The filled cells of a row, set apart by spaces. */
  public String text(int row) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < width(row); column++) {
      line.append(text(row, column)).append(isEmpty(row, column) ? "" : " ");
    }
    return line.toString().trim();
  }

  public boolean isNumber(int row, int column) {
    return column < width(row) && !Double.isNaN(numbers[rowEnds[row] + column]);
  }

  /** How many cells of a row are numbers. */
  public int numbersIn(int row) {
    int count = 0;
    for (int cell = rowEnds[row]; cell < rowEnds[row + 1]; cell++) {
      count += Double.isNaN(numbers[cell]) ? 0 : 1;
    }
    return count;
  }

  /** Cells from which {@link #of} makes a grid that reads the same. */
  public List<List<Cell>> cells() {
    return Lists.of(
        height,
        row ->
            Lists.of(
                width(row),
                column -> {
                  Cell number = Cell.of(numbers[rowEnds[row] + column]);
                  return number.toString().equals(text(row, column))
                      ? number
                      : Cell.of(text(row, column));
                }));
  }

  public boolean isAmbiguous(int row, int column) {
    return column < width(row) && Double.isInfinite(numbers[rowEnds[row] + column]);
  }

  /** The number in a cell, or NaN. A number that can be read in two ways is refused. */
  public double number(int row, int column) {
    return settled(row, column, column < width(row) ? numbers[rowEnds[row] + column] : Double.NaN);
  }

  /** The same, for a column in which a percent sign may follow the number. */
  double percentage(int row, int column) {
    String cell = text(row, column);
    return cell.endsWith("%")
        ? settled(row, column, decimals.read(cell.substring(0, cell.length() - 1).trim()))
        : number(row, column);
  }

  private double settled(int row, int column, double value) {
    if (Double.isInfinite(value)) {
      throw error(
          row,
          column,
          "is ambiguous: its mark may stand for decimals or for thousands. Use one decimal mark"
              + " throughout, best the point, and none for thousands.");
    }
    return value;
  }

  /** The number of a row's line in the file, or of its row in the workbook. */
  public int line(int row) {
    return lines[row];
  }

  /** Some of the rows as columns. Messages still name the places in the file. */
  public CellGrid turned(List<Integer> rows) {
    Builder grid = new Builder(source, separator, new Warnings());
    doubts.forEach(grid.warnings::add);
    grid.decimals = decimals;
    grid.tab = tab;
    grid.linesOfColumns = rows.stream().mapToInt(this::line).toArray();
    int width = rows.stream().mapToInt(this::width).max().orElse(0);
    for (int column = 0; column < width; column++) {
      for (int row : rows) {
        char[] cell = text(row, column).toCharArray();
        grid.store(
            cell,
            0,
            cell.length,
            column < width(row) ? numbers[rowEnds[row] + column] : Double.NaN);
      }
      grid.endRow(column + 1);
    }
    return grid.build();
  }

  /** The source and line of a row, for a message. */
  public String place(int row) {
    if (linesOfColumns.length > 0) {
      return source + ", column " + lines[row];
    }
    return source
        + (namingColumn < 0
            ? ", line " + lines[row]
            : row == 0 ? ", header" : ", row " + InputFiles.quote(text(row, namingColumn)));
  }

  /** An error that names a cell and quotes it, and goes on with the complaint. */
  public InputException error(int row, int column, String complaint) {
    return error(row, column, "", complaint);
  }

  public InputException error(int row, int column, String header, String complaint) {
    String which =
        namingColumn >= 0
            ? InputFiles.quote(text(0, column))
            : (column < linesOfColumns.length ? linesOfColumns[column] : column + 1)
                + (header.isEmpty() ? "" : " (" + header + ")");
    return new InputException(
        place(row)
            + (linesOfColumns.length > 0 ? ", line " : ", column ")
            + which
            + ": "
            + InputFiles.quote(text(row, column))
            + " "
            + complaint);
  }

  /** Takes the rows from top to bottom. */
  static final class Builder {
    static final char NO_SEPARATOR = 0;

    private final String source;
    private final char separator;
    private final Warnings warnings;
    private NumberParser decimals;
    private int[] linesOfColumns = new int[0];
    private char[] text = new char[256];
    private int[] cellEnds = new int[4096];
    private double[] numbers = new double[4096];
    private int[] rowEnds = new int[2048];
    private int[] lines = new int[2048];
    private int cells;
    private int rows;
    private String tab = "";
    private int namingColumn = -1;
    private boolean endsInMidLine;

    Builder(String source, char separator, Warnings warnings) {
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
    private void addCells(int line, List<Cell> row) {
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

    private void store(char[] from, int first, int last, double number) {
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
}
