package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.io.scan.SideCurves;
import org.assayj.spectrum.Unit;
import org.jspecify.annotations.Nullable;

/** The spectra of a table whose wavelengths run down a column. */
final class SpectraInColumns {
  /** A slip in one wavelength turns the axis twice. Many more turns are rows in another order. */
  private static final int MOST_TURNS_OF_SLIPS = 4;

  final List<Scan> scans = new ArrayList<>();

  /**
   * Whether it is a table as a person makes it: one axis, a name for each column, and no settings
   * above.
   */
  final boolean plain;

  final boolean namesWavelength;

  private final NumberBlock block;
  private final CellGrid grid;
  private final Account account;
  private final Warnings warnings;
  private final CurveColumns columns;
  private final ColumnHeaders headers;
  private final ScanSettings settings;
  private @Nullable Unit around;

  SpectraInColumns(
      NumberBlock block,
      boolean stacked,
      TableLayout layout,
      CellMarks marks,
      Account account,
      Warnings warnings) {
    this.block = block;
    this.grid = block.grid;
    this.account = account;
    this.warnings = warnings;
    List<SampleRows> samples = SampleRows.of(block);
    columns = new CurveColumns(block, samples.get(0).labelColumns, layout, account, warnings);
    headers = new ColumnHeaders(block, columns.axisOf);
    settings = new ScanSettings(block, stacked ? 0 : grid.height());
    plain =
        !stacked
            && samples.size() == 1
            && headers.rows.size() == 1
            && block.top() <= 2
            && new HashSet<>(columns.axisOf.values()).size() <= 1
            && columns.axisOf.keySet().stream().noneMatch(column -> headers.name(column).isEmpty());
    namesWavelength =
        ScanWords.isWavelength(settings.axis())
            || block.headers.stream()
                .anyMatch(row -> ScanWords.isWavelength(grid.text(row, block.xColumn)));
    String title =
        settings.sampleName().isEmpty() && stacked ? settings.title() : settings.sampleName();
    String qualifier = stacked ? settings.qualifier() : "";
    Set<Integer> used = new HashSet<>();
    for (SampleRows sample : samples) {
      Map<Scan, Integer> curves = curves(sample, layout);
      List<Scan> found = new ArrayList<>(curves.keySet());
      if (samples.size() == 1) {
        found.forEach(scan -> settings.requireWhole(scan, warnings));
      }
      found = layout.has(TableLayout.COLUMNS) ? found : SideCurves.spectraAmong(found, account);
      for (Scan scan : found) {
        name(scan, sample, title, found.size() == 1);
        scan.qualifiers.add(qualifier);
        used.add(curves.get(scan));
      }
      warnOfSlips(sample.rows);
      scans.addAll(found);
    }
    if (!scans.isEmpty()) {
      columns.bookkeeping.forEach(
          column -> account.leaveOut(CurveColumns.place(block, column), "as no spectrum"));
      checkShortRows();
      leaveOutSums();
      headers.rows.forEach(marks::markHeader);
      marks.mark(
          CellMarks.Part.AXIS, block.rows, columns.axisOf.values().stream().mapToInt(axis -> axis));
      marks.mark(CellMarks.Part.VALUES, block.rows, used.stream().mapToInt(column -> column));
    }
  }

  /** The curves of one sample, each with its column. */
  private Map<Scan, Integer> curves(SampleRows sample, TableLayout layout) {
    Map<Scan, Integer> curves = new LinkedHashMap<>();
    String instrument = settings.instrument();
    columns.axisOf.forEach(
        (column, axis) -> {
          Scan scan = columns.scan(layout.takesColumn(column) ? sample.rows : new int[0], column);
          if (scan.x.length > 0) {
            headers.describe(scan, column);
            if (!scan.exported && scan.unit.equals(Unit.UNSTATED)) {
              scan.unit = SpectraInRows.unitAmong(sample.labels).orElseGet(this::unitAround);
            }
            String header = block.header(axis);
            scan.otherAxis =
                AxisEvidence.otherAxis(
                    ScanWords.isAxis(header) || settings.axis().isEmpty()
                        ? header
                        : settings.axis(),
                    scan.x);
            scan.instrument = instrument;
            curves.put(scan, column);
          }
        });
    return curves;
  }

  private Unit unitAround() {
    if (around == null) {
      around = settings.unit(account.warnings);
    }
    return around;
  }

  private static void name(Scan scan, SampleRows sample, String title, boolean alone) {
    if (!sample.name().isEmpty()) {
      scan.name = alone || scan.name.isEmpty() ? sample.name() : sample.name() + " " + scan.name;
      scan.qualifiers.addAll(0, sample.labels.subList(1, sample.labels.size()));
    } else if (scan.name.isEmpty()) {
      scan.name = title;
    }
  }

  private void warnOfSlips(int[] all) {
    if (Scan.isOrdered(block.withRows(all).x())) {
      return;
    }
    int[] rows = Arrays.stream(all).filter(row -> grid.isNumber(row, block.xColumn)).toArray();
    double[] x = block.withRows(rows).x();
    int turns = AxisEvidence.turns(x);
    if (turns > 0 && turns <= MOST_TURNS_OF_SLIPS && x.length >= AxisEvidence.FEWEST_FOR_A_SCAN) {
      int at =
          IntStream.range(2, x.length)
              .filter(i -> AxisEvidence.turnsAt(x, i))
              .findFirst()
              .orElse(1);
      warnings.doubt(
          grid.place(rows[at])
              + ": the wavelengths turn back. They were sorted; check that line and the one"
              + " before.");
    }
  }

  /**
   * Spaces cannot show which cell of a row is empty. The values beside it must show that it is the
   * last.
   */
  private void checkShortRows() {
    if (grid.separator() != ' ' || columns.axisOf.size() < 2) {
      return;
    }
    int[] rows =
        Arrays.stream(block.rows)
            .filter(row -> grid.isNumber(row, block.xColumn) && grid.width(row) > 1)
            .toArray();
    for (int i = 1; i < rows.length; i++) {
      int shorter = grid.width(rows[i]) < grid.width(rows[i - 1]) ? rows[i] : rows[i - 1];
      int longer = rows[i] + rows[i - 1] - shorter;
      int last = grid.width(shorter) - 1;
      if (last + 1 == grid.width(longer)) {
        continue;
      }
      IntToDoubleFunction distance =
          column -> Math.abs(grid.number(longer, column) - grid.number(shorter, last));
      if (IntStream.range(last + 1, grid.width(longer))
          .anyMatch(column -> distance.applyAsDouble(column) < distance.applyAsDouble(last))) {
        throw new InputException(
            grid.place(shorter)
                + " is ambiguous: it has fewer numbers than the line beside it, and spaces do not"
                + " show which are missing. Export the table with tabs or commas.");
      }
      warnings.doubt(
          grid.place(shorter)
              + " has fewer numbers than the line beside it. They were given to the first"
              + " columns.");
    }
  }

  /** A row of sums or maxima has a word in place of the wavelength. */
  private void leaveOutSums() {
    for (int i = block.rows.length - 1;
        i >= 0 && !grid.isNumber(block.rows[i], block.xColumn);
        i--) {
      String word = grid.text(block.rows[i], block.xColumn);
      if (word.matches(CurveColumns.WORDS)) {
        account.leaveOut(
            "line " + grid.line(block.rows[i]) + " (" + InputFiles.quote(word) + ")",
            "for having no wavelength");
      }
    }
  }
}
