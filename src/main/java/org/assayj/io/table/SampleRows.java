package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.stats.Vectors;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/** The rows of one sample, in a table that may hold several one below another. */
final class SampleRows {

  /** Several scans together cover over so many times the range of their wavelengths. */
  private static final double LEAST_RETRACED = 1.25;

  final int[] rows;

  /** What the columns that label the rows say of this sample, its name first. */
  final List<String> labels = new ArrayList<>();

  /** The columns that the labels are from. */
  final Set<Integer> labelColumns = new LinkedHashSet<>();

  private SampleRows(int[] rows) {
    this.rows = rows;
  }

  /** Parts a table by its columns of labels, and at the places where its axis starts again. */
  static List<SampleRows> of(NumberBlock block) {
    return Scan.isOrdered(block.x())
        ? Collections.singletonList(new SampleRows(block.rows))
        : parted(block);
  }

  private static List<SampleRows> parted(NumberBlock block) {
    CellGrid grid = block.grid;
    List<Integer> candidates =
        Lists.filter(Lists.places(grid.width(block.rows[0])), column -> mayLabel(block, column));
    candidates.sort(
        Comparator.comparing(
                (Integer column) -> Header.of(block.header(column)).heading != Heading.SAMPLE)
            .thenComparing(column -> grid.isNumber(block.rows[0], column)));
    List<int[]> groups = Collections.singletonList(block.rows);
    for (int column : candidates) {
      List<int[]> finer = new ArrayList<>();
      groups.forEach(group -> finer.addAll(byLabel(grid, group, column)));
      boolean needed =
          groups.size() == 1 || groups.stream().anyMatch(group -> repeats(block.withRows(group)));
      groups = needed && finer.stream().allMatch(group -> group.length > 1) ? finer : groups;
    }
    List<SampleRows> samples = new ArrayList<>();
    groups.forEach(group -> samples.addAll(byRestart(block.withRows(group))));
    for (int column : candidates) {
      if (samples.size() > 1
          && samples.stream().allMatch(sample -> byLabel(grid, sample.rows, column).size() == 1)) {
        for (SampleRows sample : samples) {
          sample.labelColumns.add(column);
          sample.labels.add(grid.text(sample.rows[0], column));
        }
      }
    }
    return samples;
  }

  /** Empty text if no column names it. */
  String name() {
    return labels.isEmpty() ? "" : labels.get(0);
  }

  /** Whether a header says that its column tells of the sample, and holds no curve. */
  static boolean describesRows(String header) {
    Heading heading = Header.of(header).heading;
    return heading == Heading.CONCENTRATION
        || (heading.describesSample() && heading != Heading.SAMPLE && !heading.isPerComponent());
  }

  private static boolean mayLabel(NumberBlock block, int column) {
    String first = block.grid.text(block.rows[0], column);
    String header = block.header(column);
    if (column == block.xColumn || first.isEmpty() || ScanWords.isWavelength(header)) {
      return false;
    }
    return Header.of(header).namesRows()
        || describesRows(header)
        || (block.grid.isNumber(block.rows[0], column)
            ? column < block.xColumn || ScanWords.isAxis(header)
            : !ScanWords.isGap(first));
  }

  private static boolean repeats(NumberBlock part) {
    double[] x = part.x();
    return Arrays.stream(x).distinct().count() < x.length;
  }

  private static List<int[]> byLabel(CellGrid grid, int[] rows, int column) {
    Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row : rows) {
      groups.computeIfAbsent(grid.text(row, column), name -> IntStream.builder()).add(row);
    }
    return Lists.map(groups.values(), group -> group.build().toArray());
  }

  private static List<SampleRows> byRestart(NumberBlock block) {
    int[] rows =
        Arrays.stream(block.rows).filter(r -> block.grid.isNumber(r, block.xColumn)).toArray();
    double[] x = block.x();
    List<SampleRows> samples = new ArrayList<>();
    double covered = 0;
    int start = 0;
    for (int i = 1; i <= x.length; i++) {
      if (i == x.length || (x[i] - x[i - 1]) * (x[i - 1] - x[start]) < 0) {
        samples.add(new SampleRows(Arrays.copyOfRange(rows, start, i)));
        covered += Math.abs(x[i - 1] - x[start]);
        start = i;
      }
    }
    // Shuffled rows, or two ranges that overlap a little, are still one curve.
    double span = Arrays.stream(x).max().orElse(0) - Arrays.stream(x).min().orElse(0);
    boolean scans =
        covered > LEAST_RETRACED * span
            && !(samples.size() == 2 && isOneSlip(x, samples.get(0).rows.length))
            && samples.stream().allMatch(s -> s.rows.length >= 3);
    return scans ? samples : Collections.singletonList(new SampleRows(block.rows));
  }

  /** Whether the axis is in order but for one of the two values at which it turns. */
  private static boolean isOneSlip(double[] x, int turn) {
    return IntStream.of(turn - 1, turn)
        .anyMatch(slip -> Scan.isOrdered(Vectors.of(x.length - 1, i -> x[i < slip ? i : i + 1])));
  }
}
