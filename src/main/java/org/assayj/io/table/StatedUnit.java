package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/**
 * The unit that the lines around a table state for it. The nearest line counts, and none beyond
 * another table.
 */
final class StatedUnit {
  private static final Pattern UNIT_LABEL = Pattern.compile("y ?units?|units? ?y");
  private static final Pattern MODE_LABEL =
      Pattern.compile(
          "((y|data|measure|measurement|measuring|photometric|ordinate|read|reading|detection|acquisition|scan|spectrum|test)"
              + " )?(mode|type)|(type of )?photometric value|y ?(axis|label|values?)("
              + " (label|title|units?))?|ordinate|units?|read( \\d+)?"
              + "|measurement|measured|quantity|signal|(mess)?modus|einheit");

  private final NumberBlock block;
  private final CellGrid grid;
  private final Warnings warnings;

  private StatedUnit(NumberBlock block, Warnings warnings) {
    this.block = block;
    this.grid = block.grid;
    this.warnings = warnings;
  }

  /**
   * Looks above the table, and below it up to the row trailerEnd. The warnings must already name
   * the file.
   */
  static Unit of(NumberBlock block, int trailerEnd, Warnings warnings) {
    return new StatedUnit(block, warnings).find(trailerEnd);
  }

  private Unit find(int trailerEnd) {
    List<Integer> above = rowsAbove();
    List<Integer> below = trailer(trailerEnd);
    List<Supplier<Optional<Unit>>> evidence =
        Arrays.asList(
            this::inTheCorner,
            () -> first(above, this::inAUnitField),
            () -> inTheSettings(above),
            () -> first(below, this::inAUnitField),
            () -> first(below, row -> inASetting(grid, row)),
            () -> first(above, this::inATitle));
    return first(evidence, Supplier::get).orElse(Unit.UNSTATED);
  }

  private static <T> Optional<Unit> first(List<T> places, Function<T, Optional<Unit>> unit) {
    return places.stream()
        .map(unit)
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }

  /** From the table upwards. A single line of numbers may name the columns; more are a table. */
  private List<Integer> rowsAbove() {
    List<Integer> rows = new ArrayList<>();
    int numeric = 0;
    for (int row = block.rows[0] - 1;
        row >= Math.max(block.preamble, block.top() - ScanSettings.MOST_ROWS) && numeric < 2;
        row--) {
      if (!block.headers.contains(row) && grid.width(row) > 0) {
        numeric = CellMarks.isLineOfNumbers(grid, row) ? numeric + 1 : 0;
        rows.add(row);
      }
    }
    return rows;
  }

  /** Settings that have numbers below them are those of the next measurement. */
  private List<Integer> trailer(int end) {
    List<Integer> rows = new ArrayList<>();
    for (int row = block.last() + 1;
        row < Math.min(end, block.last() + ScanSettings.MOST_ROWS);
        row++) {
      if (CellMarks.isLineOfNumbers(grid, row)) {
        // Cary's trailer starts with the time of the scan, and may end in a list of peaks.
        if (rows.stream().anyMatch(line -> grid.text(line, 0).startsWith("Collection Time"))) {
          break;
        }
        rows.clear();
      }
      rows.add(row);
    }
    return rows;
  }

  /** Such as "Emission wavelength", or "%T" in the place of the axis' name. */
  private Optional<Unit> inTheCorner() {
    return first(block.headers, row -> ScanWords.unitOfLine(grid.text(row, block.xColumn)));
  }

  private Optional<Unit> inAUnitField(int row) {
    return Setting.in(grid, row)
        .filter(setting -> UNIT_LABEL.matcher(setting.label).matches())
        .map(setting -> ScanWords.statedUnit(setting.value))
        .filter(unit -> !unit.equals(Unit.UNSTATED));
  }

  /** A setting such as "Mode: Fluorescence", or a line that names a unit and no more. */
  static Optional<Unit> inASetting(CellGrid grid, int row) {
    Optional<Setting> setting = Setting.in(grid, row);
    String label = setting.map(found -> found.label).orElse("");
    if (MODE_LABEL.matcher(label).matches()) {
      String value = setting.get().value;
      // "Type: A" or "Measurement: T" is more likely a code than a unit.
      Optional<Unit> unit =
          ScanWords.unit(value)
              .filter(one -> value.length() > 1 || !label.matches("(.* )?type|measurement|read.*"));
      return unit.isPresent() ? unit : ScanWords.measured(value);
    }
    if (label.equals("plate") && grid.width(row) > 2) {
      // SoftMax Pro lists all settings in this row, after the plate's name.
      return first(
          Lists.of(grid.width(row) - 2, column -> grid.text(row, column + 2)),
          ScanWords::unitOfLine);
    }
    return onALineOfItsOwn(grid, row);
  }

  /** "Absorbance, 0.82" is a result, and "Emission, Monochromator" a setting. */
  private static Optional<Unit> onALineOfItsOwn(CellGrid grid, int row) {
    int first = grid.firstFilled(row);
    if (grid.numbersIn(row) > 0) {
      return Optional.empty();
    }
    if (grid.width(row) == first + 1 || grid.separator() == ' ') {
      return ScanWords.unitOfLine(grid.text(row));
    }
    return ScanWords.unitOfLine(grid.text(row, first))
        .filter(
            unit ->
                ScanWords.measured(grid.text(row, grid.width(row) - 1)).equals(Optional.of(unit)));
  }

  /** A list of all the steps of a run does not say which of them this table is of. */
  private Optional<Unit> inTheSettings(List<Integer> above) {
    List<Integer> stating = Lists.filter(above, row -> inASetting(grid, row).isPresent());
    if (stating.isEmpty()) {
      return Optional.empty();
    }
    int nearest = stating.get(0);
    List<Optional<Unit>> units = Lists.distinct(stating, row -> inASetting(grid, row));
    if (units.size() > 1
        && above.indexOf(nearest) > 1
        && onALineOfItsOwn(grid, nearest).isPresent()) {
      warnings.doubt(
          " lists several kinds of measurement above line "
              + grid.line(block.top())
              + ", and does not say which that table is of. If it is absorbance or %T, give"
              + " unit=.");
      return Optional.of(ScanWords.UNKNOWN_SIGNAL);
    }
    return units.get(0);
  }

  /** Values without a unit pass for absorbance anyway, so only Ocean's first line tells that. */
  private Optional<Unit> inATitle(int row) {
    String title = grid.text(row);
    boolean ocean = title.toLowerCase(Locale.ROOT).startsWith("data from ");
    boolean lone =
        (grid.width(row) == grid.firstFilled(row) + 1 || grid.separator() == ' ')
            && !title.contains(":")
            && !title.contains("=")
            && !title.matches(".*\\S {3,}\\S.*");
    Optional<Unit> unit =
        ocean && title.contains("Absorbance")
            ? Optional.of(Unit.ABSORBANCE)
            : ocean
                ? ScanWords.unitWithin(title)
                : ScanWords.measured(title)
                    .filter(
                        one ->
                            lone
                                && !one.equals(Unit.ABSORBANCE)
                                && (ScanWords.signalWithin(title).isPresent()
                                    || ScanWords.unitWithin(title).isPresent()));
    unit.ifPresent(
        found ->
            warnings.assumed(
                " states no unit. "
                    + found
                    + " was inferred from line "
                    + grid.line(row)
                    + ". If that is wrong, give unit=."));
    return unit;
  }
}
