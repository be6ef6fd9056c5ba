package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.io.scan.SideCurves;
import org.assayj.spectrum.Unit;

/**
 * The name and unit of each column of a table, from the one or more rows that head it. A cell may
 * stand over several columns, as a merged one does.
 */
final class ColumnHeaders {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*\\S)\\s*[(\\[]([^()\\[\\]]{2,30})[)\\]]");
  private static final Pattern DATA_SET = Pattern.compile("(?i)(\\.spc)?( - raw ?data(-\\d+)?)?$");

  private static final Pattern SMALL_LETTER = Pattern.compile("[a-z]");
  private static final Pattern UNIT_SIGN = Pattern.compile("[-–%]");
  private static final Pattern CAPITAL_AU = Pattern.compile(".*\\bA\\.?U\\b.*");

  /** A row of names and one of units may stand above the row that heads the axis. */
  private static final int MOST_ABOVE = 2;

  /** Ocean's Jaz heads its columns by these letters. */
  private static final String JAZ_LETTERS = "DRSP";

  private static final List<String> JAZ_WORDS = Arrays.asList("dark", "reference", "raw", "");

  /** The rows that were read, which may be more than the table's own headers. */
  final List<Integer> rows = new ArrayList<>();

  private final NumberBlock block;
  private final CellGrid grid;
  private final Map<Integer, Integer> axisOf;
  private final boolean paired;

  /** The names that each row gives the columns, the likeliest row first. */
  private final List<Map<Integer, String>> names = new ArrayList<>();

  private final Map<Integer, List<String>> units = new HashMap<>();
  private final Map<Integer, List<String>> labels = new HashMap<>();

  ColumnHeaders(NumberBlock block, Map<Integer, Integer> axisOf) {
    this.block = block;
    this.grid = block.grid;
    this.axisOf = axisOf;
    paired = new HashSet<>(axisOf.values()).size() > 1;
    block.headers.forEach(row -> read(row, true));
    boolean named = !names.isEmpty();
    int own = names.size();
    for (int row = block.top() - 1;
        row >= Math.max(block.preamble, block.top() - MOST_ABOVE) && headsColumns(row);
        row--) {
      read(row, !names.isEmpty() || (block.hasAxisHeader() && namesAll(row)));
    }
    if (named && names.size() > own && !isUnique(names.get(0))) {
      // A group's name comes before that of its member.
      Collections.rotate(names, names.size() - own);
    }
    Lists.first(
            names,
            row ->
                isUnique(row)
                    && row.values().stream().anyMatch(name -> !Numbers.parse(name).isPresent()))
        .filter(row -> !isUnique(names.get(0)))
        .ifPresent(row -> Collections.swap(names, 0, names.indexOf(row)));
  }

  private boolean isUnique(Map<Integer, String> row) {
    Set<Integer> named = new HashSet<>();
    names.forEach(other -> named.addAll(other.keySet()));
    return Lists.distinct(row.values(), Names::key).size() == named.size();
  }

  /** Whether a name comes back as it is from a header that says nothing else. */
  static boolean isOnlyAName(String name) {
    return !isUnitCell(name)
        && !ScanWords.isAxis(name)
        && !ScanWords.isConvertedAxis(name)
        && !unitInLabel(name).isPresent()
        && !bracketedUnit(name).isPresent()
        && !SideCurves.mayBeNoSpectrum(name)
        && withoutDataSet(name).equals(name);
  }

  /** Without the ending that UVProbe and LabSolutions add to every name. */
  static String withoutDataSet(String name) {
    return name.contains("RawData") ? DATA_SET.matcher(name).replaceFirst("") : name;
  }

  /** What a name such as "tablet 1 %T" or "quinine fluorescence" says was measured. */
  static Optional<Unit> unitInLabel(String label) {
    Optional<Unit> within = ScanWords.unitWithin(label);
    within = within.isPresent() ? within : ScanWords.signalWithin(label);
    return within.isPresent()
        ? within
        : bracketedUnit(label)
            .map(parts -> parts.group(2))
            .filter(word -> !isAu(word))
            .flatMap(ScanWords::unit);
  }

  private static boolean isAu(String word) {
    String plain = ScanWords.plain(word);
    return plain.equals("au") || plain.equals("a u");
  }

  private static boolean isUnitCell(String cell) {
    return (ScanWords.unit(cell).isPresent() && !SMALL_LETTER.matcher(cell).matches())
        || ScanWords.isSpread(cell)
        || ScanWords.isGeneric(cell)
        || UNIT_SIGN.matcher(cell).matches()
        || (cell.startsWith("[") && cell.endsWith("]"));
  }

  private static Optional<Matcher> bracketedUnit(String cell) {
    Matcher parts = WITH_UNIT.matcher(cell);
    boolean found =
        cell.length() < 300 && parts.matches() && ScanWords.unit(parts.group(2)).isPresent();
    return found ? Optional.of(parts) : Optional.empty();
  }

  private void read(int row, boolean givesNames) {
    Map<Integer, String> cells = cells(row);
    // Among samples "A", "B" and "C", the first is no unit.
    boolean unitRow =
        cells.values().stream()
            .distinct()
            .allMatch(
                cell ->
                    isUnitCell(cell)
                        || (SideCurves.maySpread(cell)
                            && cells.values().stream().anyMatch(ColumnHeaders::isUnitCell)));
    boolean jaz =
        grid.text(row, block.xColumn).equals("W")
            && cells.values().stream()
                .allMatch(cell -> cell.length() == 1 && JAZ_LETTERS.contains(cell));
    if (!unitRow && !givesNames) {
      return;
    }
    Map<Integer, String> named = new HashMap<>();
    cells.forEach(
        (column, cell) -> {
          List<String> words = units.computeIfAbsent(column, key -> new ArrayList<>());
          labels
              .computeIfAbsent(column, key -> new ArrayList<>())
              .add(jaz ? JAZ_WORDS.get(JAZ_LETTERS.indexOf(cell)) : cell);
          if (exportedUnit(column).isPresent()) {
            named.put(column, cell);
          } else if (unitRow
              || (cell.length() > 5 && isUnitCell(cell) && !bracketedUnit(cell).isPresent())) {
            words.add(cell);
          } else if (jaz) {
            words.add(cell.equals("P") ? "" : "counts");
          } else {
            Optional<Matcher> parts = bracketedUnit(cell);
            parts.ifPresent(found -> words.add(found.group(2)));
            named.put(column, parts.map(found -> found.group(1)).orElse(withoutDataSet(cell)));
          }
        });
    rows.add(row);
    if (!named.isEmpty()) {
      names.add(named);
    }
  }

  /** The cell of a row that stands over each column, where one does. */
  private Map<Integer, String> cells(int row) {
    // R and some other programs write no header over the first column.
    boolean cornerless =
        !block.hasAxisHeader()
            && !grid.isEmpty(row, block.xColumn)
            && !paired
            && grid.width(row) == grid.width(block.rows[0]) - 1;
    Map<Integer, String> cells = new HashMap<>();
    int axis = -1;
    String spanning = "";
    for (Map.Entry<Integer, Integer> pair : axisOf.entrySet()) {
      int column = pair.getKey();
      String cell = grid.text(row, Math.max(0, column - (cornerless ? 1 : 0)));
      if (pair.getValue() != axis) {
        // In x-y pairs the name stands over either column.
        axis = pair.getValue();
        String overAxis = grid.text(row, axis);
        spanning =
            paired
                    && axis < column
                    && !ScanWords.isAxis(overAxis)
                    && !overAxis.matches("(?i)x ?\\d*")
                ? overAxis
                : "";
        cell = cell.isEmpty() ? spanning : cell;
      }
      if (!cell.isEmpty()) {
        spanning = cell;
        cells.put(column, cell);
      } else if (!spanning.isEmpty()
          && (isHeadedBelow(row, column) || ScanWords.unit(spanning).isPresent())) {
        cells.put(column, spanning);
      }
    }
    return cells;
  }

  private boolean isHeadedBelow(int row, int column) {
    return block.headers.stream().anyMatch(below -> below > row && !grid.isEmpty(below, column));
  }

  /** Whether a row above the header has its cells over the columns, and is no title or setting. */
  private boolean headsColumns(int row) {
    return !block.headers.isEmpty()
        && grid.width(row) > 1
        && !grid.isComment(row)
        && !grid.text(row, 0).endsWith(":")
        && (grid.isEmpty(row, block.xColumn) || (axisOf.size() > 1 && namesAll(row)));
  }

  private boolean namesAll(int row) {
    Map<Integer, String> cells = cells(row);
    if (axisOf.size() == 1) {
      return !cells.isEmpty();
    }
    long own =
        IntStream.range(block.xColumn + (paired ? 0 : 1), grid.width(row))
            .filter(column -> !grid.isEmpty(row, column))
            .count();
    return own > 1 && 2 * cells.size() > axisOf.size();
  }

  /** Empty text if the column has no name. */
  String name(int column) {
    return Lists.first(names, row -> row.containsKey(column))
        .map(row -> row.get(column))
        .orElse("");
  }

  /** Gives a column's scan its name and unit, and what else may tell it from the others. */
  void describe(Scan scan, int column) {
    Optional<Unit> exported = exportedUnit(column);
    scan.name = name(column);
    scan.exported = exported.isPresent();
    scan.unit = exported.orElseGet(() -> unit(column));
    scan.place = CurveColumns.place(block, column);
    scan.labels.addAll(labels.getOrDefault(column, Collections.emptyList()));
    String dataSet =
        Lists.first(scan.labels, label -> !withoutDataSet(label).equals(label)).orElse("");
    scan.qualifiers.add(dataSet.substring(Math.max(0, dataSet.lastIndexOf("- Raw"))));
    for (Map<Integer, String> row : names) {
      String other = row.getOrDefault(column, "");
      scan.qualifiers.add(other.equals(scan.name) ? "" : other);
    }
  }

  private Optional<Unit> exportedUnit(int column) {
    return ExportHeader.unit(block.header(axisOf.getOrDefault(column, block.xColumn)));
  }

  private Unit unit(int column) {
    List<String> words = units.getOrDefault(column, Collections.emptyList());
    String joined = String.join(" ", words);
    // "AU" are absorbance units, unless a label says what else was measured; "a.u." are arbitrary.
    Stream<Optional<Unit>> stated =
        Stream.concat(Stream.of(joined), words.stream())
            .filter(word -> !isAu(word))
            .map(ScanWords::unit);
    Stream<Optional<Unit>> labelled =
        labels.getOrDefault(column, Collections.emptyList()).stream()
            .map(ColumnHeaders::unitInLabel);
    return Stream.concat(stated, labelled)
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty())
        .orElse(
            CAPITAL_AU.matcher(joined).matches()
                ? Unit.ABSORBANCE
                : joined.contains("%") ? ScanWords.other("%") : Unit.UNSTATED);
  }
}
