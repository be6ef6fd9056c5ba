package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.assayj.Internal;

/** A titled table with named columns. */
public final class Table {
  private final String title;
  private final List<String> columns;
  private final List<List<Cell>> rows;

  private Table(Builder builder) {
    title = builder.title;
    columns = Collections.unmodifiableList(new ArrayList<>(builder.columns));
    rows = Collections.unmodifiableList(new ArrayList<>(builder.rows));
  }

  @Internal
  public static Builder builder(String title, String... columns) {
    return builder(title, Arrays.asList(columns));
  }

  @Internal
  public static Builder builder(String title, List<String> columns) {
    return new Builder(title, columns);
  }

  public String title() {
    return title;
  }

  public List<String> columns() {
    return columns;
  }

  public List<List<Cell>> rows() {
    return rows;
  }

  public Cell cell(int row, String column) {
    if (!columns.contains(column)) {
      throw new IllegalArgumentException(title + " has no column " + column + ", only " + columns);
    }
    return rows.get(row).get(columns.indexOf(column));
  }

  /** Takes the cells from left to right, row after row. */
  @Internal
  public static final class Builder {
    private final String title;
    private final List<String> columns;
    private final List<List<Cell>> rows = new ArrayList<>();
    private List<Cell> row = new ArrayList<>();

    private Builder(String title, List<String> columns) {
      this.title = title;
      this.columns = columns;
    }

    public Builder add(Cell cell) {
      row.add(cell);
      if (row.size() == columns.size()) {
        rows.add(Collections.unmodifiableList(row));
        row = new ArrayList<>();
      }
      return this;
    }

    public Builder add(String text) {
      return add(Cell.of(text));
    }

    public Builder add(double number) {
      return add(Cell.of(number));
    }

    public Builder add(OptionalDouble number) {
      return add(Cell.of(number));
    }

    public Table build() {
      if (!row.isEmpty()) {
        throw new IllegalStateException(title + " ends in the middle of a row");
      }
      return new Table(this);
    }
  }
}
