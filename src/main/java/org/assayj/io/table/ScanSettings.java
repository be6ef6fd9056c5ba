package org.assayj.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** What the lines around a table tell of the scan: its name, unit, instrument and length. */
final class ScanSettings {

  static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([ T].*)?");
  private static final Pattern MODEL =
      Pattern.compile(
          "(GENESYS|Evolution|NanoDrop|BioMate|Lambda|Cary) \\d\\S*|UV-\\d{4}\\w*( \\w+)?$");

  /** Settings are looked for in so many rows above a table, and as many below it. */
  static final int MOST_ROWS = 300;

  private final NumberBlock block;
  private final CellGrid grid;
  private final int trailerEnd;
  private final Map<String, String> above = new HashMap<>();
  private final Map<String, String> below = new HashMap<>();

  /**
   * Reads the lines above a table, and those below it up to the row trailerEnd. That is 0 where
   * another table follows.
   */
  ScanSettings(NumberBlock block, int trailerEnd) {
    this.block = block;
    this.grid = block.grid;
    this.trailerEnd = trailerEnd;
    for (int row = Math.max(block.preamble, block.top() - MOST_ROWS); row < block.rows[0]; row++) {
      if (!block.headers.contains(row)) {
        read(row, above);
      }
    }
    for (int row = block.last() + 1; row < Math.min(trailerEnd, block.last() + MOST_ROWS); row++) {
      read(row, below);
    }
  }

  private void read(int row, Map<String, String> settings) {
    String first = grid.text(row, 0);
    Setting.in(grid, row).ifPresent(setting -> settings.putIfAbsent(setting.label, setting.value));
    Matcher model = MODEL.matcher(first);
    if (model.lookingAt()) {
      settings.putIfAbsent("named model", model.group());
    }
    if (first.equals("#GR") && row + 7 < grid.height() && grid.text(0).startsWith("PE ")) {
      // PerkinElmer's header has no labels: each line has its place.
      settings.put("xunits", grid.text(row + 1));
      settings.put("placed unit", grid.text(row + 2));
      settings.put("npoints", grid.text(row + 7));
    }
  }

  private static Stream<String> values(Map<String, String> settings, String... labels) {
    return Stream.of(labels)
        .map(label -> settings.getOrDefault(label, ""))
        .filter(v -> !v.isEmpty());
  }

  private Stream<String> values(String... labels) {
    return Stream.concat(values(above, labels), values(below, labels));
  }

  String instrument() {
    return values(
            "spectrometer data system",
            "model",
            "instrument",
            "instrument name",
            "instrument type",
            "spectrometer",
            "spectrometers",
            "data measured with spectrometer name",
            "named model")
        .findFirst()
        .orElse("");
  }

  /** The name that the analyst gave the sample, or empty text. */
  String sampleName() {
    Optional<String> labelled = values("sample name", "sample", "試料名", "sample id").findFirst();
    if (labelled.isPresent()) {
      return labelled.get();
    }
    // A lone line is a name, and no title, if the time of the scan or the trailer vouches for it.
    int line = block.top() - 1;
    if (line > block.preamble
        && DATE.matcher(grid.text(line)).matches()
        && grid.width(line - 1) == 1) {
      return grid.text(line - 1);
    }
    if (line >= block.preamble && grid.width(line) == 1 && below.containsKey("collection time")) {
      return grid.text(line);
    }
    return above.containsKey("xunits") ? values("title").findFirst().orElse("") : "";
  }

  /** The nearest lone line above the table, which has to do where tables are stacked. */
  String title() {
    for (int row = block.rows[0] - 1;
        row >= Math.max(block.preamble, block.top() - MOST_ROWS);
        row--) {
      String line = grid.text(row);
      boolean lone = !line.isEmpty() && grid.firstFilled(row) == grid.width(row) - 1;
      boolean plain =
          !line.matches("(?i)(//|[>\\[]|xydata).*") && !Setting.LABELLED.matcher(line).matches();
      if (lone && plain && !DATE.matcher(line).matches() && !block.headers.contains(row)) {
        return ColumnHeaders.withoutDataSet(line.replaceFirst("^#\\s*", ""));
      }
    }
    return "";
  }

  /** What tells this table from another with the same names: its plate, its label or its title. */
  String qualifier() {
    int row = block.top() - 1;
    return row >= 0 && grid.text(row, 0).equals("Plate:")
        ? grid.text(row, 1)
        : values(above, "sample name", "sample", "name", "label", "plate name", "plate id", "plate")
            .findFirst()
            .orElseGet(this::title);
  }

  /** The label of the axis; empty text if there is none. */
  String axis() {
    return values("xunits", "x units", "x unit", "unitx", "x mode", "xaxis mode")
        .findFirst()
        .orElse("");
  }

  /** Refuses a scan that stops before the length or the end that the header states. */
  void requireWhole(Scan scan, Warnings warnings) {
    OptionalDouble promised =
        number(
            "npoints",
            "number of pixels in spectrum",
            "number of pixels in processed spectrum",
            "number of points",
            "data points",
            above.containsKey("upper") ? "length" : "npoints");
    int found = Math.max(scan.x.length, block.rows.length - (grid.endsInMidLine() ? 1 : 0));
    if (promised.isPresent() && found < promised.getAsDouble()) {
      throw InputFiles.miscounted(grid.source(), promised.getAsDouble(), found);
    }
    int end = block.last();
    int cell = grid.width(end) - 1;
    boolean open = grid.endsInMidLine() && end == grid.height() - 1 && end > 0;
    if (promised.isPresent()
        && open
        && grid.text(end, cell).length() < grid.text(end - 1, cell).length()) {
      warnings.doubt(grid.place(end) + " has no line end. Its last number may be cut short.");
    }
    requireRange(scan);
  }

  private void requireRange(Scan scan) {
    OptionalDouble start = number("start wavelength", "start wavelength nm");
    OptionalDouble end =
        number("end wavelength", "stop wavelength", "end wavelength nm", "stop wavelength nm");
    if (start.isPresent() && end.isPresent() && scan.x.length > 0) {
      double last = scan.x[scan.x.length - 1];
      double step = Math.abs(last - scan.x[0]) / Math.max(1, scan.x.length - 1);
      double low = Math.min(start.getAsDouble(), end.getAsDouble());
      double high = Math.max(start.getAsDouble(), end.getAsDouble());
      double missing = last > scan.x[0] ? high - last : last < scan.x[0] ? last - low : high - low;
      // Less than one step may be missing, since the last point need not fall on the limit.
      if (missing > 0.99 * step + 1e-6) {
        throw InputException.in(
            grid.source(),
            " is cut short: its header states a scan of "
                + Numbers.exact(low)
                + "-"
                + Numbers.nm(high)
                + ", but it stops at "
                + Numbers.nm(last)
                + ". Export it again; or, if the scan was stopped early, correct the header.");
      }
    }
  }

  private OptionalDouble number(String... labels) {
    for (String label : labels) {
      String value = above.getOrDefault(label, "");
      if (!value.isEmpty()) {
        return Numbers.parse(value.replaceFirst("\\s*nm$", ""));
      }
    }
    return OptionalDouble.empty();
  }

  /** The unit that the settings state. The warnings must already name the file. */
  Unit unit(Warnings warnings) {
    return values("placed unit")
        .map(ScanWords::statedUnit)
        .findFirst()
        .orElseGet(() -> StatedUnit.of(block, trailerEnd, warnings));
  }
}
