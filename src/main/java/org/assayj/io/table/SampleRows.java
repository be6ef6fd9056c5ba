package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.study.Header;

/** The rows of one sample, in a table that may hold several one below another. */
final class SampleRows {
  final int[] rows;

  /** The column that names the sample in every row, or -1. */
  final int nameColumn;

  private SampleRows(int[] rows, int nameColumn) {
    this.rows = rows;
    this.nameColumn = nameColumn;
  }

  /** Parts a table by a column of names, or else at the places where its axis starts again. */
  static List<SampleRows> of(NumberBlock block) {
    List<SampleRows> samples = new ArrayList<>();
    if (!Scan.isOrdered(block.numbers(block.xColumn))) {
      for (int column = 0;
          column < block.grid.width(block.rows[0]) && samples.isEmpty();
          column++) {
        samples = byName(block, column);
      }
      samples = samples.isEmpty() ? byRestart(block) : samples;
    }
    return samples.isEmpty() ? Collections.singletonList(new SampleRows(block.rows, -1)) : samples;
  }

  private static List<SampleRows> byName(NumberBlock block, int column) {
    CellGrid grid = block.grid;
    List<SampleRows> samples = new ArrayList<>();
    boolean headed = Header.of(block.header(column)).namesRows();
    String first = grid.text(block.rows[0], column);
    if (first.isEmpty()
        || (!headed && (grid.isNumber(block.rows[0], column) || ScanWords.isGap(first)))) {
      return samples;
    }
    Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row : block.rows) {
      groups.computeIfAbsent(grid.text(row, column), name -> IntStream.builder()).add(row);
    }
    groups.values().forEach(rows -> samples.add(new SampleRows(rows.build().toArray(), column)));
    boolean names =
        samples.size() > 1 && samples.stream().allMatch(sample -> sample.rows.length > 1);
    return names ? samples : new ArrayList<>();
  }

  private static List<SampleRows> byRestart(NumberBlock block) {
    int[] rows =
        Arrays.stream(block.rows).filter(r -> block.grid.isNumber(r, block.xColumn)).toArray();
    double[] x = block.numbers(block.xColumn);
    List<SampleRows> samples = new ArrayList<>();
    double covered = 0;
    int start = 0;
    for (int i = 1; i <= x.length; i++) {
      if (i == x.length || (x[i] - x[i - 1]) * (x[i - 1] - x[start]) < 0) {
        samples.add(new SampleRows(Arrays.copyOfRange(rows, start, i), -1));
        covered += Math.abs(x[i - 1] - x[start]);
        start = i;
      }
    }
    // Shuffled rows, or two ranges that overlap a little, are still one curve.
    double span = Arrays.stream(x).max().orElse(0) - Arrays.stream(x).min().orElse(0);
    boolean scans = covered > 1.25 * span && samples.stream().allMatch(s -> s.rows.length >= 3);
    return scans ? samples : new ArrayList<>();
  }
}
