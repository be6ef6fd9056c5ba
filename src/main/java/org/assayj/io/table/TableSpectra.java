package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.io.sheet.SheetReader;
import org.assayj.spectrum.Unit;

/**
 * The spectra in a grid: in columns, in x-y pairs, in rows or in grids of wells, in one table or
 * several. Numbers that are not read are named in a warning.
 */
public final class TableSpectra {
  public final List<Scan> scans = new ArrayList<>();

  /** What each cell was taken for. */
  public final CellMarks marks;

  /** One table that a person made, in which two equal names are a mistake and not a habit. */
  public boolean plain = true;

  /** Whether the table says in words that its axis is the wavelength. */
  public boolean namesWavelength;

  private final CellGrid grid;
  private final TableLayout layout;
  private final Account account;
  private final Warnings warnings;

  /** Finds no scans in a grid that holds none. */
  public TableSpectra(CellGrid grid, TableLayout layout, Warnings warnings) {
    this.grid = grid;
    this.layout = layout;
    this.warnings = warnings;
    marks = new CellMarks(grid);
    account = new Account(grid.source(), warnings);
    if (SheetReader.isSheet(grid)) {
      return;
    }
    grid.report(warnings);
    if (layout.alongHeader) {
      readRows(Collections.singletonList(RowTable.given(grid, layout)));
    } else if (layout.placesTheTable()) {
      readColumns(Collections.singletonList(GivenTable.find(grid, layout)));
    } else {
      search();
    }
    if (!scans.isEmpty()) {
      leaveOutEmptyCurves();
      Scan.shareScale(scans);
      account.close();
      if (!layout.has(TableLayout.LINES)) {
        marks.leaveOutTheRest(account.warnings);
      }
      warnOfDoubts();
    }
  }

  private void search() {
    scans.addAll(new WellGrids(grid, marks, account).scans);
    plain = scans.isEmpty();
    readRows(RowTable.find(grid, marks::isTaken, layout, warnings));
    List<NumberBlock> lists = new ArrayList<>();
    List<NumberBlock> blocks = TableFinder.ofSpectra(grid, marks::isTaken, lists::add, warnings);
    // Beside spectra in another form, a bare column of numbers is a result.
    readColumns(
        Lists.filter(
            blocks,
            block ->
                (scans.isEmpty() || block.hasAxisHeader())
                    && AxisEvidence.holdsSpectra(block, blocks.size() == 1)));
    lists.forEach(list -> marks.leaveOut(list, "as a short list, such as one of peaks", account));
  }

  private void readRows(List<RowTable> tables) {
    int preamble = 0;
    for (RowTable table : Lists.filter(tables, one -> one.rows.length > 0)) {
      SpectraInRows read =
          new SpectraInRows(table, preamble, tables.size() > 1, layout, marks, account);
      plain &= read.plain;
      scans.addAll(read.scans);
      preamble = table.rows[table.rows.length - 1] + 1;
    }
  }

  private void readColumns(List<NumberBlock> blocks) {
    boolean stacked = blocks.size() > 1 || !scans.isEmpty();
    for (NumberBlock block : blocks) {
      SpectraInColumns read =
          new SpectraInColumns(block, stacked, layout, marks, account, warnings);
      plain &= read.plain;
      namesWavelength |= read.namesWavelength;
      scans.addAll(read.scans);
    }
  }

  /** One well that overflowed throughout must not cost the others. */
  private void leaveOutEmptyCurves() {
    List<Scan> empty =
        Lists.filter(
            scans, scan -> !scan.exported && Arrays.stream(scan.y).allMatch(Double::isNaN));
    if (empty.size() < scans.size()) {
      empty.forEach(scan -> account.leaveOut(scan.place, "for holding no valid reading"));
      scans.removeAll(new HashSet<>(empty));
    }
  }

  private void warnOfDoubts() {
    List<Scan> own = Lists.filter(scans, scan -> !scan.exported && scan.otherAxis.isEmpty());
    List<Scan> unstated = Lists.filter(own, scan -> scan.unit.equals(Unit.UNSTATED));
    Lists.first(own, scan -> !scan.unit.equals(Unit.UNSTATED) && !scan.unit.equals(Unit.ABSORBANCE))
        .filter(scan -> !unstated.isEmpty())
        .ifPresent(
            scan ->
                account.warnings.doubt(
                    " states "
                        + scan.unit
                        + " for some spectra, and no unit for "
                        + Names.list(unstated, one -> one.name.isEmpty() ? one.place : one.name)
                        + ". Check what those are."));
    if (own.stream()
        .anyMatch(
            scan ->
                Math.max(scan.x[0], scan.x[scan.x.length - 1]) < ScanWords.LEAST_NM
                    || Math.min(scan.x[0], scan.x[scan.x.length - 1]) > ScanWords.MOST_NM)) {
      account.warnings.doubt(
          " has wavelengths far from the UV and visible range. Check that they are in nm.");
    }
  }

  /**
   * In a workbook, the sheet's name is that of its only sample, or else tells equal names apart.
   */
  public void nameAfterTab() {
    if (scans.size() == 1 && scans.get(0).name.isEmpty()) {
      scans.get(0).name = grid.tab();
    }
    scans.forEach(scan -> scan.qualifiers.add(0, grid.tab()));
  }

  public static InputException nothingFound(CellGrid grid) {
    return SheetReader.isSheet(grid)
        ? new InputException(
            new Problem(
                Problem.Code.SAMPLE_SHEET,
                grid.source(),
                " is a sample sheet, not spectra. It is read when given as the samples."))
        : new InputException(
            new Problem(
                Problem.Code.NO_SPECTRA,
                grid.source(),
                " holds no spectra: no column or row of wavelengths with values beside it was"
                    + " found. A table of results holds none; export the scans themselves. If they"
                    + " are there, head the wavelengths \"Wavelength (nm)\", or give their column"
                    + " as axis=."));
  }

  /** Whether a name that heads a column is read back as it is, and tells no unit. */
  public static boolean isOnlyAName(String name) {
    return ColumnHeaders.isOnlyAName(name);
  }
}
