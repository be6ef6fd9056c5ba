package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;

/**
 * Finds the tables of numbers in a grid, among titles, settings and trailers. It goes by shape and
 * by the header of the axis, and knows no instrument.
 */
final class TableFinder {
  /** Rows of units or concentrations that may lie between the header and the numbers. */
  static final int MOST_SUBHEADERS = 3;

  /** So many rows of numbers show what a column holds. */
  static final int LOOK_AHEAD = 12;

  /** A table of fewer rows may be a list of peaks, if it lies beside a much longer one. */
  static final int MOST_IN_A_LIST = 20;

  /** A table with so many times the rows of another makes that one a mere list. */
  private static final double MUCH_LONGER = 5.0;

  /** Two pieces of one scan lie at most so many times the steps beside the joint apart. */
  private static final int WIDEST_JOINT = 5;

  /** Neighbouring points of a spectrum differ by no more than this plus the share below. */
  private static final double NEIGHBOUR_OFFSET = 0.05;

  private static final double NEIGHBOUR_SHARE = 0.25;

  private final CellGrid grid;

  /** Rows that belong to a table of another form. */
  private final IntPredicate taken;

  /** The axis is a position on a plate, and not a wavelength. */
  private final boolean traces;

  private final Warnings warnings;
  private final List<NumberBlock> blocks = new ArrayList<>();

  /** The runs of the last table, which a repeated header or a note has set apart. */
  private final List<NumberBlock> pieces = new ArrayList<>();

  private int preamble;

  private TableFinder(CellGrid grid, boolean traces, IntPredicate taken, Warnings warnings) {
    this.traces = traces;
    this.grid = grid;
    this.taken = taken;
    this.warnings = warnings;
  }

  /** Short lists with the header of an axis are handed over apart. */
  static List<NumberBlock> ofSpectra(
      CellGrid grid, IntPredicate taken, Consumer<NumberBlock> lists, Warnings warnings) {
    return new TableFinder(grid, false, taken, warnings).find(lists);
  }

  static List<NumberBlock> ofTraces(CellGrid grid, Warnings warnings) {
    return new TableFinder(grid, true, row -> false, warnings)
        .find(
            list ->
                warnings.leftOut(
                    grid.place(list.top())
                        + ": a short list, such as one of peaks, was left out."));
  }

  /** The rows that head a table whose numbers are known. */
  static List<Integer> headersOf(CellGrid grid, int[] rows, int x) {
    int header =
        IntStream.rangeClosed(1, Math.min(rows[0], MOST_SUBHEADERS + 1))
            .map(up -> rows[0] - up)
            .filter(row -> ScanWords.isAxis(grid.text(row, x)))
            .findFirst()
            .orElse(-1);
    return new TableFinder(grid, false, row -> false, new Warnings()).headers(header, rows, x);
  }

  /** The tables from top to bottom, without those that are mere lists beside a much longer one. */
  private List<NumberBlock> find(Consumer<NumberBlock> lists) {
    int row = 0;
    while (row < grid.height()) {
      if (taken.test(row)) {
        closeTable();
        preamble = row + 1;
      }
      row = !taken.test(row) && hasValues(row) ? takeRun(row) : row + 1;
    }
    closeTable();
    int longest = blocks.stream().mapToInt(block -> block.rows.length).max().orElse(0);
    List<NumberBlock> tables = new ArrayList<>();
    int start = 0;
    for (NumberBlock block : blocks) {
      if (block.rows.length >= Math.min(MOST_IN_A_LIST, longest / MUCH_LONGER)
          || isShortScan(block)) {
        tables.add(new NumberBlock(grid, block.rows, block.xColumn, block.headers, start));
        start = block.last() + 1;
      } else if (block.hasAxisHeader()) {
        lists.accept(block);
      }
    }
    return tables;
  }

  /** Peaks do not lie at equal steps. */
  private boolean isShortScan(NumberBlock block) {
    return !traces
        && block.hasAxisHeader()
        && block.rows.length > MOST_SUBHEADERS + 1
        && Scan.isEven(block.x());
  }

