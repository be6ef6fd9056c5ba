package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Numbers;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/**
 * Cells of a row that head one wavelength after another, such as "250", "ABS250" or "A250 (10mm)".
 */
final class WavelengthRun {
  private static final Pattern WAVELENGTH =
      Pattern.compile(
          "(?iu)([\\p{L}%][\\p{L}%. ]{0,24}?)?[ _:=@(\\[-]{0,3}(\\d{3,4}(?:[.,]\\d+)?)["
              + " _]?(?:nm)?[)\\]]?([ _]?[(\\[].{1,24}[)\\]]|[ _][\\p{L}%]{1,14})?");
  private static final Pattern PREFIX = Pattern.compile("x|w|v|at|");

  /** Any two numbers rise or fall, so it takes three to show an order. */
  private static final int FEWEST_POINTS = 3;

  final int first;
  final double[] x;

  /** What the headers have besides their numbers. */
  final String words;

  private WavelengthRun(int first, double[] x, String words) {
    this.first = first;
    this.x = x;
    this.words = words;
  }

  int end() {
    return first + x.length;
  }

  IntStream columns() {
    return IntStream.range(first, end());
  }

  /** The stretches of a row whose cells have one form, and rise or fall. */
  static List<WavelengthRun> in(CellGrid grid, int row, IntPredicate columns) {
    int width = grid.width(row);
    double[] x = new double[width];
    String[] words = new String[width];
    for (int column = 0; column < width; column++) {
      Matcher parts = WAVELENGTH.matcher(grid.isNumber(row, column) ? "" : grid.text(row, column));
      boolean worded = parts.matches() && isPrefix(Objects.toString(parts.group(1), ""));
      words[column] =
          worded
              ? (Objects.toString(parts.group(1), "") + " " + Objects.toString(parts.group(3), ""))
                  .trim()
              : "";
      x[column] =
          !columns.test(column) || grid.isAmbiguous(row, column)
              ? Double.NaN
              : worded
                  ? Numbers.parse(parts.group(2)).orElse(Double.NaN)
                  : grid.number(row, column);
    }
    List<WavelengthRun> runs = new ArrayList<>();
    int start = 0;
    while (start < width) {
      int end = start;
      while (end < width
          && x[end] >= ScanWords.LEAST_NM
          && words[end].equals(words[start])
          && (end == start || (x[end] - x[end - 1]) * (x[start + 1] - x[start]) > 0)) {
        end++;
      }
      if (end - start >= FEWEST_POINTS) {
        runs.add(new WavelengthRun(start, Arrays.copyOfRange(x, start, end), words[start]));
      }
      start = end - start >= FEWEST_POINTS ? end : start + 1;
    }
    return runs;
  }

  /** "Sample 101" and "Batch 250" are names. */
  private static boolean isPrefix(String words) {
    String plain = ScanWords.plain(words).replaceFirst(" at$", "");
    return PREFIX.matcher(plain).matches()
        || ScanWords.isWavelength(plain)
        || ScanWords.unit(plain).isPresent();
  }

  /** Whether a cell is a lone wavelength, such as the "A260" of a result. */
  static boolean isWavelength(CellGrid grid, int row, int column) {
    Matcher parts = WAVELENGTH.matcher(grid.text(row, column));
    return parts.matches() && isPrefix(Objects.toString(parts.group(1), ""));
  }

  /** A unit in brackets, as in "A250 (mAU)", says more than the letter before it. */
  Optional<Unit> unit() {
    return Stream.concat(
            Stream.of(words.replaceAll("^[(\\[]|[)\\]]$", "")),
            Arrays.stream(words.split("[ _()\\[\\]]+", -1)))
        .sorted(Comparator.comparing(word -> word.length() == 1))
        .map(ScanWords::unit)
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }
}
