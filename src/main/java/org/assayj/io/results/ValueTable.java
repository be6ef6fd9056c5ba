package org.assayj.io.results;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.cells.DosageCells;
import org.assayj.io.cells.HeaderRow;
import org.assayj.io.cells.NamedTable;
import org.assayj.io.content.InputFiles;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Exclusions;
import org.assayj.study.Flag;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/**
 * A table of results or plain values. Whatever its layout, each value becomes a result. The cells
 * that the layout has no use for stay with its sample, so that no column is lost unseen.
 */
public final class ValueTable {
  static final Heading[] VALUES = {
    Heading.VALUE, Heading.RECOVERY, Heading.CONTENT, Heading.AMOUNT, Heading.WEIGHT
  };
  static final Heading[] AMOUNTS = {
    Heading.X, Heading.CONCENTRATION, Heading.AMOUNT, Heading.KNOWN
  };
  private static final Set<Heading> KEY_COLUMNS =
      EnumSet.of(
          Heading.SAMPLE,
          Heading.COMPONENT,
          Heading.UNIT,
          Heading.FOUND,
          Heading.VALUE,
          Heading.RECOVERY,
          Heading.MEAN,
          Heading.ADDED,
          Heading.X);

  final NamedTable table;
  final int sample;
  final int component;
  final int method;
  final int flags;

  /** The columns of roles that have served to leave rows out, and say nothing more. */
  private final List<Integer> roles;

  public ValueTable(CellGrid grid, Warnings warnings) {
    table = open(grid, warnings);
    roles = holdsResults() ? Collections.emptyList() : leaveOutExcluded(warnings);
    table
        .columns()
        .filter(this::misleads)
        .forEach(column -> table.rehead(column, table.header(column).unrecognised()));
    table.leaveOutSums();
    DosageCells.warnOfUnlikeWeights(table, warnings);
    if (table.size() == 0) {
      throw InputException.in(grid.source(), " has no rows under its header.");
    }
    sample = table.column(Heading.SAMPLE);
    component = table.column(Heading.COMPONENT);
    method = table.column(Heading.METHOD);
    flags = table.column(Heading.FLAGS);
  }

  /** Results keep their excluded rows, which a plain table has no place for. */
  private List<Integer> leaveOutExcluded(Warnings warnings) {
    List<Integer> spent = new ArrayList<>();
    for (int column :
        table.columns().filter(one -> table.header(one).heading == Heading.ROLE).toArray()) {
      List<Integer> excluded = Lists.filter(table.rowNumbers(), row -> isExcluded(row, column));
      for (int row : excluded) {
        String name = table.text(row, table.column(Heading.SAMPLE));
        warnings.leftOut(
            table.place(row)
                + ": "
                + (name.isEmpty() ? "the row" : InputFiles.quote(name))
                + " is excluded "
                + Exclusions.why(table.text(row, table.column(Heading.REASON)))
                + ", and counts in no test.");
      }
      table.leaveOut(excluded);
      if (!excluded.isEmpty() && table.size() == 0) {
        throw InputException.in(table.source(), " has no rows but excluded ones.");
      }
      if (!excluded.isEmpty() && Lists.distinct(table.texts(column), Names::key).size() < 2) {
        spent.add(column);
      }
    }
    return spent;
  }

  boolean isExcluded(int row, int column) {
    return Role.of(table.text(row, column)).equals(Optional.of(Role.EXCLUDED));
  }

  /** The table under the header that these layouts would have. */
  public static NamedTable open(CellGrid grid, Warnings warnings) {
    int header = HeaderRow.find(grid, KEY_COLUMNS);
    if (header < 0) {
      throw InputException.in(
          grid.source(),
          " has no header. Start it with a row that names its columns, such as: method,value");
    }
    return new NamedTable(grid, header, warnings);
  }

  /**
   * A "type" need be no role, a "tablet" or "drug" may hold contents, and of "batch" and "lot" only
   * one is the batch.
   */
  private boolean misleads(int column) {
    Header header = table.header(column);
    if (header.heading == Heading.ROLE
        && header.rank() > 0
        && table.texts(column).stream().anyMatch(cell -> !Role.of(cell).isPresent())) {
      return true;
    }
    if (header.heading == Heading.PURITY && !isPurityOfStandard(column)) {
      return true;
    }
    boolean onlyValues =
        EnumSet.of(Heading.COMPONENT, Heading.BATCH, Heading.LEVEL, Heading.ANALYST)
                .contains(header.heading)
            && table.headers().stream()
                .noneMatch(
                    other -> EnumSet.range(Heading.FOUND, Heading.MEAN).contains(other.heading));
    if (onlyValues
        && hasFractions(column)
        && 2 * table.texts(column).stream().distinct().count() > table.size()) {
      return true;
    }
    boolean loose =
        header.heading == Heading.PIECE
            || (header.heading == Heading.SAMPLE && !header.word.matches("sample|name"));
    boolean second =
        header.heading.describesSample()
            && !header.heading.counts()
            && header.rank() >= 0
            && !header.heading.isPerComponent()
            && header.heading != Heading.NOTE
            && table.column(header.heading) != column;
    return second || (loose && hasFractions(column));
  }

