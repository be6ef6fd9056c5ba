package org.assayj.plugin.host;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.io.SheetFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.report.Cell;
import org.assayj.report.Table;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** Reads the cells of whatever table a script has passed. */
public final class HeldTables {
  /** ImageJ's own word for the column that names the rows. */
  private static final String LABEL = "Label";

  private HeldTables() {}

  /** Whether a list is one table, and not several things. */
  public static boolean isTable(@Nullable Object value) {
    return isOfSciJava(value) || records(value).isPresent();
  }

  /** Empty if the value is no table. */
  static Optional<CellGrid> grid(String source, @Nullable Object value) {
    if (value instanceof ResultsTable) {
      return Optional.of(ImageJTables.grid(source, (ResultsTable) value));
    }
    if (value instanceof SampleSheet) {
      return grid(source, SheetFiles.toTable((SampleSheet) value));
    }
    if (value instanceof Table) {
      List<List<Cell>> rows = new ArrayList<>(((Table) value).rows());
      rows.add(0, Lists.map(((Table) value).columns(), Cell::of));
      return Optional.of(CellGrid.of(source, rows));
    }
    if (isOfSciJava(value)) {
      return Optional.of(ofSciJava(source, new Duck(value)));
    }
    if (value instanceof Map) {
      return Optional.of(ofColumns(source, (Map<?, ?>) value));
    }
    return records(value).map(records -> ofRecords(source, records));
  }

  private static boolean isOfSciJava(@Nullable Object value) {
    return new Duck(value).has("getColumnHeader", 0);
  }

  /** The rows of a list of maps, each of whose values is one cell. */
  private static Optional<List<Map<?, ?>>> records(@Nullable Object value) {
    return Plain.items(value)
        .filter(all -> !all.isEmpty() && all.stream().allMatch(HeldTables::isRecord))
        .map(all -> Lists.map(all, row -> (Map<?, ?>) row));
  }

  private static boolean isRecord(@Nullable Object row) {
    return row instanceof Map
        && ((Map<?, ?>) row)
            .values().stream().allMatch(cell -> cell == null || Plain.text(cell).isPresent());
  }

  private static CellGrid ofSciJava(String source, Duck table) {
    int height = table.call("getRowCount").as(Integer.class).orElse(0);
    List<String> headers = new ArrayList<>();
    List<List<?>> columns = new ArrayList<>();
    List<String> labels = Lists.of(height, row -> table.call("getRowHeader", row).text());
    if (labels.stream().anyMatch(label -> !label.isEmpty())) {
      headers.add(LABEL);
      columns.add(labels);
    }
    for (int column : Lists.places(table.call("getColumnCount").as(Integer.class).orElse(0))) {
      headers.add(table.call("getColumnHeader", column).text());
      List<?> cells = table.call("get", column).as(List.class).orElse(Collections.emptyList());
      columns.add(Lists.of(height, cells::get));
    }
    return of(source, headers, columns);
  }

  private static CellGrid ofColumns(String source, Map<?, ?> map) {
    List<List<?>> columns = new ArrayList<>();
    map.forEach(
        (header, cells) -> {
          Optional<List<?>> column = Plain.items(cells);
          if (!column.isPresent()
              || (!columns.isEmpty() && column.get().size() != columns.get(0).size())) {
            throw InputException.in(
                source,
                ": its column \""
                    + header
                    + "\" must be a list as long as the others, with null for an empty cell.");
          }
          columns.add(column.get());
        });
    return of(source, Lists.map(map.keySet(), String::valueOf), columns);
  }

  private static CellGrid ofRecords(String source, List<Map<?, ?>> records) {
    Map<String, Object[]> columns = new LinkedHashMap<>();
    for (int row : Lists.places(records.size())) {
      records
          .get(row)
          .forEach(
              (header, cell) ->
                  columns
                          .computeIfAbsent(
                              String.valueOf(header), any -> new Object[records.size()])[row] =
                      cell);
    }
    return ofColumns(source, columns);
  }

  private static CellGrid of(String source, List<String> headers, List<List<?>> columns) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Lists.map(headers, Cell::of));
    for (int row : Lists.places(columns.isEmpty() ? 0 : columns.get(0).size())) {
      rows.add(Lists.map(columns, column -> cell(source, column.get(row))));
    }
    return CellGrid.of(source, rows);
  }

  /** NaN is how a column of numbers leaves a cell empty. */
  private static Cell cell(String source, @Nullable Object value) {
    if (value instanceof Number) {
      double number = Plain.number((Number) value);
      return Double.isFinite(number)
          ? Cell.of(number)
          : Cell.of(Double.isNaN(number) ? "" : value.toString());
    }
    return Cell.of(
        value == null
            ? ""
            : Plain.text(value)
                .orElseThrow(
                    () ->
                        InputException.in(
                            source,
                            " has " + Plain.kind(value) + " in a cell. Give text or numbers.")));
  }
}
