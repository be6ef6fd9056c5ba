package org.assayj.report;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.study.Flag;

/** A titled table with named columns, as the commands print it. It never changes. */
public final class Table {
  /**
   * Where a table stands in a report, in this order. Output folders store these names.
   *
   * @hidden
   */
  @Internal
  public enum Kind {
    /** The overall verdicts of a run, which speak for its other tables. */
    CONCLUSION,
    AMOUNTS,
    /** The mean amounts of the batches, which stand on the first page. */
    MEAN_AMOUNTS,
    ORDINARY,
    /** It shows the working, and is printed only on request. */
    WORKING
  }

  private final String title;
  private final Kind kind;
  private final List<Column> columns;
  private final List<String> names;
  private final List<List<Cell>> rows;

  private Table(Builder builder) {
    title = builder.title;
    kind = builder.kind;
    columns = Lists.copy(builder.columns);
    names = Collections.unmodifiableList(Lists.map(columns, column -> column.name));
    rows = Lists.copy(builder.rows);
  }

  /**
   * Starts a table with its first columns.
   *
   * @hidden
   */
  @Internal
  public static Builder builder(String title, Column... columns) {
    return new Builder(title).with(columns);
  }

  /** {@return the title, such as "Results"} */
  public String title() {
    return title;
  }

  /** {@return the names of the columns, from left to right} */
  public List<String> columns() {
    return names;
  }

  /** {@return the rows from top to bottom, each with a cell for every column} */
  public List<List<Cell>> rows() {
    return rows;
  }

  /**
   * Finds a cell by the name of its column.
   *
   * @param row the row, from 0
   * @param column one of {@link #columns}, to the letter
   * @return the cell, which may be empty
   * @throws IllegalArgumentException if there is no such column
   * @throws IndexOutOfBoundsException if there is no such row
   */
  public Cell cell(int row, String column) {
    if (!names.contains(column)) {
      throw new IllegalArgumentException(title + " has no column " + column + ", only " + names);
    }
    return rows.get(row).get(names.indexOf(column));
  }

  /**
   * The cell of the first column that means this; an empty one if there is none.
   *
   * @hidden
   */
  @Internal
  public Cell cell(int row, Column.Meaning meaning) {
    return has(meaning) ? rows.get(row).get(place(meaning)) : Cell.EMPTY;
  }

  /**
   * Where it stands in a report.
   *
   * @hidden
   */
  @Internal
  public Kind kind() {
    return kind;
  }

  /**
   * The columns with their meanings and units.
   *
   * @hidden
   */
  @Internal
  public List<Column> declared() {
    return columns;
  }

  /**
   * The first column that means this, or -1.
   *
   * @hidden
   */
  @Internal
  public int place(Column.Meaning meaning) {
    return IntStream.range(0, columns.size())
        .filter(place -> columns.get(place).meaning == meaning)
        .findFirst()
        .orElse(-1);
  }

  /**
   * Whether a column means this.
   *
   * @hidden
   */
  @Internal
  public boolean has(Column.Meaning meaning) {
    return place(meaning) >= 0;
  }

  /**
   * The numbers of the rows, from 0.
   *
   * @hidden
   */
  @Internal
  public IntStream rowNumbers() {
    return IntStream.range(0, rows.size());
  }

  /**
   * Starts a table of the same kind and columns.
   *
   * @hidden
   */
  @Internal
  public Builder like(String otherTitle) {
    return builder(otherTitle, columns.toArray(new Column[0])).kind(kind);
  }

  /**
   * The same table with only some of its rows.
   *
   * @hidden
   */
  @Internal
  public Table only(IntPredicate wanted) {
    Builder some = like(title);
    rowNumbers().filter(wanted).forEach(row -> rows.get(row).forEach(some::add));
    return some.build();
  }

  /**
   * Takes the columns, and then the cells from left to right, row after row.
   *
   * @hidden
   */
  @Internal
  public static final class Builder {
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private List<Cell> row = new ArrayList<>();
    private Kind kind = Kind.ORDINARY;

    private Builder(String title) {
      this.title = title;
    }

    public Builder kind(Kind of) {
      kind = of;
      return this;
    }

    public Builder with(Column... more) {
      Collections.addAll(columns, more);
      return this;
    }

    public Builder texts(String... names) {
      Arrays.stream(names)
          .forEach(name -> with(new Column(name, Column.Meaning.TEXT, Column.Unit.NONE)));
      return this;
    }

    public Builder numbers(Column.Unit unit, String... names) {
      Arrays.stream(names).forEach(name -> with(new Column(name, Column.Meaning.NUMBER, unit)));
      return this;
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
      return add(number.orElse(Double.NaN));
    }

    public Builder add(Enum<?> word) {
      return add(Cell.of(word));
    }

    public Builder add(Set<Flag> flags) {
      return add(Cell.ofList(flags.stream().sorted().map(Flag::toString).collect(toList())));
    }

    /** Leaves so many cells empty. */
    public Builder skip(int cells) {
      Collections.nCopies(cells, Cell.EMPTY).forEach(this::add);
      return this;
    }

    public Table build() {
      if (!row.isEmpty()) {
        throw new IllegalStateException(title + " ends in the middle of a row");
      }
      return new Table(this);
    }
  }
}