  /** A number, and another number or a stand-in for one. */
  private boolean hasValues(int row) {
    int first = firstNumber(row);
    for (int column = first + 1; column < grid.width(row); column++) {
      if (grid.isNumber(row, column) || ScanWords.isGap(grid.text(row, column))) {
        return !grid.isComment(row);
      }
    }
    return false;
  }

  private int firstNumber(int row) {
    int column = 0;
    while (column < grid.width(row) && !grid.isNumber(row, column)) {
      column++;
    }
    return column;
  }

  /** Takes the rows of numbers from one onwards, and returns the row to go on from. */
  private int takeRun(int start) {
    int last = start;
    int lead = firstNumber(start);
    int row = start + 1;
    for (; row < grid.height() && !taken.test(row); row++) {
      if (grid.width(row) == 0) {
        continue;
      }
      boolean led = grid.isNumber(row, lead);
      if (!led && (!hasValues(row) || ScanWords.isAxis(grid.text(row, lead)))) {
        break;
      }

      // A lone number at the end is not a point: it may be the name of the next sample.
      last = grid.width(row) > lead + 1 || hasValues(row) ? row : last;
      lead = Math.min(lead, firstNumber(row));
    }
    int[] run = new int[last - start + 1];
    int size = 0;
    for (int filled = start; filled <= last; filled++) {
      if (grid.width(filled) > 0) {
        run[size++] = filled;
      }
    }
    add(Arrays.copyOf(run, size));
    return row;
  }

  private void add(int[] run) {
    if (run.length == 1
        && !traces
        && ScanWords.isWavelength(grid.text(run[0], grid.firstFilled(run[0])))) {
      // It heads samples that are named by numbers, and a row of units follows.
      return;
    }
    int header = -1;
    int x = -1;
    int from = run[Math.min(run.length - 1, MOST_SUBHEADERS + 1)];
    for (int row = from - 1, between = 0; row >= preamble && between <= MOST_SUBHEADERS; row--) {
      x = axisColumn(row, run, between == 0);
      if (x >= 0) {
        header = row;
        break;
      }
      between += row < run[0] && grid.width(row) > 0 && !grid.isComment(row) ? 1 : 0;
    }
    int xColumn = x >= 0 ? x : leadColumn(run);
    int first = 0;
    while (first < run.length && (run[first] <= header || isHeader(run, first, xColumn))) {

      first++;
    }
    if (first == run.length) {
      return;
    }
    int[] rows = Arrays.copyOfRange(run, first, run.length);
    NumberBlock block =
        new NumberBlock(
            grid,
            traces ? rows : StrayRows.without(grid, rows, xColumn, header >= 0),
            xColumn,
            headers(header, rows, xColumn),
            preamble);
    for (int row : block.headers) {
      if (mayBeCurves(block)
          && row > Math.max(header, block.top())
          && !grid.isNumber(row, xColumn)
          && isLostPoint(row, rows[0], xColumn)) {
        throw grid.error(row, xColumn, CurveColumns.NO_AXIS_VALUE);
      }
    }
    if (!pieces.isEmpty() && continues(pieces.get(pieces.size() - 1), block)) {
      reportBetween(pieces.get(pieces.size() - 1), block);
    } else if (rows.length > 1 || header >= 0) {
      closeTable();
    } else {
      return;
    }
    pieces.add(block);
    preamble = block.last() + 1;
  }

  /** A slip in some other table of the file is no reason to refuse it. */
  private boolean mayBeCurves(NumberBlock block) {
    return traces
        || grid.number(block.rows[0], block.xColumn) >= ScanWords.LEAST_NM
        || block.hasAxisHeader();
  }

  private void closeTable() {
    if (!pieces.isEmpty()) {
      int[] rows =
          pieces.size() == 1
              ? pieces.get(0).rows
              : pieces.stream().flatMapToInt(piece -> Arrays.stream(piece.rows)).toArray();
      blocks.add(pieces.get(0).withRows(rows));
      pieces.clear();
    }
  }

