package org.assayj.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.ScanWords;

/** A line such as "Mode: Absorbance", whose value may stand in a cell of its own. */
final class Setting {
  static final Pattern LABELLED = Pattern.compile("([^:=]{1,60}?)(?:\\s*[:=]|\\s{3,})\\s*+(.*)");

  /** The label in lower case and without punctuation. */
  final String label;

  final String value;

  private Setting(String label, String value) {
    this.label = ScanWords.plain(label);
    // Hitachi marks text for Excel with an apostrophe.
    this.value = value.trim().replaceFirst("^'\\s*", "");
  }

  static Optional<Setting> in(CellGrid grid, int row) {
    String first = grid.text(row, 0);
    // Spaces part a label of several words as they part the columns.
    boolean spaced = grid.separator() == ' ' && grid.text(row).matches("[^:=]+[:=].*");
    Matcher labelled = LABELLED.matcher(spaced ? grid.text(row) : first);
    if (!spaced
        && grid.width(row) > 1
        && !first.isEmpty()
        && (first.endsWith(":") || !labelled.matches())) {
      return Optional.of(new Setting(first, grid.text(row).substring(first.length())));
    }
    return labelled.matches()
        ? Optional.of(new Setting(labelled.group(1), labelled.group(2)))
        : Optional.empty();
  }

  /**
   * "X units, nm" and "Wavelength, 254" have the shape of a header, but not the numbers below it.
   */
  static boolean isAboveATable(CellGrid grid, int row, int column, int[] run) {
    if (grid.width(row) != 2 || ExportHeader.unit(grid.text(row, column)).isPresent()) {
      return false;
    }
    NumberBlock below =
        new NumberBlock(
            grid,
            Arrays.stream(run).filter(next -> next > row).limit(TableFinder.LOOK_AHEAD).toArray(),
            column,
            Collections.emptyList(),
            0);
    boolean scanned = NumberBlock.looksLikeWavelengths(below.numbers(0));
    if (column == 1) {
      return ScanWords.plain(grid.text(row, 0)).matches("(x ?)?(units?|axis|mode)( ?x)?")
          || (scanned && !NumberBlock.looksLikeWavelengths(below.numbers(1)));
    }
    if (!ScanWords.isWavelength(grid.text(row, 0))) {
      return scanned && grid.text(row, 1).matches("\\d.*");
    }
    return givesOneWavelength(grid, row)
        && (!scanned
            || IntStream.range(row + 1, run[0]).anyMatch(between -> grid.width(between) > 1));
  }

  static boolean givesOneWavelength(CellGrid grid, int row) {
    return grid.width(row) == 2
        && grid.isNumber(row, 1)
        && !grid.isAmbiguous(row, 1)
        && grid.number(row, 1) >= ScanWords.LEAST_NM;
  }
}
