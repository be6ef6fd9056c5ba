package org.assayj.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/** The names of spectra in rows, from the columns beside their values. */
final class RowNames {
  /** A time or a generated key tells rows apart, but is no name. */
  private static final Pattern STAMP =
      Pattern.compile("\\d{1,2}:\\d\\d.*|\\{?\\p{XDigit}{8}-[-\\p{XDigit}]{27}\\}?");

  private final CellGrid grid;
  private final int header;
  private final int[] rows;

  /** The column of the names, or -1. */
  final int column;

  /** The other columns that may tell equal names apart. */
  final List<Integer> others;

  /** The candidates are the columns that hold no spectra. */
  RowNames(CellGrid grid, int header, int[] rows, List<Integer> candidates) {
    this.grid = grid;
    this.header = header;
    this.rows = rows;
    List<Integer> usable =
        Lists.filter(
            candidates,
            one -> !cells(one).isEmpty() && cells(one).stream().noneMatch(RowNames::isStamp));
    List<Integer> worded = Lists.filter(usable, this::holdsWords);
    int first =
        headedAsName(usable)
            .orElseGet(() -> worded.isEmpty() ? unheaded(candidates) : worded.get(0));
    // Where most rows share their name, it is that of a group, and a well is the better one.
    column =
        first >= 0 && 2 * distinct(first) <= cells(first).size()
            ? Lists.first(worded, one -> distinct(one) == rows.length).orElse(first)
            : first;
    others =
        Lists.filter(
            usable,
            one ->
                one != column
                    && (worded.contains(one) || SampleRows.describesRows(grid.text(header, one))));
    others.sort(Comparator.comparing(one -> heading(one) != Heading.REPLICATE));
  }

  private static boolean isStamp(String cell) {
    return STAMP.matcher(cell).matches() || ScanSettings.DATE.matcher(cell).matches();
  }

  private Heading heading(int candidate) {
    return Header.of(grid.text(header, candidate)).heading;
  }

  private Optional<Integer> headedAsName(List<Integer> candidates) {
    return candidates.stream()
        .filter(one -> heading(one) == Heading.SAMPLE)
        .min(
            Comparator.comparing(
                one -> Heading.SAMPLE.words().indexOf(Header.of(grid.text(header, one)).word)));
  }

  /**
   * The column of names where no header tells: the first with any words, or else numbers under a
   * corner that heads nothing.
   */
  private int unheaded(List<Integer> candidates) {
    boolean corner =
        candidates.contains(0)
            && (grid.isEmpty(header, 0) || ScanWords.isAxis(grid.text(header, 0)));
    return Lists.first(candidates, this::holdsWords).orElse(corner ? 0 : -1);
  }

  private boolean holdsWords(int candidate) {
    return Arrays.stream(rows)
        .anyMatch(
            row ->
                !grid.isEmpty(row, candidate)
                    && !grid.isNumber(row, candidate)
                    && !ScanWords.isGap(grid.text(row, candidate)));
  }

  private List<String> cells(int candidate) {
    return Lists.filter(
        Lists.of(rows.length, i -> grid.text(rows[i], candidate)), cell -> !cell.isEmpty());
  }

  private int distinct(int candidate) {
    return Lists.distinct(cells(candidate), Names::key).size();
  }

  void describe(Scan scan, int row) {
    scan.name = column < 0 ? "" : grid.text(row, column);
    others.forEach(other -> scan.qualifiers.add(grid.text(row, other)));
    scan.labels.add(scan.name);
    scan.labels.addAll(scan.qualifiers);
    scan.place =
        "line "
            + grid.line(row)
            + (scan.name.isEmpty() ? "" : " (" + InputFiles.quote(scan.name) + ")");
  }
}
