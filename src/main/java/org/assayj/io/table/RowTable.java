package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/** Finds the tables that have a spectrum in each row, under a header of wavelengths. */
final class RowTable {
  private static final Pattern RATIO = Pattern.compile(".*\\d{3} ?/ ?\\p{L}{0,3}\\d{3}.*");

  /** The widest microplate, of 1,536 wells, has 48 columns. */
  private static final int LONGER_THAN_A_PLATE = 49;

  final CellGrid grid;
  final int header;
  final List<WavelengthRun> runs;
  final int[] rows;

  private RowTable(CellGrid grid, int header, List<WavelengthRun> runs, TableLayout layout) {
    this.grid = grid;
    this.header = header;
    this.runs = runs;
    rows =
        layout.has(TableLayout.LINES)
            ? IntStream.range(header + 1, grid.height())
                .filter(row -> layout.takesRow(grid, row) && count(row, grid::isNumber) > 0)
                .toArray()
            : rows();
  }

  /** The table whose header the analyst has named. */
  static RowTable given(CellGrid grid, TableLayout layout) {
    int header = layout.headerRow(grid);
    List<WavelengthRun> runs = WavelengthRun.in(grid, header, layout::takesColumn);
    if (runs.isEmpty()) {
      throw TableLayout.misfit(
          grid, TableLayout.HEADER, " has no wavelengths along line " + grid.line(header) + ".");
    }
    return new RowTable(grid, header, runs, layout);
  }

  /** From top to bottom. A row in the midst of other numbers is no header. */
  static List<RowTable> find(
      CellGrid grid, IntPredicate taken, TableLayout layout, Warnings warnings) {
    List<RowTable> tables = new ArrayList<>();
    int numeric = 0;
    boolean first = true;
    for (int row = 0; row < grid.height() - 1; row++) {
      List<WavelengthRun> runs =
          numeric < 2 && !taken.test(row)
              ? headerRuns(grid, row, first, layout)
              : Collections.emptyList();
      if (!runs.isEmpty()) {
        RowTable table = new RowTable(grid, row, runs, layout);
        if (table.rows.length > 0
            && table.isOfWavelengths()
            && !table.liesAcrossAColumnOfWavelengths()
            && table.winsOverTheFirstColumn(warnings)) {
          table.requireNoBreak();
          tables.add(table);
          row = table.rows[table.rows.length - 1];
          numeric = 0;
          continue;
        }
      }
      numeric = grid.numbersIn(row) > 1 ? numeric + 1 : grid.width(row) > 0 ? 0 : numeric;
      first = first && (numeric < 2 || !CellMarks.isLineOfNumbers(grid, row));
    }
    return tables;
  }

  /** Scans among other columns; or a few wavelengths, if they make up the first table's header. */
  private static List<WavelengthRun> headerRuns(
      CellGrid grid, int row, boolean first, TableLayout layout) {
    if (grid.width(row) < 3 || grid.isComment(row)) {
      return Collections.emptyList();
    }
    List<WavelengthRun> all = WavelengthRun.in(grid, row, layout::takesColumn);
    List<WavelengthRun> scans =
        Lists.filter(
            all,
            run ->
                AxisEvidence.isScan(run.x)
                    && (Scan.isEven(run.x) || (first && 2 * run.x.length >= grid.width(row))));
    if (!scans.isEmpty()) {
      return scans;
    }
    boolean ratios =
        !all.isEmpty()
            && IntStream.range(0, grid.width(row))
                .anyMatch(column -> RATIO.matcher(grid.text(row, column)).matches());
    return Lists.filter(
        all,
        run ->
            ScanWords.isWavelength(grid.text(row, Math.max(0, run.first - 1)))
                || (first
                    && !ratios
                    && (2 * run.x.length >= grid.width(row)
                        || (!run.words.isEmpty() && Scan.isEven(run.x)))));
  }

  /** How many of a row's cells under the wavelengths pass a test. */
  private long count(int row, BiPredicate<Integer, Integer> test) {
    return runs.stream()
        .flatMapToInt(WavelengthRun::columns)
        .filter(column -> test.test(row, column))
        .count();
  }

  private boolean isWord(int row, int column) {
    return !grid.isEmpty(row, column)
        && !grid.isNumber(row, column)
        && !ScanWords.isGap(grid.text(row, column));
  }

  /** The rows up to another header, or to a setting that names another unit. */
  private int[] rows() {
    IntStream.Builder found = IntStream.builder();
    int shortest = runs.stream().mapToInt(run -> run.x.length).min().orElse(0);
    int last = header;
    for (int row = header + 1; row < grid.height(); row++) {
      long numbers = count(row, grid::isNumber);
      boolean words = numbers < 2 && count(row, this::isWord) > 1;
      if (isNextHeader(row, last)
          || (last > header
              && (words || (numbers < 2 && StatedUnit.inASetting(grid, row).isPresent())))) {
        break;
      }
      // After a gap, a few numbers are a summary or a setting.
      if (numbers > 1
          && !grid.isComment(row)
          && (row == last + 1 || last == header || 2 * numbers >= shortest)) {
        found.add(row);
        last = row;
      }
    }
    return found.build().toArray();
  }

