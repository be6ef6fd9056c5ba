package org.assayj.io.results;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.cells.HeaderRow;
import org.assayj.io.cells.NamedTable;
import org.assayj.runs.Findings;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Flag;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Addition;
import org.assayj.validation.Protocol;
import org.assayj.validation.Responses;
import org.assayj.validation.Samples;

/**
 * A table of results or plain values. Whatever its layout, each value becomes a result. The cells
 * that the layout has no use for stay with its sample, so that no column is lost unseen.
 */
public final class ValueTable {
  static final Heading[] VALUES = {
    Heading.VALUE, Heading.RECOVERY, Heading.CONTENT, Heading.AMOUNT, Heading.WEIGHT
  };
  private static final Heading[] AMOUNTS = {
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
  private final int flags;

  public ValueTable(CellGrid grid, Warnings warnings) {
    table = open(grid, warnings);
    table
        .columns()
        .filter(this::misleads)
        .forEach(column -> table.rehead(column, table.header(column).unrecognised()));
    table.leaveOutSums();
    if (table.size() == 0) {
      throw InputException.in(grid.source(), " has no rows under its header.");
    }
    sample = table.column(Heading.SAMPLE);
    component = table.column(Heading.COMPONENT);
    method = table.column(Heading.METHOD);
    flags = table.column(Heading.FLAGS);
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
            && !EnumSet.of(Heading.CLAIM, Heading.ADDED, Heading.NOTE).contains(header.heading)
            && table.column(header.heading) != column;
    return second || (loose && hasFractions(column));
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
                    && Arrays.stream(taken).noneMatch(one -> one == column))
        .boxed()
        .collect(toList());
  }

  List<Detail> details(int row, List<Integer> columns) {
    List<Integer> filled = new ArrayList<>();
    for (int column : columns) {
      // Asking for the number refuses a dilution that is none, at its place in the file.
      if (!Heading.DOSAGE.contains(table.header(column).heading)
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

  /** A column of recoveries or of replicate values, with their level, day and analyst. */
  public Findings replicates() {
    int value = table.column(VALUES);
    if (value < 0) {
      throw lacks(
          "Validate Method reads results (sample,component,known,found), a calibration (x,y), or a"
              + " column recovery or value with any of level, day and analyst.");
    }
    boolean recovery = table.header(value).heading == Heading.RECOVERY;
    // Recoveries are not told apart by name, so a name that recurs is a group like any other.
    boolean grouped =
        recovery && table.texts(sample).stream().distinct().count() < table.texts(sample).size();
    if (grouped) {
      table.rehead(sample, table.header(sample).unrecognised());
    }
    List<Integer> others = others(grouped ? -1 : sample, method, value, unitColumn());
    Map<Integer, Result> results = new TreeMap<>();
    table.requireFilled(
        Stream.of(Heading.METHOD, Heading.BATCH, Heading.LEVEL).mapToInt(table::column).toArray());
    for (List<Integer> rows : table.groups(component)) {
      Component own =
          new Component(table.text(rows.get(0), component), recovery ? "%" : unit(rows, value));
      for (int row : rows) {
        Sample one =
            new Sample(
                sample < 0 ? "value " + (row + 1) : table.text(row, sample),
                recovery ? Role.VALIDATION : Role.UNKNOWN,
                recovery ? Collections.singletonMap(own, 100.0) : Collections.emptyMap(),
                details(row, others));
        // Samples that are only numbered are replicates of one another.
        if (!recovery && table.isNumber(row, sample) && !table.has(Heading.BATCH)) {
          one =
              one.with(
                  Collections.singletonList(new Detail(Header.of(Heading.BATCH), "the samples")));
        }
        results.put(
            row,
            new Result(
                one,
                own,
                table.text(row, method),
                OptionalDouble.of(table.required(row, value)),
                OptionalDouble.empty(),
                flags(row)));
      }
    }
    return Findings.of(new ArrayList<>(results.values()));
  }

  /** The standards of each component, from the columns x and y or their like. */
  public List<Findings> calibrations(CurveModel model, Weighting weighting) {
    int x = table.column(AMOUNTS);
    int y = table.column(Heading.SIGNAL);
    List<Findings> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(component)) {
      Component own =
          new Component(table.text(rows.get(0), component), table.header(x).unitOfValues());
      List<Result> standards = new ArrayList<>();
      for (int row : rows) {
        if (!flags(row).isEmpty()) {
          throw table.error(
              row, flags, "marks this standard as doubtful. Clear the flag, or delete the row.");
        }
        Sample one =
            new Sample(
                table.text(row, sample),
                Role.STANDARD,
                Collections.singletonMap(own, table.amount(row, x)),
                details(row, others(sample, x, y)));
        standards.add(result(row, one, own, OptionalDouble.of(table.required(row, y))));
      }
      Responses signals =
          new Responses(
              own,
              table.header(y).text,
              Samples.values(standards, Result::known),
              Samples.values(standards, Result::found),
              model,
              weighting);
      all.add(Findings.of(standards, Collections.singletonList(signals), Collections.emptyMap()));
    }
    return all;
  }

  /** The series of signals against the amount added, for the components that are wanted. */
  public List<Addition> additions(Predicate<String> wanted, Protocol protocol) {
    int added = table.column(Heading.ADDED, Heading.X);
    int signal = table.column(Heading.SIGNAL);
    int batch = table.column(Heading.BATCH);
    if (added < 0 || signal < 0) {
      throw lacks("Standard Addition reads added,found for concentrations, or added,signal.");
    }
    List<Addition> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(component, batch)) {
      Component own =
          new Component(table.text(rows.get(0), component), table.header(added).unitOfValues());
      List<Result> readings = new ArrayList<>();
      for (int row : rows) {
        Sample one =
            Sample.unknown(table.text(row, sample))
                .with(
                    details(
                        row,
                        others(sample, signal, table.column(Heading.X) == added ? added : -1)));
        readings.add(result(row, one, own, OptionalDouble.of(table.required(row, signal))));
      }
      if (wanted.test(own.name())) {
        all.add(
            new Addition(
                table.text(rows.get(0), batch),
                readings,
                rows.stream().mapToDouble(row -> table.amount(row, added)).toArray(),
                true,
                true,
                protocol));
      }
    }
    return all;
  }
}
