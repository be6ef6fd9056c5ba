package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.study.Header;

/** Tells which columns of a table hold curves, and which column is the axis of each. */
final class CurveColumns {

  /** So many rows with equal decimals show that the instrument always writes them all. */
  private static final int ROWS_TO_SHOW_DIGITS = 25;

  /** A column without a header is stray notes if fewer than one in so many rows have a number. */
  private static final int STRAY_ONE_IN = 5;

  static final String NO_AXIS_VALUE = "is not a number. Correct it, or delete the row.";
  static final String NOT_A_NUMBER = "is not a number. Correct it, or empty the cell.";

  static final String WORDS = "\\p{L}\\D*";

  /** The axis column of each column of values, from left to right. */
  final Map<Integer, Integer> axisOf = new LinkedHashMap<>();

  /** Columns of a fixed setting, or of the axis in another unit. */
  final List<Integer> bookkeeping = new ArrayList<>();

  private final NumberBlock block;
  private final CellGrid grid;
  private final Account account;
  private final Warnings warnings;

  /** The columns that label the rows hold no curves; those that the analyst has named do. */
  CurveColumns(
      NumberBlock block,
      Set<Integer> labels,
      TableLayout layout,
      Account account,
      Warnings warnings) {
    this.account = account;
    this.block = block;
    this.grid = block.grid;
    this.warnings = warnings;
    int width = block.width();
    if ((long) width * block.rows.length > InputFiles.MOST_BYTES / 2) {
      throw InputException.in(grid.source(), " has too many rows and columns. Split it.");
    }
    TreeSet<Integer> axes = new TreeSet<>(Collections.singleton(block.xColumn));
    boolean apart = false;
    for (int column = 0; column < width; column++) {
      apart |= column > block.xColumn && isSpacer(column);
      if (column == block.xColumn || labels.contains(column) || !holdsValues(column)) {
        continue;
      }
      if (column > block.xColumn && isAxis(column)) {
        axes.add(column);
        apart = false;
      } else if (layout.has(TableLayout.COLUMNS) && layout.takesColumn(column)) {
        axisOf.put(column, axes.last());
      } else if (isSideTable(column, axes.last(), apart)) {
        account.leaveOut(place(block, column), "as a short table beside the spectra");
      } else if (!isBookkeeping(column)) {
        axisOf.put(column, axes.last());
      } else if (!isCounter(block.numbers(column))) {
        bookkeeping.add(column);
      }
    }
    // Pairs that start with a value and end with an axis are y-x pairs.
    if (!axisOf.isEmpty()
        && Collections.min(axisOf.keySet()) < axes.first()
        && Collections.max(axisOf.keySet()) < axes.last()) {
      axisOf.replaceAll((column, before) -> axes.ceiling(column));
    }
    axes.removeAll(new HashSet<>(axisOf.values()));
    axes.tailSet(block.xColumn, false)
        .forEach(column -> account.leaveOut(place(block, column), "as an axis without values"));
    for (int row : block.headers.subList(0, Math.min(1, block.headers.size()))) {
      requireHeaderFits(row, width);
    }
  }

  /** A column with its header, for a message. */
  static String place(NumberBlock block, int column) {
    String header = block.header(column);
    return "column "
        + (column + 1)
        + (header.isEmpty() ? "" : " (" + InputFiles.quote(header) + ")");
  }

