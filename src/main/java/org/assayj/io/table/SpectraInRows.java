package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/** A table with a spectrum in each row, under a header of wavelengths such as "250" or "ABS250". */
final class SpectraInRows {
  private static final Pattern WAVELENGTH =
      Pattern.compile("(?i)(abs|a|od|%?t|x|wl|nm|λ)[ _]?(\\d{3,4}([.,]\\d+)?) ?(nm)?");
  private static final int MOST_TITLE_ROWS = 100;
  private static final int FEWEST_POINTS = 3;

  private final CellGrid grid;
  private final int header;
  private final int first;
  private final double[] wavelengths;

  private SpectraInRows(CellGrid grid, int header, int first, double[] wavelengths) {
    this.grid = grid;
    this.header = header;
    this.first = first;
    this.wavelengths = wavelengths;
  }

  /** The first row with a run of wavelengths, unless rows of numbers come before it. */
  static Optional<SpectraInRows> find(CellGrid grid) {
    int numeric = 0;
    for (int row = 0; row < Math.min(MOST_TITLE_ROWS, grid.height() - 1) && numeric < 2; row++) {
      if (grid.width(row) < FEWEST_POINTS) {
        continue;
      }
      numeric += grid.numbersIn(row) >= FEWEST_POINTS ? 1 : 0;
      int start = 0;
      for (int column = 0; column <= grid.width(row); column++) {
        if (wavelength(grid, row, column) >= ScanWords.LEAST_NM) {
          continue;
        }
        int header = row;
        double[] x =
            IntStream.range(start, column).mapToDouble(c -> wavelength(grid, header, c)).toArray();
        if (x.length >= FEWEST_POINTS && 2 * x.length >= grid.width(row) && Scan.isOrdered(x)) {
          return Optional.of(new SpectraInRows(grid, row, start, x));
        }
        start = column + 1;
      }
    }
    return Optional.empty();
  }

  private static double wavelength(CellGrid grid, int row, int column) {
    if (grid.isNumber(row, column) || grid.isEmpty(row, column)) {
      return grid.isAmbiguous(row, column) ? Double.NaN : grid.number(row, column);
    }
    Matcher parts = WAVELENGTH.matcher(grid.text(row, column));
    return parts.matches() ? Numbers.parse(parts.group(2)).orElse(Double.NaN) : Double.NaN;
  }

  /**
   * Samples named 200, 400, 600 or T100, T105 make a header that looks like wavelengths, and
   * samples numbered from 101 a first column that does. A corner that says "Wavelength" decides
   * where the header is more than numbers; else the longer one wins.
   */
  boolean winsOverTheFirstColumn(Warnings warnings) {
    double[] column =
        IntStream.range(header + 1, grid.height())
            .filter(row -> grid.isNumber(row, grid.firstFilled(row)))
            .mapToDouble(row -> grid.number(row, grid.firstFilled(row)))
            .toArray();
    int left = grid.firstFilled(header);
    String corner = left < first ? grid.text(header, left) : "";
    if (!NumberBlock.looksLikeWavelengths(column)) {
      return true;
    }
    boolean headsTheColumn = ScanWords.isWavelength(corner);
    if (headsTheColumn && (first > left + 1 || !grid.isNumber(header, first))) {
      return false;
    }
    boolean longer = wavelengths.length > column.length;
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

  List<Scan> scans() {
    Matcher parts = WAVELENGTH.matcher(grid.text(header, first));
    Unit unit =
        parts.matches() ? ScanWords.unit(parts.group(1)).orElse(Unit.UNSTATED) : Unit.UNSTATED;
    int[] rows = IntStream.range(header + 1, grid.height()).filter(this::isSpectrum).toArray();
    int nameColumn = nameColumn(rows);
    List<Scan> scans = new ArrayList<>();
    for (int row : rows) {
      int[] filled = columns(row).filter(column -> !grid.isEmpty(row, column)).toArray();
      for (int column : filled) {
        if (!grid.isNumber(row, column) && !ScanWords.isGap(grid.text(row, column))) {
          throw grid.error(row, column, CurveColumns.NOT_A_NUMBER);
        }
      }
      Scan scan =
          new Scan(
              Arrays.stream(filled).mapToDouble(column -> wavelengths[column - first]).toArray(),
              Arrays.stream(filled).mapToDouble(column -> grid.number(row, column)).toArray());
      scan.name = nameColumn < 0 ? "" : grid.text(row, nameColumn);
      scan.unit = unit;
      scans.add(scan);
    }
    return scans;
  }

  private IntStream columns(int row) {
    return IntStream.range(first, Math.min(grid.width(row), first + wavelengths.length));
  }

  private boolean isSpectrum(int row) {
    return columns(row).filter(column -> grid.isNumber(row, column)).count() > 1;
  }

  /** The column headed as the name; else the first of text; else a corner that heads nothing. */
  private int nameColumn(int[] rows) {
    int[] others =
        IntStream.range(0, grid.width(header))
            .filter(column -> column < first || column >= first + wavelengths.length)
            .toArray();
    for (String word : Heading.SAMPLE.words()) {
      for (int column : others) {
        if (Header.of(grid.text(header, column)).word.equals(word)) {
          return column;
        }
      }
    }
    for (int column : others) {
      if (Arrays.stream(rows)
          .anyMatch(row -> !grid.isEmpty(row, column) && !grid.isNumber(row, column))) {
        return column;
      }
    }
    return first > 0 && (grid.isEmpty(header, 0) || ScanWords.isAxis(grid.text(header, 0)))
        ? 0
        : -1;
  }
}
