package org.assayj.io.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ScanWords;

/** Lines of numbers that touch a table without being its points, such as a count or a peak. */
final class StrayRows {
  /** A step this many times the one beside it does not belong to the scan. */
  private static final int LEAP = 10;

  /** At most one in so many rows at the end of a table can be strays. */
  private static final int SCAN_PER_STRAY = 6;

  private StrayRows() {}

  /** Without a first line, or a few last ones, of numbers that do not carry on the axis. */
  static int[] without(CellGrid grid, int[] rows, int x, boolean headed) {
    int size = rows.length;
    if (size < AxisEvidence.FEWEST_FOR_A_SCAN) {
      return rows;
    }
    int end =
        IntStream.range(
                Math.max(size - TableFinder.MOST_IN_A_LIST, size - size / SCAN_PER_STRAY), size)
            .filter(
                i ->
                    leaps(grid, x, rows[i - 3], rows[i - 2], rows[i - 1], rows[i], true)
                        && (rows[i] > rows[i - 1] + 1
                            || grid.number(rows[i], x) < ScanWords.LEAST_NM))
            .findFirst()
            .orElse(size);
    boolean stray =
        leaps(grid, x, rows[3], rows[2], rows[1], rows[0], false)
            && (!headed || grid.number(rows[0], x) < ScanWords.LEAST_NM);
    return Arrays.copyOfRange(rows, stray ? 1 : 0, end);
  }

  /**
   * Whether three rows go along the wavelengths, and the fourth lies far off or, if that counts,
   * behind.
   */
  private static boolean leaps(
      CellGrid grid, int x, int first, int second, int third, int fourth, boolean orTurns) {
    double[] along = {grid.number(first, x), grid.number(second, x), grid.number(third, x)};
    double steps = (grid.number(fourth, x) - along[2]) / (along[2] - along[1]);
    return NumberBlock.looksLikeWavelengths(along)
        && (Math.abs(steps) > LEAP || (orTurns && steps < 0));
  }
}
