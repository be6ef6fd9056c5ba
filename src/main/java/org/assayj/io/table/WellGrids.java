package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;

/**
 * The spectra of a plate reader that writes a grid of wells for each wavelength. The wavelength
 * stands before the grid's first row, behind it, or in a line above.
 */
final class WellGrids {

  /** A header must count 1, 2, 3 at least, to pass for the columns of a plate. */
  private static final int FEWEST_COLUMNS = 3;

  /** Fewer grids are readings at single wavelengths, and no scan. */
  private static final int FEWEST_GRIDS = 3;

  private static final int LETTERS = 26;

  /** The largest microplate, of 1,536 wells, has so many rows. */
  private static final int MOST_ROWS = 32;

  /** A grid's wavelength is looked for in so many rows above it. */
  private static final int MOST_TITLE_ROWS = 12;

  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\d.,/-])\\d{3,4}([.,]\\d+)?(?![\\d/:-])");
  private static final Pattern NAMES_WAVELENGTH =
      Pattern.compile("(?i).*(wave|wellenl|λ|\\d ?nm\\b|\\babs|\\bod|read|raw data).*|[\\d.,]+");
  private static final Pattern OTHER_WAVELENGTH =
      Pattern.compile("(?i).*(reference|bandwidth|excitation).*");

  final List<Scan> scans = new ArrayList<>();
  private final CellGrid grid;
  private final CellMarks marks;
  private final Account account;
  private final List<Plate> series = new ArrayList<>();

  /** The first row after the last grid. */
  private int preamble;

  WellGrids(CellGrid grid, CellMarks marks, Account account) {
    this.grid = grid;
    this.marks = marks;
    this.account = account;
    int row = 0;
    while (row < grid.height()) {
      int first = firstWell(row);
      row = first < 0 ? row + 1 : Math.max(row + 1, read(row, first));
    }
    closeSeries();
  }

  /** The column at which a row starts to count 1, 2, 3 and holds no other numbers; else -1. */
  private int firstWell(int row) {
    int width = grid.width(row);
    for (int first = 1; first <= 3 && first + FEWEST_COLUMNS <= width; first++) {
      if (grid.isNumber(row, first) && grid.text(row, first).equals("1")) {
        int start = first;
        int count = grid.numbersIn(row) - (grid.isNumber(row, 0) ? 1 : 0);
        return count >= FEWEST_COLUMNS
                && IntStream.range(0, count)
                    .allMatch(i -> grid.text(row, start + i).equals(Integer.toString(i + 1)))
            ? first
            : -1;
      }
    }
    return -1;
  }

  /** Reads the grids under a header, and returns the row to go on from. */
  private int read(int header, int first) {
    List<Plate> plates = interleaved(header, first);
    if (plates.size() >= FEWEST_GRIDS) {
      plates.forEach(this::add);
      return preamble;
    }
    plates.clear();
    int row = header + 1;
    for (; row < grid.height() && firstWell(row) < 0; row++) {
      int letter = letter(row, first);
      boolean leads = grid.isNumber(row, 0);
      if ((letter < 0 && !leads && !grid.isEmpty(row, 0))
          || (leads
              && grid.width(row) == 1
              && !plates.isEmpty()
              && !grid.isNumber(plates.get(0).top, 0))) {
        break;
      }
      if (leads || (plates.isEmpty() && letter >= 0)) {
        plates.add(
            new Plate(
                header,
                first,
                wells(header, first),
                row,
                leads ? grid.number(row, 0) : wavelengthAround(header, row, first)));
      }
      if (!plates.isEmpty() && grid.width(row) > 0) {
        Plate plate = plates.get(plates.size() - 1);
        // Rows without letters are known by their place, which empty lines keep.
        int place = letter >= 0 ? letter : grid.line(row) - grid.line(plate.top);
        if (place >= MOST_ROWS
            || (letter < 0 && letter(plate.top, first) >= 0)
            || plate.rows.putIfAbsent(place, row) != null) {
          break;
        }
      }
    }
    // With one row to each wavelength, it is a plain table whose samples are named 1, 2, 3.
    if (2
            * plates.stream()
                .filter(plate -> plate.rows.size() > 1 || letter(plate.top, first) >= 0)
                .count()
        > plates.size()) {
      plates.forEach(this::add);
    }
    return row;
  }

  /**
   * Gen5 gives each row of the plate a line for each wavelength, which ends with that wavelength.
   */
  private List<Plate> interleaved(int header, int first) {
    Map<Double, Plate> plates = new LinkedHashMap<>();
    int wells = wells(header, first);
    int place = -1;
    for (int row = header + 1; row < grid.height() && grid.width(row) == first + wells + 1; row++) {
      int top = row;
      place = grid.isEmpty(row, first - 1) ? place : letter(row, first);
      OptionalDouble nm =
          Numbers.parse(grid.text(row, first + wells).replaceFirst("^[^:\\[]*:", ""));
      if (place < 0 || place >= MOST_ROWS) {
        break;
      }
      if (nm.isPresent()) {
        plates
            .computeIfAbsent(nm.getAsDouble(), key -> new Plate(header, first, wells, top, key))
            .rows
            .putIfAbsent(place, row);
      }
    }
    return new ArrayList<>(plates.values());
  }

  /** The row of the plate that a letter before the wells names, or -1. */
  private int letter(int row, int first) {
    String cell = grid.text(row, first - 1);
    return cell.matches("A?[A-Z]")
        ? (cell.length() - 1) * LETTERS + cell.charAt(cell.length() - 1) - 'A'
        : -1;
  }

  private double wavelengthAround(int header, int top, int first) {
    List<String> places = new ArrayList<>();
    places.add(grid.text(header, 0));
    places.add(grid.text(top, first + wells(header, first)));
    for (int row = header - 1; row >= Math.max(preamble, header - MOST_TITLE_ROWS); row--) {
      places.add(grid.text(row));
    }
    for (String place : places) {
      Matcher number = NUMBER.matcher(place);
      if (NAMES_WAVELENGTH.matcher(place).matches()
          && !OTHER_WAVELENGTH.matcher(place).matches()
          && number.find()) {
        double nm = Numbers.parse(number.group()).orElse(Double.NaN);
        return number.find() ? Double.NaN : nm;
      }
    }
    return Double.NaN;
  }

  private int wells(int header, int first) {
    return (int)
        IntStream.range(first, grid.width(header))
            .filter(column -> grid.isNumber(header, column))
            .count();
  }

  private void add(Plate plate) {
    plate.preamble = Math.min(preamble, plate.header);
    if (!(plate.nm >= ScanWords.LEAST_NM && plate.nm <= ScanWords.MOST_NM)) {
      preamble = plate.end();
      return;
    }
    boolean sameHeader = !series.isEmpty() && series.get(series.size() - 1).header == plate.header;
    if (!series.isEmpty()
        && !(carriesOn(plate)
            && (sameHeader || (!grid.isNumber(plate.top, 0) && hasSameUnit(plate))))) {
      closeSeries();
    }
    series.add(plate);
    preamble = plate.end();
  }

  private boolean carriesOn(Plate plate) {
    double step = plate.nm - series.get(series.size() - 1).nm;
    return step * (series.size() > 1 ? series.get(1).nm - series.get(0).nm : step) > 0;
  }

  private boolean hasSameUnit(Plate plate) {
    Unit unit = settings(plate).unit(new Warnings());
    return unit.equals(Unit.UNSTATED) || unit.equals(settings(series.get(0)).unit(new Warnings()));
  }

  private ScanSettings settings(Plate plate) {
    return new ScanSettings(
        new NumberBlock(
            grid,
            new int[] {plate.header + 1},
            0,
            Collections.singletonList(plate.header),
            plate.preamble),
        0);
  }

  private void closeSeries() {
    if (series.size() >= FEWEST_GRIDS) {
      ScanSettings settings = settings(series.get(0));
      Unit unit = settings.unit(account.warnings);
      String qualifier = settings.qualifier();
      String instrument = settings.instrument();
      int wells = series.stream().mapToInt(plate -> plate.wells).max().orElse(0);
      for (int place = 0; place < MOST_ROWS; place++) {
        for (int well = 0; well < wells; well++) {
          scan(place, well)
              .ifPresent(
                  scan -> {
                    scan.unit = unit;
                    scan.instrument = instrument;
                    scan.qualifiers.add(qualifier);
                    scans.add(scan);
                  });
        }
      }
      series.forEach(this::mark);
    }
    series.clear();
  }

  private Optional<Scan> scan(int place, int well) {
    List<Plate> filled =
        Lists.filter(
            series,
            plate ->
                plate.rows.containsKey(place)
                    && well < plate.wells
                    && !grid.isEmpty(plate.row(place), plate.first + well));
    for (Plate plate : filled) {
      if (!grid.isNumber(plate.row(place), plate.first + well)
          && !ScanWords.isGap(grid.text(plate.row(place), plate.first + well))) {
        throw grid.error(plate.row(place), plate.first + well, CurveColumns.NOT_A_NUMBER);
      }
    }
    if (filled.isEmpty()) {
      return Optional.empty();
    }
    if (filled.size() < series.size()) {
      account.warnings.doubt(
          " has wells that lack a value at some wavelengths. The file may be cut short.");
    }
    Scan scan =
        new Scan(
            Vectors.of(filled.size(), i -> filled.get(i).nm),
            Vectors.of(
                filled.size(),
                i -> grid.number(filled.get(i).row(place), filled.get(i).first + well)));
    scan.name = (place < LETTERS ? "" : "A") + (char) ('A' + place % LETTERS) + (well + 1);
    scan.place = "well " + scan.name;
    return Optional.of(scan);
  }

  private void mark(Plate plate) {
    marks.markHeader(plate.header);
    marks.mark(
        CellMarks.Part.VALUES,
        plate.rows.values().stream().mapToInt(row -> row).toArray(),
        IntStream.range(plate.first, plate.first + plate.wells));
    if (grid.isNumber(plate.top, 0)) {
      marks.mark(CellMarks.Part.AXIS, new int[] {plate.top}, IntStream.of(0));
    }
    if (plate.first > 1 && grid.isNumber(plate.top, 1)) {
      account.leaveOut(
          "column 2 (" + InputFiles.quote(grid.text(plate.header, 1)) + ")",
          "as a condition of the measurement");
    }
  }

  /** The grid of one wavelength. */
  private static final class Plate {
    final int header;
    final int first;
    final int wells;
    final int top;
    final double nm;

    /** The row of the table for each row of the plate. */
    final Map<Integer, Integer> rows = new HashMap<>();

    int preamble;

    Plate(int header, int first, int wells, int top, double nm) {
      this.wells = wells;
      this.header = header;
      this.first = first;
      this.top = top;
      this.nm = nm;
    }

    int end() {
      return rows.values().stream().reduce(top, Math::max) + 1;
    }

    int row(int place) {
      return rows.getOrDefault(place, top);
    }
  }
}