  /** Samples may be named by numbers, under a corner that is empty, text or zero. */
  private boolean isHeader(int[] run, int index, int x) {
    int row = run[index];
    if (!grid.isNumber(row, x)) {

      return true;
    }
    return !traces
        && index == 0
        && run.length > 1
        && (grid.number(row, x) == 0 || namesPairs(row, run[1], x))
        && grid.number(run[1], x) >= ScanWords.LEAST_NM;
  }

  /** Each number stands over a pair of columns, once or twice. */
  private boolean namesPairs(int row, int next, int x) {
    int pairs = (grid.width(next) - x) / 2;
    return pairs > 1
        && IntStream.range(0, pairs)
            .map(pair -> x + 2 * pair)
            .allMatch(
                column ->
                    !grid.isEmpty(row, column)
                        && grid.number(next, column) >= ScanWords.LEAST_NM
                        && grid.isNumber(next, column + 1)
                        && (grid.isEmpty(row, column + 1)
                            || grid.text(row, column + 1).equals(grid.text(row, column))))
        && !grid.text(row, x).equals(grid.text(row, x + 2));
  }

  /** A row under the header may list concentrations; a first point has values like the second. */
  private boolean isLostPoint(int row, int next, int x) {
    return grid.isNumber(row, x + 1)
        && (ScanWords.isGap(grid.text(row, x))
            || IntStream.range(x + 1, grid.width(row))
                .filter(column -> grid.isNumber(row, column) && grid.isNumber(next, column))
                .allMatch(
                    column ->
                        Math.abs(grid.number(row, column) - grid.number(next, column))
                            <= NEIGHBOUR_OFFSET
                                + NEIGHBOUR_SHARE * Math.abs(grid.number(next, column))));
  }

  /** The column of a row that is headed as an axis and has numbers below, or -1. */
  private int axisColumn(int row, int[] run, boolean adjacent) {
    int other = -1;
    for (int i = 0; i < grid.width(row); i++) {
      int column = i;
      if (grid.isEmpty(row, column)
          || grid.isNumber(row, column)
          || Arrays.stream(run)
              .limit(LOOK_AHEAD)
              .noneMatch(below -> below > row && grid.isNumber(below, column))) {
        continue;
      }
      if (traces ? headsPositions(row, column, run) : headsWavelengths(row, column, run)) {
        return column;
      }
      // Further up, "Time" or "Temperature" is the label of a setting.
      if (other < 0
          && adjacent
          && column <= 1
          && ScanWords.isAxis(grid.text(row, column))
          && (traces || !Setting.isAboveATable(grid, row, column, run))) {
        other = column;
      }
    }
    return other > 0 && other > leadColumn(run) ? -1 : other;
  }

  private boolean headsWavelengths(int row, int column, int[] run) {
    return ScanWords.isWavelength(grid.text(row, column))
        && !Setting.isAboveATable(grid, row, column, run);
  }

  /** Neither a setting such as "Distance, 80", nor the fixed position of a lane. */
  private boolean headsPositions(int row, int column, int[] run) {
    return ScanWords.isPosition(grid.text(row, column))
        && (grid.numbersIn(row) == 0 || row >= run[0] - 1)
        && Arrays.stream(run)
                .filter(below -> below > row)
                .limit(LOOK_AHEAD)
                .mapToObj(below -> grid.text(below, column))
                .distinct()
                .count()
            > 1;
  }

  /** The first column of numbers, unless it only counts or labels the rows. */
  private int leadColumn(int[] run) {
    int lead = Arrays.stream(run).limit(LOOK_AHEAD).map(this::firstNumber).min().orElse(0);
    NumberBlock table = new NumberBlock(grid, run, lead, Collections.emptyList(), 0);
    boolean counted =
        table.width() > lead + 2
            && CurveColumns.isCounter(table.numbers(lead))
            && NumberBlock.looksLikeWavelengths(
                Arrays.stream(run)
                    .filter(row -> grid.isNumber(row, lead))
                    .mapToDouble(row -> grid.number(row, lead + 1))
                    .toArray());
    return counted || (!traces && isOutranked(table, lead)) ? lead + 1 : lead;
  }

