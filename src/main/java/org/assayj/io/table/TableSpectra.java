package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.io.sheet.SheetReader;
import org.assayj.spectrum.Unit;

/** The spectra in a grid: in columns, in x-y pairs, in stacked tables or in rows. */
public final class TableSpectra {

  /** The far end of the widest UV-Vis-NIR instruments, with a margin. */
  private static final double MOST_NM = 3400;

  public final List<Scan> scans = new ArrayList<>();

  /** One table that a person made, in which two equal names are a mistake and not a habit. */
  public boolean plain = true;

  /** Whether the table says in words that its axis is the wavelength. */
  public boolean namesWavelength;

  private final CellGrid grid;
  private final Warnings warnings;

  /** Finds no scans in a grid that holds none. */
  public TableSpectra(CellGrid grid, Warnings warnings) {
    this.grid = grid;
    this.warnings = warnings;
    if (SheetReader.isSheet(grid)) {
      return;
    }
    grid.report(warnings);
    Optional<SpectraInRows> inRows = SpectraInRows.find(grid);
    if (inRows.isPresent() && inRows.get().winsOverTheFirstColumn(warnings)) {
      scans.addAll(inRows.get().scans());
    }
    if (scans.isEmpty()) {
      List<NumberBlock> blocks = TableFinder.ofSpectra(grid, warnings);
      blocks.removeIf(block -> !isSpectra(block, blocks.size()));
      for (NumberBlock block : blocks) {
        read(block, blocks.size() > 1);
      }
    }
  }

  /** In a workbook with a sheet for each sample, the sheet's name is the sample's. */
  public void nameAfterTab() {
    if (scans.size() == 1 && scans.get(0).name.isEmpty()) {
      scans.get(0).name = grid.tab();
    }
  }

  public static InputException nothingFound(CellGrid grid) {
    return SheetReader.isSheet(grid)
        ? new InputException(
            new Problem(
                Problem.Code.SAMPLE_SHEET,
                grid.source(),
                " is a sample sheet, not spectra. It is read when given as the samples."))
        : InputException.in(
            grid.source(),
            " holds no spectra: no column or row of wavelengths with values beside it was"
                + " found. Head the wavelengths \"Wavelength (nm)\", or export the file again.");
  }

  private boolean isSpectra(NumberBlock block, int tables) {
    if (IntStream.range(0, block.xColumn).anyMatch(column -> block.header(column).equals("P/V"))) {
      // A list of peaks and valleys.
      return false;
    }
    if (block.hasAxisHeader() || !new ScanSettings(block, 0).axis().isEmpty()) {
      return true;
    }
    double[] x = block.numbers(block.xColumn);
    long turns =
        IntStream.range(2, x.length)
            .filter(i -> (x[i] - x[i - 1]) * (x[i - 1] - x[i - 2]) < 0)
            .count();
    return Arrays.stream(x).allMatch(nm -> nm >= ScanWords.LEAST_NM)
        && turns <= x.length / 3
        && (x.length >= 5 || (tables == 1 && grid.height() <= x.length + 2));
  }

