package org.assayj.plugin.host;

import ij.IJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.Recorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.io.cells.CellGrid;
import org.assayj.report.Cell;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.jspecify.annotations.Nullable;

/** Between AssayJ's tables and ImageJ's. */
public final class ImageJTables {
  private static final String RESULTS = "Results";
  private static final int MOST_DECIMALS = 9;

  private static @Nullable ResultsTable lastShown;
  private static int lastSize;

  private ImageJTables() {}

  public static ResultsTable toImageJ(Table table) {
    ResultsTable converted = new ResultsTable();
    converted.showRowNumbers(false);
    for (List<Cell> row : table.rows()) {
      converted.incrementCounter();
      for (int c = 0; c < row.size(); c++) {
        if (row.get(c).isNumber()) {
          converted.addValue(table.columns().get(c), row.get(c).number());
        } else {
          // A tab or line break would shift the cells of ImageJ's text window.
          converted.addValue(
              table.columns().get(c), row.get(c).toString().replaceAll("[\\t\\r\\n]", " "));
        }
      }
    }
    return converted;
  }

  /** Makes the table ImageJ's Results, which getResult reads, with or without a display. */
  public static synchronized void showAsResults(Table table) {
    ResultsTable before = Analyzer.getResultsTable();
    if (IJ.isResultsWindow()
        && before.size() > 0
        && (before != lastShown || before.size() != lastSize)) {
      // The user's own measurements, perhaps this run's input, must not be lost.
      // A macro that had recorded this step would fail where there are none.
      Recorder.suspendRecording();
      try {
        IJ.renameResults(unusedTitle("Earlier Results"));
      } finally {
        Recorder.resumeRecording();
      }
    }
    ResultsTable shown = toImageJ(table);
    Analyzer.setResultsTable(shown);
    setDecimals(shown, table);
    if (IJ.getInstance() != null) {
      shown.show(RESULTS);
      Analyzer.setUnsavedMeasurements(false);
    }
    lastShown = shown;
    lastSize = shown.size();
  }

  /** Opens the table in an ImageJ window of its own. */
  public static void open(Table table) {
    ResultsTable shown = toImageJ(table);
    setDecimals(shown, table);
    shown.show(unusedTitle(table.title().equals(RESULTS) ? "AssayJ Results" : table.title()));
  }

  private static String unusedTitle(String wanted) {
    String title = wanted;
    for (int copy = 2; WindowManager.getWindow(title) != null; copy++) {
      title = wanted + " " + copy;
    }
    return title;
  }

  private static void setDecimals(ResultsTable shown, Table table) {
    for (int c = 0; c < table.columns().size() && shown.size() > 0; c++) {
      shown.setDecimalPlaces(
          shown.getColumnIndex(table.columns().get(c)),
          Math.min(MOST_DECIMALS, Digits.decimals(table, c)));
    }
  }

  /** The titles of the tables that are open in ImageJ. */
  public static List<String> openTitles() {
    return Arrays.stream(WindowManager.getNonImageTitles())
        .filter(ImageJTables::isOpen)
        .collect(Collectors.toList());
  }

  /** The same without Results, which every command fills anew. */
  public static List<String> namedTitles() {
    return Lists.filter(openTitles(), title -> !title.equals(RESULTS));
  }

  public static boolean isOpen(String title) {
    return find(title).isPresent();
  }

  /**
   * The same without the results that AssayJ itself has shown, which are no spectra and no sheet.
   */
  public static List<String> usersTitles() {
    return Lists.filter(
        openTitles(), title -> !title.equals(RESULTS) || Analyzer.getResultsTable() != lastShown);
  }

  /** The cells of the open table of this title, or of one that a script has passed. */
  public static Optional<CellGrid> grid(String title) {
    Optional<Held> held = Held.find(title);
    return held.isPresent()
        ? held.map(Held::grid)
        : find(title).map(table -> grid("The table \"" + title + "\"", table));
  }

  /** The cells at full precision. */
  static CellGrid grid(String source, ResultsTable table) {
    List<String> headings = Arrays.asList(table.getHeadings());
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Lists.map(headings, Cell::of));
    for (int r = 0; r < table.size(); r++) {
      List<Cell> row = new ArrayList<>();
      for (String heading : headings) {
        int column = table.getColumnIndex(heading);
        double number = column < 0 ? Double.NaN : table.getValueAsDouble(column, r);
        String text = column < 0 ? table.getLabel(r) : table.getStringValue(column, r);
        row.add(
            Double.isFinite(number)
                ? Cell.of(number)
                : Cell.of(text == null || text.equals("NaN") ? "" : text));
      }
      rows.add(row);
    }
    return CellGrid.of(source, rows);
  }

  private static Optional<ResultsTable> find(String title) {
    ResultsTable table =
        title.equals(RESULTS) ? Analyzer.getResultsTable() : ResultsTable.getResultsTable(title);
    return Optional.ofNullable(table).filter(found -> found.size() > 0);
  }
}