  private boolean isNextHeader(int row, int last) {
    WavelengthRun own = runs.get(0);
    int probe = Math.min(own.first + 1, grid.width(row));
    if (grid.isNumber(row, probe)
        && !grid.isAmbiguous(row, probe)
        && grid.number(row, probe) < ScanWords.LEAST_NM) {
      return false;
    }
    String corner = grid.text(row, Math.max(0, own.first - 1));
    boolean labelled =
        ScanWords.isWavelength(corner)
            || (!corner.isEmpty()
                && own.first > 0
                && corner.equals(grid.text(header, own.first - 1)));
    return WavelengthRun.in(grid, row, column -> true).stream()
        .anyMatch(
            run ->
                labelled
                    || !run.words.isEmpty()
                    || Arrays.equals(run.x, own.x)
                    || (row > last + 1
                        && AxisEvidence.isScan(run.x)
                        && Scan.isEven(run.x)
                        && run.x.length > own.x.length / 2));
  }

  /**
   * What the corner says the numbers along the header are; empty text if it heads its own column.
   */
  String axisLabel() {
    int corner = runs.get(0).first - 1;
    if (corner < 0) {
      return "";
    }
    String text = grid.text(header, corner);
    boolean overNames =
        grid.firstFilled(header) == corner
            && Arrays.stream(rows).allMatch(row -> grid.text(row, corner).matches("\\p{L}.*"));
    return overNames || ScanWords.isWavelength(text) || ScanWords.isConvertedAxis(text) ? text : "";
  }

  /** A plate's first row of counts may be ordered too, and so may the volumes of a plan. */
  private boolean isOfWavelengths() {
    WavelengthRun run = runs.get(0);
    String label = axisLabel();
    if (!run.words.isEmpty() || ScanWords.isAxis(label) || run.x.length >= LONGER_THAN_A_PLATE) {
      return true;
    }
    DoubleSummaryStatistics x = Arrays.stream(run.x).summaryStatistics();
    boolean scan = AxisEvidence.isScan(run.x);
    boolean unlike =
        IntStream.range(0, run.first)
                .noneMatch(
                    column ->
                        grid.isNumber(header, column) && !grid.text(header, column).equals("0"))
            && run.columns()
                .noneMatch(
                    column ->
                        grid.isNumber(rows[0], column)
                            && grid.number(rows[0], column) >= x.getMin());
    return x.getMax() <= ScanWords.MOST_NM
        && (scan || !AxisEvidence.namesQuantity(label))
        && (unlike
            || (scan
                && Scan.isEven(run.x)
                && !grid.text(header, Math.max(0, run.first - 1)).matches("[A-P]")));
  }

  /**
   * Whether a column of wavelengths crosses the header. That row is then the column's first point,
   * or heads samples that are named by numbers.
   */
  private boolean liesAcrossAColumnOfWavelengths() {
    NumberBlock below = new NumberBlock(grid, rows, 0, Collections.emptyList(), 0);
    for (int row = Math.max(0, header - TableFinder.MOST_SUBHEADERS); row <= header; row++) {
      // The header's own corner may head its row as well as its column.
      for (int column = row == header ? grid.firstFilled(row) + 1 : 0;
          column < grid.width(row);
          column++) {
        boolean heads = row == header || (grid.isNumber(header, column) && grid.width(row) > 2);
        if (heads
            && !grid.isNumber(row, column)
            && ScanWords.isWavelength(grid.text(row, column))
            && (NumberBlock.looksLikeWavelengths(below.numbers(column))
                || AxisEvidence.isScan(below.numbers(column)))
            && grid.number(rows[0], column) >= ScanWords.LEAST_NM) {
          return true;
        }
      }
    }
    return false;
  }

  /** A slip in one header must not cut every spectrum in two. */
  private void requireNoBreak() {
    List<WavelengthRun> all = WavelengthRun.in(grid, header, column -> true);
    for (int i = 1; i < all.size(); i++) {
      WavelengthRun run = all.get(i - 1);
      WavelengthRun next = all.get(i);
      int between = next.first - run.end();
      double steps = (next.x[0] - run.x[run.x.length - 1]) / (run.x[1] - run.x[0]);
      if (between <= 2
          && steps > 0
          && steps < between + 2
          && next.words.equals(run.words)
          && grid.isNumber(rows[0], run.end())) {
        throw grid.error(
            header,
            run.end(),
            "breaks the run of the wavelengths. Correct it, or delete the column.");
      }
    }
  }

  /**
   * Samples named 200, 400, 600 or T100, T105 make a header that looks like wavelengths, and
   * samples numbered from 101 a first column that does. A corner that says "Wavelength" decides
   * where the header is more than numbers; else the longer one wins.
   */
  private boolean winsOverTheFirstColumn(Warnings warnings) {
    double[] column =
        Arrays.stream(rows)
            .filter(row -> grid.isNumber(row, grid.firstFilled(row)))
            .mapToDouble(row -> grid.number(row, grid.firstFilled(row)))
            .toArray();
    int first = runs.get(0).first;
    int left = grid.firstFilled(header);
    String corner = left < first ? grid.text(header, left) : "";
    if (!NumberBlock.looksLikeWavelengths(column)
        && !(AxisEvidence.isScan(column)
            && AxisEvidence.seldomTurns(column)
            && column[0] >= ScanWords.LEAST_NM)) {
      return true;
    }
    boolean headsTheColumn =
        ScanWords.isWavelength(corner) && (first > left + 1 || !grid.isNumber(header, first));
    if (headsTheColumn) {
      return false;
    }
    boolean longer = runs.get(0).x.length > column.length;
    // "Sample" may head the first column or the row of names, so it only confirms or casts doubt.
    if (longer != (Header.of(corner).heading == Heading.SAMPLE)) {
      warnings
          .on(grid.source())
          .assumed(
              ": both the header and the first column could be wavelengths. The longer was taken,"
                  + " with a spectrum in each "
                  + (longer ? "row" : "column")
                  + ". To leave no doubt, give the samples names such as \"sample 101\".");
    }
    return longer;
  }
}
