package org.assayj.io.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.stats.Vectors;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/**
 * Tells a table of spectra from one of results, of peaks or of volumes to pipette. A column is the
 * wavelengths because its header says so, or because it is ordered and nothing names it otherwise.
 */
final class AxisEvidence {
  /** A series of standards or of volumes has fewer steps than this. */
  static final int FEWEST_FOR_A_SCAN = 12;

  /** No instrument scans in wider steps than this, in nm. */
  private static final double WIDEST_STEP = 25;

  /** Among other lines, fewer rows of bare numbers are settings. */
  private static final int FEWEST_BARE = 5;

  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?<!\\S)(con[cz]\\w*|konz\\w*|vol|volumen?|stock|diluent|aliquot|dilution|amount|weight|mass|dose|strength"
              + "|area|standard|std|level|found|known|taken|added|content|assay|result|recovery|batch|lot|year|rpm"
              + "|pp[mb]|[mμunk]?g|mcg|[mμu]l|[mμun]?mol|iu)(?!\\S)");
  private static final Pattern MOLAR = Pattern.compile(".*(?<!\\p{L})[nmµμu]M(?!\\p{L}).*");
  private static final Pattern PEAKS =
      Pattern.compile("(.* )?(peaks?|valleys?|maxima|minima|p v)( .*)?");

  private AxisEvidence() {}

  /** Whether a header names an amount, a volume or a result. */
  static boolean namesQuantity(String header) {
    return QUANTITY.matcher(ScanWords.plain(header)).find()
        || (!ScanWords.isWavelength(header) && MOLAR.matcher(header).matches());
  }

  /** Whether values are so many and so close that they can hardly be anything but a scan. */
  static boolean isScan(double[] x) {
    if (x.length >= FEWEST_FOR_A_SCAN && Scan.isOrdered(x)) {
      return Math.abs(x[x.length - 1] - x[0]) <= WIDEST_STEP * (x.length - 1);
    }
    double[] distinct = Arrays.stream(x).sorted().distinct().toArray();
    return distinct.length >= FEWEST_FOR_A_SCAN
        && Vectors.median(Vectors.of(distinct.length - 1, i -> distinct[i + 1] - distinct[i]))
            <= WIDEST_STEP;
  }

  static boolean holdsSpectra(NumberBlock block, boolean alone) {
    if (ExportHeader.unit(block.header(block.xColumn)).isPresent()) {
      return true;
    }
    double[] x = block.x();
    if (listsPeaks(block, x) || listsResults(block, x)) {
      return false;
    }
    boolean wavelengths =
        block.headers.stream()
            .anyMatch(row -> ScanWords.isWavelength(block.grid.text(row, block.xColumn)));
    if (wavelengths || block.hasAxisHeader() || !new ScanSettings(block, 0).axis().isEmpty()) {
      // Rows in any order must be wavelengths, and a time or temperature must go on.
      return (seldomTurns(x) || Vectors.median(x) >= ScanWords.LEAST_NM)
          && (wavelengths
              || (Arrays.stream(x).distinct().count() > 2 && 2 * x.length > block.rows.length));
    }
    // Without a header, the values must have the size and the order of wavelengths.
    return Arrays.stream(x).allMatch(nm -> nm >= ScanWords.LEAST_NM)
        && (Scan.isOrdered(x) || (seldomTurns(x) && isScan(x)))
        && (x.length >= FEWEST_BARE || (alone && block.grid.height() <= x.length + 2))
        && !isNamedOtherwise(block, x);
  }

  /**
   * Values in random order turn at two of every three places. An axis turns at most half as often.
   */
  static boolean seldomTurns(double[] x) {
    return turns(x) <= x.length / 3;
  }

  /** How often the values change their direction. */
  static int turns(double[] x) {
    int turns = 0;
    for (int i = 2; i < x.length; i++) {
      turns += turnsAt(x, i) ? 1 : 0;
    }
    return turns;
  }

  /** Whether the step to a value goes the other way than the step before. */
  static boolean turnsAt(double[] x, int i) {
    return (x[i] - x[i - 1]) * (x[i - 1] - x[i - 2]) < 0;
  }

  private static boolean isNamedOtherwise(NumberBlock block, double[] x) {
    CellGrid grid = block.grid;
    int row = block.headers.isEmpty() ? block.above() : block.top();
    if (row < 0
        || grid.width(row) < 2
        || grid.width(row) < grid.width(block.rows[0])
        || grid.isComment(row)) {
      return false;
    }
    String corner = grid.text(row, block.xColumn);
    // The corner may as well say what the rest of its row is: "Concentration, 2, 4" or a setting.
    boolean headsTheRow =
        corner.endsWith(":") || grid.text(row, block.xColumn + 1).matches("\\d.*");
    if (namesQuantity(corner) && !headsTheRow) {
      return true;
    }
    boolean silent =
        ScanWords.plain(corner).matches("x?|x .*|.*\\bnm\\b.*|0") && !namesQuantity(corner);
    // Numbered samples beside their results.
    if (Header.of(corner).heading == Heading.SAMPLE
        && IntStream.range(block.xColumn + 1, grid.width(row))
            .mapToObj(column -> Header.of(grid.text(row, column)).heading)
            .anyMatch(
                heading ->
                    heading != Heading.OTHER
                        && heading != Heading.SAMPLE
                        && heading != Heading.SIGNAL)) {
      return true;
    }
    return !silent && !isScan(x) && (!block.headers.isEmpty() || grid.numbersIn(row) == 0);
  }

  private static boolean listsPeaks(NumberBlock block, double[] x) {
    if (IntStream.range(0, block.xColumn).anyMatch(column -> block.header(column).equals("P/V"))) {
      return true;
    }
    if (x.length >= Scan.LONGEST_PEAK_LIST || (isScan(x) && Scan.isEven(x))) {
      return false;
    }
    String title = block.above() < 0 ? "" : block.grid.text(block.above());
    return Stream.concat(
            Stream.of(title), IntStream.rangeClosed(0, block.xColumn).mapToObj(block::header))
        .anyMatch(words -> PEAKS.matcher(ScanWords.plain(words)).matches());
  }

  /** All rows have one wavelength, or each row is of another sample. */
  private static boolean listsResults(NumberBlock block, double[] x) {
    if (x.length > 1 && Arrays.stream(x).allMatch(nm -> nm == x[0])) {
      return true;
    }
    if (Scan.isOrdered(x) && isScan(x)) {
      return false;
    }
    CellGrid grid = block.grid;
    for (int i = 0; i < grid.width(block.rows[0]); i++) {
      int column = i;
      String header = block.header(column);
      boolean words =
          !grid.isNumber(block.rows[0], column)
              && !ScanWords.isGap(grid.text(block.rows[0], column));
      boolean sample = Header.of(header).heading == Heading.SAMPLE;
      boolean describes =
          column < block.xColumn
              ? (words && !isScan(x))
                  || sample
                  || Header.of(header).heading == Heading.CONCENTRATION
              : words && sample;
      if (column != block.xColumn
          && describes
          && block.rows.length > 1
          && 2
                  * Arrays.stream(block.rows)
                      .mapToObj(row -> grid.text(row, column))
                      .distinct()
                      .count()
              > block.rows.length + 1) {
        return true;
      }
    }
    return false;
  }

  /** What the axis is if it is not wavelength in nm, by its label or else by its size. */
  static String otherAxis(String label, double[] x) {
    Optional<String> other = ScanWords.otherAxis(label);
    boolean unlabelled =
        !other.isPresent() && !ScanWords.isWavelength(label) && !label.contains("nm");
    return unlabelled && Math.max(x[0], x[x.length - 1]) > ScanWords.MOST_NM
        ? "an axis that is not UV-Vis wavelength"
        : other.orElse("");
  }
}