  /**
   * A purity or potency that is the table's only value, or differs from row to row, was measured.
   */
  private boolean isPurityOfStandard(int column) {
    Set<Heading> headings = new HashSet<>(Lists.map(table.headers(), header -> header.heading));
    return table.rowNumbers().stream().anyMatch(row -> table.isNumber(row, column))
        && (headings.contains(Heading.FOUND)
            || (Stream.of(VALUES).anyMatch(headings::contains)
                && 2 * table.texts(column).stream().distinct().count() <= table.size()));
  }

  boolean hasFractions(int column) {
    return table.rowNumbers().stream()
        .anyMatch(row -> table.isNumber(row, column) && !table.text(row, column).matches("\\d+"));
  }

  public String source() {
    return table.source();
  }

  public boolean holdsResults() {
    return table.has(Heading.FOUND);
  }

  public boolean holdsCalibration() {
    return table.has(AMOUNTS) && table.has(Heading.SIGNAL);
  }

  public boolean hasFlags() {
    return flags >= 0;
  }

  public List<String> components() {
    return table.texts(component);
  }

  InputException lacks(String layouts) {
    return InputException.in(
        source(),
        " has the columns " + Names.list(table.headers(), header -> header.text) + ". " + layouts);
  }

  /** The columns that a layout leaves, beyond those of the component and the flags. */
  List<Integer> others(int... taken) {
    return table
        .columns()
        .filter(
            column ->
                column != component
                    && column != flags
                    && !roles.contains(column)
                    && Arrays.stream(taken).noneMatch(one -> one == column))
        .boxed()
        .collect(toList());
  }

  List<Detail> details(int row, List<Integer> columns) {
    List<Integer> filled = new ArrayList<>();
    for (int column : columns) {
      DosageCells.check(table, row, column);
      Optional<InputException> unread = DosageCells.ofSteps(table, row, column);
      if (unread.isPresent()) {
        throw unread.get();
      }
      // Asking for the number refuses a weight that is none, at its place in the file.
      if (!Heading.DOSAGE.contains(table.header(column).heading)
          || DosageCells.hasSteps(table, row, column)
          || table.number(row, column).isPresent()) {
        filled.add(column);
      }
    }
    return Detail.inOneUnit(table.details(row, filled, source()));
  }

  Result result(int row, Sample of, Component own, OptionalDouble value) {
    return new Result(of, own, "", value, OptionalDouble.empty(), flags(row));
  }

  Set<Flag> flags(int row) {
    Set<Flag> found = EnumSet.noneOf(Flag.class);
    for (String word : table.text(row, flags).split("[;, ]+", -1)) {
      if (!word.isEmpty()) {
        found.add(
            Names.choice(Flag.values(), word)
                .orElseThrow(
                    () ->
                        table.error(
                            row,
                            flags,
                            "is not one of the flags "
                                + Flag.join(EnumSet.allOf(Flag.class))
                                + ".")));
      }
    }
    return found;
  }

  /** In a table of dosage units, a column "unit" counts them, and is none of units. */
  int unitColumn() {
    int column = table.column(Heading.UNIT);
    List<String> cells = table.texts(column);
    boolean counts =
        cells.stream().distinct().count() > 1
            && cells.stream().noneMatch(cell -> new AmountUnit(cell).isKnown());
    return counts && (cells.stream().allMatch(cell -> cell.matches(".*\\d")) || !holdsResults())
        ? -1
        : column;
  }

  /** The one unit of the values in some rows, from the column of units or from their header. */
  String unit(List<Integer> rows, int values) {
    int column = unitColumn();
    String headed = table.header(values).unitOfValues();
    String unit =
        rows.stream()
            .map(row -> table.text(row, column))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(headed);
    for (int row : rows) {
      if (!table.text(row, column).isEmpty() && !AmountUnit.same(table.text(row, column), unit)) {
        throw table.error(
            row,
            column,
            "is not the unit of the earlier rows, \"" + unit + "\". Convert all to one unit.");
      }
    }
    return unit;
  }
}
