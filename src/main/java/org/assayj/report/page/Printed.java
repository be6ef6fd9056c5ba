package org.assayj.report.page;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.report.Cell;
import org.assayj.report.Chart;
import org.assayj.report.Column;
import org.assayj.report.Column.Meaning;
import org.assayj.report.Drawing;
import org.assayj.report.Figure;
import org.assayj.report.Table;
import org.assayj.runs.RunRecord;

/** Remembers what a report has printed, so that it prints nothing twice. */
final class Printed {
  /** The same number, worked out twice, may differ in its last bits. */
  private static final int SAME_DIGITS = 10;

  private final Map<RunRecord, List<Table>> tables = new HashMap<>();
  private final Set<List<DoubleBuffer>> points = new HashSet<>();
  private final Set<List<List<DoubleBuffer>>> plots = new HashSet<>();

  /**
   * The table without what the earlier runs have printed. That may be a figure with neither a
   * verdict nor an interval, or the whole table if it only lists their samples again.
   */
  Table fresh(RunRecord run, Table table) {
    List<Table> before = new ArrayList<>();
    run.earlier.forEach(
        earlier -> before.addAll(tables.getOrDefault(earlier, Collections.emptyList())));
    tables.computeIfAbsent(run, any -> new ArrayList<>()).add(table);
    if (table.has(Meaning.VERDICT)) {
      return table.only(
          row ->
              !isBare(table, row) || before.stream().noneMatch(other -> states(other, table, row)));
    }
    return table.has(Meaning.SAMPLE) && before.stream().anyMatch(other -> lists(other, table))
        ? table.only(row -> false)
        : table;
  }

  private static boolean isBare(Table table, int row) {
    return table.cell(row, Meaning.VERDICT).isEmpty()
        && table.cell(row, Meaning.JUDGED).isNumber()
        && table.columns().contains(Column.LOWER.name)
        && table.cell(row, Column.LOWER.name).isEmpty();
  }

  /** Whether the other table has the row's value for its component, under the figure's name. */
  private static boolean states(Table other, Table table, int row) {
    String figure = table.cell(row, Meaning.FIGURE).toString();
    return other.columns().contains(figure)
        && other
            .rowNumbers()
            .anyMatch(
                at ->
                    other.cell(at, Meaning.COMPONENT).equals(table.cell(row, Meaning.COMPONENT))
                        && plain(other.cell(at, figure))
                            .equals(plain(table.cell(row, Meaning.JUDGED))));
  }

  private static boolean lists(Table other, Table table) {
    return other.columns().containsAll(table.columns())
        && rows(other, table.columns()).containsAll(rows(table, table.columns()));
  }

  private static Set<List<String>> rows(Table table, List<String> columns) {
    return new HashSet<>(
        Lists.of(
            table.rows().size(),
            row -> Lists.map(columns, column -> plain(table.cell(row, column)))));
  }

  private static String plain(Cell cell) {
    return cell.isNumber() ? Numbers.rounded(cell.number(), SAME_DIGITS) : cell.toString();
  }

  /** Whether a plot shows other curves or marks than those before it, and other points. */
  boolean isFresh(Drawing drawing) {
    if (!(drawing instanceof Chart)) {
      return true;
    }
    Figure figure = ((Chart) drawing).figure();
    List<Figure.Series> shown = ((Chart) drawing).curves().visible();
    List<List<DoubleBuffer>> all = new ArrayList<>(Lists.map(shown, Printed::values));
    all.add(
        Lists.map(
            figure.marks(), mark -> DoubleBuffer.wrap(new double[] {mark.from(), mark.to()})));
    List<List<DoubleBuffer>> own =
        Lists.map(Lists.filter(shown, one -> one.style() == Figure.Style.POINTS), Printed::values);
    boolean newPoints = points.addAll(own) || own.isEmpty();
    return plots.add(all) && newPoints;
  }

  private static List<DoubleBuffer> values(Figure.Series series) {
    return Arrays.asList(DoubleBuffer.wrap(series.x()), DoubleBuffer.wrap(series.y()));
  }
}
