package org.assayj.io.cells;

import java.nio.file.Path;
import java.util.ArrayList;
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

  CellGrid(GridBuilder built) {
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
    GridBuilder grid = new GridBuilder(source, GridBuilder.NO_SEPARATOR, new Warnings());
    for (int row = 0; row < rows.size(); row++) {
      grid.addCells(row + 1, rows.get(row));
    }
    return grid.build();
  }

  /** The cells of the sheet editor, where messages name a row by its sample. */
  public static CellGrid ofEditor(String source, List<List<String>> rows) {
    GridBuilder grid = new GridBuilder(source, GridBuilder.NO_SEPARATOR, new Warnings());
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

  /** How many cells of a column are numbers, in some of the rows. */
  public int numbersIn(int[] rows, int column) {
    int count = 0;
    for (int row : rows) {
      count += isNumber(row, column) ? 1 : 0;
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
    GridBuilder grid = new GridBuilder(source, separator, new Warnings());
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
}
