package org.assayj.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** The name and unit of each column of a table, from the one or more rows that head it. */
final class ColumnHeaders {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*\\S)\\s*[(\\[]([^()\\[\\]]{2,30})[)\\]]");
  private static final Pattern DATA_SET = Pattern.compile("(?i)(\\.spc)?( - raw ?data(-\\d+)?)?$");

  private final NumberBlock block;
  private final CellGrid grid;
  private final Map<Integer, Integer> axisOf;
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, List<String>> units = new HashMap<>();

  ColumnHeaders(NumberBlock block, Map<Integer, Integer> axisOf) {
    this.block = block;
    this.grid = block.grid;
    this.axisOf = axisOf;
    for (int row : block.headers) {
      read(row);
    }
    int above = block.top() - 1;
    if (names.isEmpty() && block.hasAxisHeader() && above >= block.preamble && namesAll(above)) {
      axisOf.forEach((column, axis) -> names.put(column, nameAbove(above, column)));
    }
  }

  /** Whether a name comes back as it is from a header that says nothing else. */
  static boolean isOnlyAName(String name) {
    return !isUnitCell(name)
        && !ScanWords.isAxis(name)
        && !ScanWords.isConvertedAxis(name)
        && !ScanWords.unitWithin(name).isPresent()
        && !bracketedUnit(name).isPresent()
        && withoutDataSet(name).equals(name);
  }

  /** Without the ending that UVProbe and LabSolutions add to every name. */
  static String withoutDataSet(String name) {
    return name.contains("RawData") ? DATA_SET.matcher(name).replaceFirst("") : name;
  }

  private static boolean isUnitCell(String cell) {
    return (ScanWords.unit(cell).isPresent() && !cell.matches("[a-z]"))
        || ScanWords.isSpread(cell)
        || ScanWords.isGeneric(cell)
        || cell.matches("[-–%]")
        || (cell.startsWith("[") && cell.endsWith("]"));
  }

  private static Optional<Matcher> bracketedUnit(String cell) {
    Matcher parts = WITH_UNIT.matcher(cell);
    boolean found =
        cell.length() < 300 && parts.matches() && ScanWords.unit(parts.group(2)).isPresent();
    return found ? Optional.of(parts) : Optional.empty();
  }

  private void read(int row) {
    // R and some other programs write no header over the first column.
    boolean cornerless =
        !block.hasAxisHeader()
            && !grid.isEmpty(row, block.xColumn)
            && grid.width(row) == grid.width(block.rows[0]) - 1;
    int shift = cornerless ? 1 : 0;
    // Among samples "A", "B" and "C", the first is no unit.
    boolean unitRow =
        axisOf.keySet().stream()
            .map(column -> grid.text(row, Math.max(0, column - shift)))
            .allMatch(cell -> cell.isEmpty() || isUnitCell(cell));
    for (int column : axisOf.keySet()) {
      String cell = grid.text(row, Math.max(0, column - shift));
      List<String> words = units.computeIfAbsent(column, key -> new ArrayList<>());
      if (cell.isEmpty()) {
        continue;
      }
      if (exportedUnit(column).isPresent()) {
        names.putIfAbsent(column, cell);
      } else if (unitRow
          || (cell.length() > 5 && isUnitCell(cell) && !bracketedUnit(cell).isPresent())) {
        words.add(cell);
      } else {
        Optional<Matcher> parts = bracketedUnit(cell);
        parts.ifPresent(found -> words.add(found.group(2)));
        names.putIfAbsent(column, parts.map(found -> found.group(1)).orElse(withoutDataSet(cell)));
      }
    }
  }

  /** Whether the row above the header names the columns, and is no title or setting. */
  private boolean namesAll(int row) {
    if (axisOf.size() == 1) {
      int column = axisOf.keySet().iterator().next();
      return grid.isEmpty(row, block.xColumn) && !grid.isEmpty(row, column);
    }
    long named =
        axisOf.keySet().stream().filter(column -> !nameAbove(row, column).isEmpty()).count();
    return named > 1 && 2 * named > axisOf.size();
  }

  /** In x-y pairs the name stands over either column. */
  private String nameAbove(int row, int column) {
    boolean paired = axisOf.getOrDefault(column, -1) == column - 1;
    return withoutDataSet(
        grid.text(row, paired && grid.isEmpty(row, column) ? column - 1 : column));
  }

  /** Empty text if the column has no name. */
  String name(int column) {
    return names.getOrDefault(column, "");
  }

  Optional<Unit> exportedUnit(int column) {
    return ExportHeader.unit(block.header(axisOf.getOrDefault(column, block.xColumn)));
  }

  Unit unit(int column) {
    List<String> words = new ArrayList<>(units.getOrDefault(column, new ArrayList<>()));
    words.add(0, String.join(" ", words));
    return words.stream()
        .map(ScanWords::unit)
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(ScanWords.unitWithin(name(column)))
        .orElse(words.get(0).contains("%") ? ScanWords.other("%") : Unit.UNSTATED);
  }

  boolean isSpread(int column) {
    return units.getOrDefault(column, new ArrayList<>()).stream().anyMatch(ScanWords::isSpread);
  }
}
