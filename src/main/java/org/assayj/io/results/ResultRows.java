package org.assayj.io.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.io.cells.NamedTable;
import org.assayj.runs.Findings;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** Reads a table with a column "found", such as AssayJ itself prints. */
public final class ResultRows {
  private final ValueTable values;
  private final NamedTable table;
  private final int found;
  private final int known;
  private final int uncertainty;
  private final int image;
  private final List<Integer> others;
  private final Map<Integer, Component> components = new HashMap<>();

  private ResultRows(ValueTable values) {
    this.values = values;
    table = values.table;
    found = table.column(Heading.FOUND);
    known = table.column(Heading.KNOWN);
    uncertainty = table.column(Heading.UNCERTAINTY);
    image = table.column(Heading.IMAGE);
    int role = table.column(Heading.ROLE);
    // A column that only marks the excluded rows leaves the others their usual roles.
    if (table.rowNumbers().stream()
        .anyMatch(row -> !table.text(row, role).isEmpty() && !values.isExcluded(row, role))) {
      table.requireFilled(role);
    }
    // The recovery follows from found and known, and is worked out anew.
    int recovery = known < 0 ? -1 : table.column(Heading.RECOVERY);
    others =
        values.others(
            values.sample,
            values.method,
            found,
            known,
            uncertainty,
            role,
            image,
            values.unitColumn(),
            recovery);
    Map<List<String>, Component> spellings = new HashMap<>();
    for (List<Integer> rows : table.groups(values.component, values.method, image)) {
      Component own =
          new Component(table.text(rows.get(0), values.component), values.unit(rows, found));
      Component first =
          spellings.computeIfAbsent(
              Arrays.asList(Names.key(own.name()), Names.key(own.unit())), key -> own);
      rows.forEach(row -> components.put(row, first));
    }
  }

  /** The results of each plate or run that the table holds. */
  public static List<Findings> read(ValueTable values) {
    ResultRows reader = new ResultRows(values);
    return Lists.map(values.table.groups(reader.image), reader::findings);
  }

  private Findings findings(List<Integer> rows) {
    int lane = table.column(Heading.LANE);
    Map<Integer, Result> results = new TreeMap<>();
    for (List<Integer> sample :
        Lists.groups(
            rows,
            row -> Names.key(table.text(row, values.sample)) + "\n" + table.text(row, lane))) {
      Map<Component, Double> content = new HashMap<>();
      sample.forEach(row -> known(row).ifPresent(value -> content.put(component(row), value)));
      sample.forEach(row -> results.put(row, result(row, content)));
    }
    return Findings.of(new ArrayList<>(results.values()));
  }

  /** The other rows of a sample say what else it holds; its own component is as this row has it. */
  private Result result(int row, Map<Component, Double> content) {
    Map<Component, Double> holds = new HashMap<>(content);
    holds.remove(component(row));
    known(row).ifPresent(value -> holds.put(component(row), value));
    Role role = table.role(row).orElse(known(row).isPresent() ? Role.VALIDATION : Role.UNKNOWN);
    Sample sample =
        new Sample(table.text(row, values.sample), role, holds, values.details(row, others));
    return new Result(
        sample,
        component(row),
        table.text(row, values.method),
        table.number(row, found),
        table.number(row, uncertainty),
        values.flags(row));
  }

  private Component component(int row) {
    return requireNonNull(components.get(row));
  }

  /** The known content in the unit of what was found, where its header states another. */
  private OptionalDouble known(int row) {
    if (!table.number(row, known).isPresent()) {
      return OptionalDouble.empty();
    }
    String from = table.header(known).unit;
    String to = component(row).unit();
    double factor =
        from.isEmpty() || to.isEmpty()
            ? 1
            : new AmountUnit(from)
                .factorTo(new AmountUnit(to))
                .orElseThrow(
                    () ->
                        table.error(
                            row,
                            known,
                            "is in "
                                + from
                                + ", but what was found in "
                                + to
                                + ". Give both in one unit."));
    return OptionalDouble.of(Numbers.tidy(factor * table.amount(row, known)));
  }
}