  /** Whether values count from 0 or 1. */
  static boolean isCounter(double[] values) {
    return values.length > 1
        && (values[0] == 0 || values[0] == 1)
        && IntStream.range(1, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  private void requireHeaderFits(int header, int width) {
    boolean wholeNumbers =
        IntStream.range(0, width)
            .noneMatch(column -> grid.text(block.rows[0], column).contains("."));
    if (grid.separator() == ','
        && width > grid.width(header)
        && wholeNumbers
        && block.hasAxisHeader()) {
      throw new InputException(
          grid.place(block.rows[0])
              + " is ambiguous: the table has more cells than headers, so commas seem to mark both"
              + " columns and decimals. Export it with tabs or semicolons, or with decimal"
              + " points.");
    }
    if (grid.separator() == ' ' && width < grid.width(header) && axisOf.size() > 1) {
      throw new InputException(
          grid.place(header)
              + " is ambiguous: it has more words than the table has columns. Put the names in"
              + " quotes, or part the columns by tabs or commas.");
    }
  }

  /** Notes beside a table, and names in a table with a row per point, are not values. */
  private boolean holdsValues(int column) {
    int numbers = grid.numbersIn(block.rows, column);
    if (numbers == block.rows.length) {
      return true;
    }
    int words = 0;
    int gaps = 0;
    for (int row : block.rows) {
      if (!grid.isNumber(row, column) && !grid.isEmpty(row, column)) {
        boolean gap = ScanWords.isGap(grid.text(row, column));
        gaps += gap ? 1 : 0;
        words += gap ? 0 : 1;
      }
    }
    boolean headed = !block.header(column).isEmpty();
    boolean stray =
        !headed && !block.headers.isEmpty() && STRAY_ONE_IN * numbers < block.rows.length;
    boolean exported = ExportHeader.unit(block.header(block.xColumn)).isPresent();
    boolean holds = (numbers > words || (exported && gaps > 0)) && !stray;
    if (!holds && ((column > block.xColumn && headed) || numbers > 0)) {
      account.leaveOut(place(block, column), "for holding few numbers or none");
    }
    return holds;
  }

  private boolean isSpacer(int column) {
    return block.header(column).isEmpty()
        && Arrays.stream(block.rows).allMatch(row -> grid.isEmpty(row, column));
  }

  /** A calibration that is worked out beside the scans stands apart, and is much shorter. */
  private boolean isSideTable(int column, int axis, boolean apart) {
    return apart && 2 * block.numbers(column).length < block.numbers(axis).length;
  }

  /** A further axis, as in a table of x-y pairs. */
  private boolean isAxis(int column) {
    String header = block.header(column);
    String first = block.header(block.xColumn);
    if (ExportHeader.unit(first).isPresent()) {
      return ExportHeader.unit(header).isPresent();
    }
    boolean again = !header.isEmpty() && header.equals(first);
    boolean named =
        again
            || block.headers.stream()
                .anyMatch(row -> ScanWords.isWavelength(grid.text(row, column)));
    if (!named && repeatsTheAxis(column)) {
      return true;
    }
    if (!named && (block.hasAxisHeader() || !header.matches("(?i)(x ?\\d*)?"))) {
      return false;
    }
    double[] values = block.numbers(column);
    if (named) {
      return (again && Scan.isOrdered(values))
          || Arrays.stream(values).allMatch(x -> x >= ScanWords.LEAST_NM);
    }
    return NumberBlock.looksLikeWavelengths(values)
        || (!header.isEmpty() && Scan.isOrdered(values));
  }

  /** No curve climbs evenly through the range of its own wavelengths, whatever its header says. */
  private boolean repeatsTheAxis(int column) {
    if (!(Math.abs(grid.number(block.rows[0], column)) >= ScanWords.LEAST_NM)) {
      return false;
    }
    double[] values = block.numbers(column);
    DoubleSummaryStatistics first = Arrays.stream(block.x()).summaryStatistics();
    return NumberBlock.looksLikeWavelengths(values)
        && Scan.isEven(values)
        && AxisEvidence.isScan(values)
        && first.getMin() >= ScanWords.LEAST_NM
        && Arrays.stream(values).anyMatch(x -> x >= first.getMin() && x <= first.getMax());
  }

  /** Row numbers, a fixed setting, or the axis again in another unit. */
  private boolean isBookkeeping(int column) {
    String header = block.header(column);
    String first = block.header(block.xColumn);
    boolean converted =
        ScanWords.isConvertedAxis(header)
            || (ScanWords.isAxis(header) && !ScanWords.isWavelength(first));
    if (converted && !ExportHeader.unit(first).isPresent()) {
      double[] values = block.numbers(column);
      return column < block.xColumn
          || Scan.isOrdered(values)
          || Arrays.stream(values).allMatch(value -> value == values[0]);
    }
    if (isConstant(column)
        && grid.number(block.rows[0], column) != 0
        && SampleRows.describesRows(header)
        && !ExportHeader.unit(first).isPresent()) {
      return true;
    }
    return column < block.xColumn
        && ((header.isEmpty() && !block.headers.isEmpty())
            || (Header.of(header).namesRows()
                && Arrays.stream(block.numbers(column)).allMatch(v -> v == Math.rint(v)))
            || ScanWords.isAxis(header)
            || isCounter(block.numbers(column))
            || (header.isEmpty() && isConstant(column)));
  }

  private boolean isConstant(int column) {
    double first = grid.number(block.rows[0], column);
    return block.rows.length > 2
        && Arrays.stream(block.rows).allMatch(row -> grid.number(row, column) == first);
  }

  /** The points of one column. An empty cell is no point, and a stand-in for a value is a gap. */
  Scan scan(int[] rows, int column) {
    int axis = axisOf.getOrDefault(column, block.xColumn);
    if (rows.length > 0 && axis == block.xColumn) {
      // Most columns have a number in every row, and need none of the checks below.
      NumberBlock own = block.withRows(rows);
      double[] values = own.numbers(column);
      if (values.length == rows.length
          && own.x().length == rows.length
          && !isCutShort(rows, rows.length - 1, column)) {
        return new Scan(own.x(), values);
      }
    }
    int end = rows.length;
    while (end > 0 && !grid.isNumber(rows[end - 1], axis)) {
      end--;
    }
    // A row of sums or maxima has a word in place of the wavelength.
    if (end < rows.length
        && grid.isNumber(rows[end], column)
        && !grid.text(rows[end], axis).matches(WORDS)) {
      warnings.leftOut(
          grid.place(rows[end]) + " has no number in column " + (axis + 1) + ", and was left out.");
    }
    double[] x = new double[end];
    double[] y = new double[end];
    int size = 0;
    for (int i = 0; i < end; i++) {
      int row = rows[i];
      if (grid.isEmpty(row, column) || isCutShort(rows, i, column)) {
        continue;
      }
      if (!grid.isNumber(row, axis)) {
        throw grid.error(row, axis, NO_AXIS_VALUE);
      }
      if (!grid.isNumber(row, column) && !ScanWords.isGap(grid.text(row, column))) {
        throw grid.error(row, column, block.header(column), NOT_A_NUMBER);
      }
      x[size] = grid.number(row, axis);
      y[size++] = grid.number(row, column);
    }
    if (size == end) {
      return new Scan(x, y);
    }
    warnOfHoles(Arrays.copyOf(rows, end), column);
    return new Scan(Arrays.copyOf(x, size), Arrays.copyOf(y, size));
  }

  /** The very last cell of a file with no line end, if it has lost digits that the others have. */
  private boolean isCutShort(int[] rows, int index, int column) {
    int row = rows[index];
    if (!grid.endsInMidLine() || row != grid.height() - 1 || column != grid.width(row) - 1) {
      return false;
    }
    int usual = decimals(rows[0], column);
    boolean cut =
        index >= ROWS_TO_SHOW_DIGITS
            && decimals(row, column) < usual
            && IntStream.range(0, index).allMatch(i -> decimals(rows[i], column) == usual);
    if (cut) {
      warnings.doubt(
          grid.place(row) + " ends in the middle of a number. The file may be cut short.");
    }
    return cut;
  }

  private int decimals(int row, int column) {
    String cell = grid.text(row, column);
    int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
    return mark < 0 ? 0 : cell.length() - mark;
  }

  /** Evenly spread empty cells are a coarser scan on a finer table; a few of them are holes. */
  private void warnOfHoles(int[] rows, int column) {
    int[] filled =
        IntStream.range(0, rows.length).filter(i -> !grid.isEmpty(rows[i], column)).toArray();
    for (int i = 1; i < filled.length; i++) {
      double usual = (filled[filled.length - 1] - filled[0]) / (filled.length - 1.0);
      // A hole is wider than the usual step by about a row, and by over half of that step.
      if (filled[i] - filled[i - 1] >= usual + 0.75 && filled[i] - filled[i - 1] > 1.5 * usual) {
        warnings.adjusted(
            grid.place(rows[filled[i - 1] + 1])
                + ": column "
                + (column + 1)
                + " has an empty cell. The curve was drawn straight across it.");
        return;
      }
    }
  }
}
