package org.assayj.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.io.sheet.SheetReader;

/** The densitogram traces in a grid. */
public final class TableTraces {
  private TableTraces() {}

  /**
   * Each is named, and has the header of its positions as its axis. None if the grid holds none.
   */
  public static List<Scan> find(CellGrid grid, Warnings warnings) {
    List<Scan> traces = new ArrayList<>();
    if (!SheetReader.isSheet(grid)) {
      grid.report(warnings);
      Optional<TracesInRows> inRows = TracesInRows.find(grid);
      if (inRows.isPresent()) {
        return inRows.get().traces(warnings);
      }
      List<NumberBlock> blocks = TableFinder.ofTraces(grid, warnings);
      blocks.forEach(
          block -> read(withPositions(block, warnings), blocks.size() > 1, traces, warnings));
    }
    return traces;
  }

  /** Where no header tells, the positions are the column that only rises or falls. */
  private static NumberBlock withPositions(NumberBlock block, Warnings warnings) {
    if (block.hasAxisHeader()) {
      return block;
    }
    for (int column = 0; column < block.width(); column++) {
      String header =
          block.top() == 0 || !block.headers.isEmpty()
              ? block.header(column)
              : block.grid.text(block.top() - 1, column);
      if (ScanWords.isPosition(header) && block.numbers(column).length == 0) {
        throw block.grid.error(
            block.rows[0],
            column,
            "is not a number. Type the positions alone, with their unit in the header.");
      }
    }
    if (Scan.isOrdered(block.x())) {
      return block;
    }
    for (int column = block.xColumn + 1; column < block.width(); column++) {
      double[] values = block.numbers(column);
      if (values.length == block.rows.length && Scan.isOrdered(values)) {
        warnings
            .on(block.grid.source())
            .assumed(
                ": column "
                    + (column + 1)
                    + " was taken as the positions. Head it \"Distance (mm)\" or \"Rf\" to confirm"
                    + " it.");
        return new NumberBlock(block.grid, block.rows, column, block.headers, block.preamble);
      }
    }
    return block;
  }

  private static void read(
      NumberBlock block, boolean stacked, List<Scan> traces, Warnings warnings) {
    List<SampleRows> lanes = SampleRows.of(block);
    Account account = new Account(block.grid.source(), warnings);
    CurveColumns columns =
        new CurveColumns(
            block, lanes.get(0).labelColumns, TableLayout.AUTOMATIC, account, warnings);
    account.close();
    ColumnHeaders headers = new ColumnHeaders(block, columns.axisOf);
    String title = stacked && columns.axisOf.size() == 1 ? new ScanSettings(block, 0).title() : "";
    for (SampleRows lane : lanes) {
      columns.axisOf.forEach(
          (column, axis) -> {
            Scan trace = columns.scan(lane.rows, column);
            String name = lane.name().isEmpty() ? title : lane.name();
            name = name.isEmpty() ? headers.name(column) : name;
            trace.name = name.isEmpty() ? "Lane " + (traces.size() + 1) : name;
            trace.otherAxis = block.header(axis);
            traces.add(trace);
          });
    }
  }
}
