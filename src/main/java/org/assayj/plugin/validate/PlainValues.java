package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.plugin.Findings;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Summary;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Responses;
import org.assayj.validation.Series;

/** The layouts of plain tables: mean, SD and n; a column of values; or a column per group. */
final class PlainValues {
  static final String[] VALUES = {
    "value", "recovery", "result", "content", "dose", "assay", "of label claim", "amount", "weight"
  };
  static final String[] SIGNALS = {
    "y", "response", "signal", "area", "peak area", "absorbance", "height"
  };
  static final String[] AMOUNTS = {"x", "concentration", "conc", "amount", "known"};
  private static final String[] GROUPS = {
    "method", "group", "batch", "day", "analyst", "instrument"
  };
  private static final String LABELS =
      "|unit|sample|name|no\\.?|nr\\.?|#|n|number|replicate|rep|tablet|capsule|container|index|row"
          + "|component|analyte|notes?|date|flags?";

  private PlainValues() {}

  /** Warns of gaps in a column of values, and of a column that has none at all. */
  static List<Series> series(PlainTable table, Warnings warnings) {
    List<Series> all = series(table);
    for (int column = 0; column < table.headers.size(); column++) {
      int own = column;
      String header = table.headers.get(column);
      long gaps =
          IntStream.range(0, table.size())
              .filter(row -> !TypedNumbers.isNumber(table.text(row, own)))
              .count();
      boolean named = all.stream().anyMatch(one -> one.name.equals(header));
      boolean wide = all.stream().allMatch(one -> table.headers.contains(one.name));
      if (gaps > 0
          && (wide
              ? named || (gaps == table.size() && !PlainTable.name(header).matches(LABELS))
              : column == table.column(VALUES))) {
        warnings.leftOut(
            table.source
                + ": the column \""
                + header
                + "\" has no number in "
                + gaps
                + " of its "
                + table.size()
                + " rows.");
      }
    }
    return all;
  }