  /**
   * Whether the column after the first is a scan of wavelengths, while the first is not ordered.
   */
  private static boolean isOutranked(NumberBlock table, int lead) {
    NumberBlock start =
        table.withRows(Arrays.copyOf(table.rows, Math.min(table.rows.length, 2 * LOOK_AHEAD)));
    double[] next = start.numbers(lead + 1);
    return !Scan.isOrdered(start.numbers(lead))
        && AxisEvidence.isScan(next)
        && Scan.isEven(next)
        && NumberBlock.looksLikeWavelengths(next);
  }

  /** The rows from the axis header down, or else the nearest rows that have the table's shape. */
  private List<Integer> headers(int axisHeader, int[] rows, int x) {
    List<Integer> headers = new ArrayList<>();
    int width = grid.width(rows[0]);
    for (int row = rows[0] - 1; row >= preamble; row--) {
      if (row > axisHeader && (grid.width(row) == 0 || (grid.isComment(row) && axisHeader >= 0))) {
        continue;
      }
      boolean heads;
      if (axisHeader >= 0) {
        String corner = grid.text(row, x);
        heads =
            row >= axisHeader
                || (traces
                    ? ScanWords.isPosition(corner) && grid.numbersIn(row) == 0
                    : ScanWords.isWavelength(corner)
                        && ScanWords.isWavelength(grid.text(axisHeader, x))
                        && !Setting.givesOneWavelength(grid, row));
      } else if (width > x + 2) {
        heads = grid.width(row) >= Math.max(x + 2, width - 1) && headers.size() < MOST_SUBHEADERS;
        heads &= headers.isEmpty() || (grid.width(row) == width && row == headers.get(0) - 1);
      } else {
        // Above two columns, "Operator, Ann" has the shape of a header too.
        String corner = ScanWords.plain(grid.text(row, x));
        heads =
            headers.isEmpty()
                && grid.width(row) == width
                && (corner.matches("x?|x .*|.*\\b(nm|mm|cm)\\b.*")
                    || ScanWords.unit(grid.text(row, x + 1)).isPresent());
      }
      if (!heads) {
        break;
      }
      headers.add(0, row);
    }
    return headers;
  }

  /**
   * Whether a run carries on the table before it, in the same direction and under no new header.
   */
  private boolean continues(NumberBlock before, NumberBlock next) {
    NumberBlock first = pieces.get(0);
    boolean newHeader =
        next.hasAxisHeader()
            && !next.header(next.xColumn + 1).equals(first.header(next.xColumn + 1));
    if (newHeader
        || !mayBeCurves(first)
        || before.xColumn != next.xColumn
        || grid.width(first.rows[0]) != grid.width(next.rows[0])) {
      return false;
    }
    double[] ending = before.x();
    double[] starting = next.x();
    double[] joint =
        DoubleStream.concat(
                Arrays.stream(ending, Math.max(0, ending.length - 2), ending.length),
                Arrays.stream(starting).limit(2))
            .toArray();
    double jump = Math.abs(starting[0] - ending[ending.length - 1]);
    double steps = Math.abs(joint[joint.length - 1] - joint[0]) - jump;
    return Scan.isOrdered(joint) && jump <= WIDEST_JOINT * steps;
  }

  private void reportBetween(NumberBlock before, NumberBlock next) {
    for (int row = before.last() + 1; row < next.rows[0]; row++) {
      if (grid.width(row) == 0
          || grid.isComment(row)
          || ScanWords.isAxis(grid.text(row, next.xColumn))) {
        continue;
      }
      if (grid.isNumber(row, next.xColumn + 1)) {
        throw grid.error(row, next.xColumn, CurveColumns.NO_AXIS_VALUE);
      }
      warnings.leftOut(
          grid.place(row)
              + ": "
              + InputFiles.quote(grid.text(row))
              + " inside the table was left out.");
    }
  }
}