  private void read(NumberBlock block, boolean stacked) {
    CurveColumns columns = new CurveColumns(block, warnings);
    List<SampleRows> samples = SampleRows.of(block);
    columns.axisOf.remove(samples.get(0).nameColumn);
    ColumnHeaders headers = new ColumnHeaders(block, columns.axisOf);
    ScanSettings settings = new ScanSettings(block, stacked ? 0 : grid.height());
    plain &=
        !stacked && samples.size() == 1 && columns.axisOf.values().stream().distinct().count() <= 1;
    plain &= columns.axisOf.keySet().stream().noneMatch(column -> headers.name(column).isEmpty());
    namesWavelength |=
        ScanWords.isWavelength(settings.axis())
            || block.headers.stream()
                .anyMatch(row -> ScanWords.isWavelength(grid.text(row, block.xColumn)));
    String instrument = settings.instrument();
    for (SampleRows sample : samples) {
      List<Scan> found = new ArrayList<>();
      for (Map.Entry<Integer, Integer> pair : columns.axisOf.entrySet()) {
        if (headers.isSpread(pair.getKey())) {
          continue;
        }
        Scan scan = columns.scan(sample.rows, pair.getKey());
        if (scan.x.length > 0) {
          describe(scan, headers, pair.getKey(), settings);
          scan.otherAxis = otherAxis(block.header(pair.getValue()), settings, scan);
          scan.instrument = instrument;
          found.add(scan);
        }
      }
      if (samples.size() == 1) {
        found.forEach(scan -> settings.requireWhole(scan, warnings));
      }
      dropRepeats(found);
      String title =
          sample.nameColumn >= 0
              ? grid.text(sample.rows[0], sample.nameColumn)
              : settings.sampleName();
      name(found, title.isEmpty() && stacked ? settings.title() : title, sample.nameColumn >= 0);

      scans.addAll(found);
    }
  }

  private void describe(Scan scan, ColumnHeaders headers, int column, ScanSettings settings) {
    Optional<Unit> exported = headers.exportedUnit(column);
    scan.name = headers.name(column);
    scan.exported = exported.isPresent();
    scan.unit = exported.orElse(headers.unit(column));
    if (!scan.exported && scan.unit.equals(Unit.UNSTATED)) {
      scan.unit = settings.unit(warnings);
    }
  }

  private static void name(List<Scan> found, String title, boolean titleWins) {
    for (Scan scan : found) {
      if (scan.name.isEmpty() || (titleWins && found.size() == 1)) {
        scan.name = title;
      } else if (titleWins) {
        scan.name = title + " " + scan.name;
      }
    }
  }

  private static String otherAxis(String header, ScanSettings settings, Scan scan) {
    String label = ScanWords.isAxis(header) || settings.axis().isEmpty() ? header : settings.axis();
    Optional<String> other = ScanWords.otherAxis(label);
    boolean unlabelled =
        !other.isPresent() && !ScanWords.isWavelength(label) && !label.contains("nm");
    if (unlabelled && Math.max(scan.x[0], scan.x[scan.x.length - 1]) > MOST_NM) {
      return "an axis that is not UV-Vis wavelength";
    }
    return other.orElse("");
  }

  /** Drops raw counts beside a result, and %T beside the absorbance of the same scan. */
  private static void dropRepeats(List<Scan> found) {
    if (found.stream().anyMatch(scan -> scan.exported)) {
      return;
    }
    if (!found.stream().allMatch(scan -> scan.unit.equals(ScanWords.COUNTS))) {
      found.removeIf(scan -> scan.unit.equals(ScanWords.COUNTS));
    }
    for (int i = found.size() - 1; i > 0; i--) {
      if (isSameScan(found.get(i - 1), found.get(i))) {
        found.remove(i--);
      } else if (isSameScan(found.get(i), found.get(i - 1))) {
        found.remove(--i);
      }
    }
  }

  private static boolean isSameScan(Scan absorbance, Scan percent) {
    return absorbance.unit.equals(Unit.ABSORBANCE)
        && (percent.unit.equals(Unit.PERCENT_TRANSMITTANCE)
            || percent.unit.equals(Unit.TRANSMITTANCE))
        && absorbance.name.equals(percent.name)
        && Arrays.equals(absorbance.x, percent.x)
        && IntStream.range(0, percent.y.length)
            .noneMatch(
                i ->
                    Math.abs(100 * Math.pow(10, -absorbance.y[i]) - percent.y[i])
                        > 0.1 + 0.015 * percent.y[i]);
  }

  /** Whether a name that heads a column is read back as it is, and tells no unit. */
  public static boolean isOnlyAName(String name) {
    return ColumnHeaders.isOnlyAName(name);
  }
}
