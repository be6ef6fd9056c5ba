package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.cells.NamedTable;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.io.scan.SideCurves;
import org.assayj.spectrum.Unit;

/** The spectra of a table whose wavelengths run along its header. */
final class SpectraInRows {
  final List<Scan> scans = new ArrayList<>();

  /** Whether it is a table as a person makes it: one column of names, and no settings above. */
  final boolean plain;

  private final RowTable table;
  private final CellGrid grid;
  private final Account account;

  /** The table's titles and settings begin at the preamble. */
  SpectraInRows(
      RowTable table,
      int preamble,
      boolean stacked,
      TableLayout layout,
      CellMarks marks,
      Account account) {
    this.table = table;
    this.grid = table.grid;
    this.account = account;
    int width =
        Math.max(
            grid.width(table.header), Arrays.stream(table.rows).map(grid::width).max().orElse(0));
    List<Integer> beside =
        Lists.filter(
            Lists.places(width),
            column ->
                table.runs.stream().noneMatch(run -> column >= run.first && column < run.end()));
    RowNames names = new RowNames(grid, table.header, table.rows, beside);
    plain = !stacked && table.runs.size() == 1 && table.header <= 2 && names.others.isEmpty();
    NumberBlock block =
        new NumberBlock(grid, table.rows, 0, Collections.singletonList(table.header), preamble);
    ScanSettings settings = new ScanSettings(block, stacked ? 0 : grid.height());
    String qualifier = stacked ? settings.qualifier() : "";
    String instrument = settings.instrument();
    String axis = table.axisLabel();
    marks.markHeader(table.header);
    for (WavelengthRun run : table.runs) {
      String group = groupAbove(run, preamble);
      Unit unit = unitOf(run, group).orElseGet(() -> settings.unit(account.warnings));
      Map<Scan, Integer> curves = new LinkedHashMap<>();
      for (int row : table.rows) {
        Scan scan = scan(run, row);
        names.describe(scan, row);
        scan.unit = unitAmong(scan.labels).orElse(unit);
        if (ScanWords.unit(scan.name).isPresent() && scan.name.length() > 1) {
          scan.name = "";
        }
        scan.name = scan.name.isEmpty() ? qualifier : scan.name;
        scan.labels.add(group);
        Collections.addAll(scan.qualifiers, group, qualifier);
        scan.instrument = instrument;
        if (scan.x.length > 0) {
          scan.otherAxis = AxisEvidence.otherAxis(axis, scan.x);
          curves.put(scan, row);
        }
      }
      List<Scan> all = new ArrayList<>(curves.keySet());
      List<Scan> found =
          layout.has(TableLayout.LINES) ? all : SideCurves.spectraAmong(withoutSums(all), account);
      scans.addAll(found);
      marks.mark(CellMarks.Part.AXIS, new int[] {table.header}, run.columns());
      marks.mark(CellMarks.Part.NONE, table.rows, IntStream.empty());
      marks.mark(
          CellMarks.Part.VALUES,
          found.stream().mapToInt(scan -> curves.getOrDefault(scan, 0)).toArray(),
          run.columns());
    }
    beside.stream()
        .filter(column -> column != names.column && layout.takesColumn(column))
        .forEach(this::leaveOutValues);
  }

  /** The unit that a row's own labels state, such as "%T" in a column of its own. */
  static Optional<Unit> unitAmong(List<String> labels) {
    // "A" and "T" are rows of a plate, or codes.
    return labels.stream()
        .filter(label -> label.length() > 1)
        .map(
            label ->
                ScanWords.unit(label).isPresent()
                    ? ScanWords.unit(label)
                    : ColumnHeaders.unitInLabel(label))
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }

  /** A cell such as "Raw Data (Abs Spectrum)" over the first of the wavelengths. */
  private String groupAbove(WavelengthRun run, int preamble) {
    int row = table.header - 1;
    return row < preamble
            || run.first == 0
            || grid.isNumber(row, run.first)
            || (!grid.isEmpty(row, 0) && grid.width(row) <= 2)
        ? ""
        : grid.text(row, run.first);
  }

  /** In the headers themselves, in a row of units below them, or in the cell above. */
  private Optional<Unit> unitOf(WavelengthRun run, String group) {
    String below = table.header + 1 < table.rows[0] ? grid.text(table.header + 1, run.first) : "";
    return Stream.of(
            run.unit(), ScanWords.unit(below), ScanWords.unit(group), ScanWords.measured(group))
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }

  /** An empty cell is no point, and a stand-in for a value is a gap. */
  private Scan scan(WavelengthRun run, int row) {
    int[] filled = run.columns().filter(column -> !grid.isEmpty(row, column)).toArray();
    for (int column : filled) {
      if (!grid.isNumber(row, column) && !ScanWords.isGap(grid.text(row, column))) {
        throw grid.error(row, column, CurveColumns.NOT_A_NUMBER);
      }
    }
    if (filled.length > 0 && filled[filled.length - 1] - filled[0] >= filled.length) {
      account.warnings.adjusted(
          " has empty cells within spectra in rows. The curves were drawn straight across them.");
    }
    if (filled.length > 0
        && filled[filled.length - 1] < run.end() - 1
        && row == grid.height() - 1
        && grid.endsInMidLine()) {
      account.warnings.doubt(
          " ends in the middle of its last spectrum. The file may be cut short.");
    }
    return new Scan(
        Arrays.stream(filled).mapToDouble(column -> run.x[column - run.first]).toArray(),
        Arrays.stream(filled).mapToDouble(column -> grid.number(row, column)).toArray());
  }

  /**
   * A column of numbers is a label of the rows if a word heads it. Any other may be a lost point.
   */
  private void leaveOutValues(int column) {
    String header = grid.text(table.header, column);
    boolean labelled =
        header.matches(".*\\p{L}\\p{L}.*|\\p{L}|#")
            && !WavelengthRun.isWavelength(grid, table.header, column);
    if (!labelled
        && column > 0
        && Arrays.stream(table.rows).anyMatch(row -> grid.isNumber(row, column))) {
      account.leaveOut(
          "column "
              + (column + 1)
              + (header.isEmpty() ? "" : " (" + InputFiles.quote(header) + ")"),
          "as no part of the run of wavelengths");
    }
  }

  /** A mean of spectra is a spectrum, but their total or maximum is none. */
  private List<Scan> withoutSums(List<Scan> rows) {
    List<Scan> kept = new ArrayList<>();
    for (Scan row : rows) {
      if (kept.size() > 1
          && NamedTable.isSum(row.name)
          && !row.name.matches("(?i).*(mean|average|avg|median).*")) {
        account.leaveOut(row.place, "as a sum of the rows above");
      } else {
        kept.add(row);
      }
    }
    return kept;
  }
}