  private static List<Series> series(PlainTable table) {
    int component = table.column("component", "analyte");
    int group = table.column(GROUPS);
    table.requireFilled(component, group);
    if (table.has("mean") && table.has("sd", "s")) {
      return summaries(table, component, group);
    }
    int value = table.column(VALUES);
    // Beside other columns of numbers, one headed "dose" or "weight" is not the table's value.
    if (value < 0
        || (group < 0
            && component < 0
            && !numeric(table).equals(Collections.singletonList(value)))) {
      return columns(table, component);
    }
    List<Series> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(component, group)) {
      all.add(
          series(
              table,
              rows,
              value,
              component,
              group < 0 ? Names.ofFile(table.source) : table.text(rows.get(0), group)));
    }
    return all;
  }

  private static Series series(
      PlainTable table, List<Integer> rows, int value, int component, String name) {
    List<Integer> filled =
        rows.stream().filter(row -> table.number(row, value).isPresent()).collect(toList());
    boolean recovery = PlainTable.name(table.headers.get(value)).equals("recovery");
    int sample = table.column("sample", "name");
    int unit = table.column("unit");
    List<String> units =
        filled.stream()
            .map(row -> table.text(row, unit))
            .filter(text -> !text.isEmpty() && !text.matches(".*\\d"))
            .distinct()
            .collect(toList());
    if (units.size() > 1 && units.size() < filled.size()) {
      throw new InputException(
          table.source
              + ": "
              + name
              + " mixes the units "
              + Names.list(units)
              + ". Convert all to one.");
    }
    table.requireFilled(sample);
    return new Series(
        table.text(rows.get(0), component),
        name,
        recovery ? Series.RECOVERY : Series.VALUE,
        recovery ? "%" : units.size() == 1 ? units.get(0) : table.unit(value),
        filled.stream().mapToDouble(row -> table.required(row, value)).toArray(),
        filled.stream()
            .map(row -> table.text(row, sample))
            .filter(text -> !text.isEmpty())
            .collect(toList()),
        rows.stream().flatMap(row -> table.flags(row).stream()).collect(Collectors.toSet()));
  }

  /** The columns of measured numbers, as opposed to those that count or name the rows. */
  static List<Integer> numeric(PlainTable table) {
    return IntStream.range(0, table.headers.size())
        .filter(column -> !PlainTable.name(table.headers.get(column)).matches(LABELS))
        .filter(
            column ->
                IntStream.range(0, table.size())
                    .anyMatch(row -> TypedNumbers.isNumber(table.text(row, column))))
        .boxed()
        .collect(toList());
  }

  private static List<Series> columns(PlainTable table, int component) {
    List<Integer> columns =
        numeric(table).stream()
            .filter(
                column ->
                    column > 0
                        || !IntStream.range(0, table.size())
                            .allMatch(row -> table.text(row, 0).equals(Integer.toString(row + 1))))
            .collect(toList());
    if (columns.isEmpty() || columns.contains(table.column(GROUPS))) {
      throw new InputException(
          table.source
              + ": no column of values was found among "
              + Names.list(table.headers)
              + ". Use the columns method,value; or method,mean,sd,n; or one column for each"
              + " group.");
    }
    List<Series> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(component)) {
      columns.forEach(
          column -> all.add(series(table, rows, column, component, table.headers.get(column))));
    }
    return all;
  }

  private static List<Series> summaries(PlainTable table, int component, int group) {
    int mean = table.column("mean");
    int sd = table.column("sd", "s");
    int n = table.column("n");
    if (n < 0) {
      throw new InputException(
          table.source
              + " has a mean and an SD, but no column n with the number of values. Add it.");
    }
    List<Series> all = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      double count = table.required(row, n);
      if (count < 2 || count != Math.rint(count) || count > 1e6) {
        throw table.error(row, n, "is no number of replicates. An SD needs 2 or more.");
      }
      if (table.required(row, sd) < 0) {
        throw table.error(row, sd, "is negative, which no SD is.");
      }
      String unit = table.text(row, table.column("unit"));
      String name =
          group >= 0
              ? table.text(row, group)
              : Names.ofFile(table.source)
                  + (table.size() > 1 && component < 0 ? " " + (row + 1) : "");
      all.add(
          new Series(
              table.text(row, component),
              name,
              unit.isEmpty() ? table.unit(mean) : unit,
              new Summary(table.required(row, mean), table.required(row, sd), (int) count)));
    }
    return all;
  }

  /** A column of recoveries or of replicate values, as results with their day and analyst. */
  static Findings results(PlainTable table) {
    int value = table.column(VALUES);
    if (value < 0) {
      throw new InputException(
          table.source
              + " has the columns "
              + Names.list(table.headers)
              + ". Validate Method reads results (sample,component,known,found), a calibration"
              + " (x,y), or a column recovery or value with any of day and analyst.");
    }
    int component = table.column("component", "analyte");
    table.requireFilled(component, table.column("method"));
    boolean recovery = PlainTable.name(table.headers.get(value)).equals("recovery");
    Map<String, Component> components = new HashMap<>();
    List<Result> results = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String name = table.text(row, component);
      Component own =
          components.computeIfAbsent(
              Names.key(name), key -> new Component(name, recovery ? "%" : table.unit(value)));
      Sample sample =
          new Sample(
              table.has("sample") ? table.text(row, table.column("sample")) : "value " + (row + 1),
              recovery ? Role.VALIDATION : Role.UNKNOWN,
              recovery ? Collections.singletonMap(own, 100.0) : Collections.emptyMap(),
              replicate(table, row));
      results.add(
          new Result(
              sample,
              own,
              table.text(row, table.column("method")),
              OptionalDouble.of(table.required(row, value)),
              OptionalDouble.empty(),
              table.flags(row)));
    }
    return Findings.of(results, Collections.emptyList());
  }

  /** Samples that are only numbered are replicates of one another. */
  private static Map<String, String> replicate(PlainTable table, int row) {
    Map<String, String> details = ResultRows.details(table, row);
    if (TypedNumbers.isNumber(table.text(row, table.column("sample")))) {
      details.putIfAbsent("batch", "the samples");
    }
    return details;
  }

  /** The standards of each component, from the columns x and y or their like. */
  static List<Responses> calibrations(PlainTable table, CurveModel model, Weighting weighting) {
    int x = table.column(AMOUNTS);
    int y = table.column(SIGNALS);
    int component = table.column("component", "analyte");
    table.requireFilled(component);
    List<Responses> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(component)) {
      for (int row : rows) {
        if (table.required(row, x) < 0) {
          throw table.error(row, x, "is negative. A concentration must be zero or more.");
        }
        if (!table.flags(row).isEmpty()) {
          throw table.error(
              row,
              table.column("flags", "flag"),
              "marks this standard as doubtful. Clear the flag, or delete the row.");
        }
      }
      all.add(
          new Responses(
              new Component(table.text(rows.get(0), component), table.unit(x)),
              table.headers.get(y),
              rows.stream().mapToDouble(row -> table.required(row, x)).toArray(),
              rows.stream().mapToDouble(row -> table.required(row, y)).toArray(),
              model,
              weighting));
    }
    return all;
  }
}
