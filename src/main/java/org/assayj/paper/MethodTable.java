package org.assayj.paper;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.assayj.stats.Summary;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.validation.Samples;

/**
 * A table that is filled column by column. Its rows stand in the order in which they first come.
 */
final class MethodTable {
  private final String title;
  private final List<String> leading;
  private final List<List<String>> rows = new ArrayList<>();
  private final Map<String, Column> headers = new HashMap<>();
  private final Map<String, Map<List<String>, Cell>> columns = new LinkedHashMap<>();
  private final Map<String, Set<Flag>> flags = new HashMap<>();

  /** The leading columns say what a row is. */
  MethodTable(String title, String... leading) {
    this.title = title;
    this.leading = Arrays.asList(leading);
  }

  static Cell meanAndSd(Summary values, Digits digits) {
    if (values.n == 0) {
      return Cell.EMPTY;
    }
    // The SD ends where the mean does.
    String mean = digits.show(values.mean);
    return values.n == 1
        ? Cell.of(values.mean, digits)
        : Cell.of(
            mean + " ± " + Numbers.fixed(values.sd, Math.max(0, new BigDecimal(mean).scale())));
  }

  /** The cells of one drug by one method. */
  final class Filler {
    private final String header;

    /** The place after its last row, where a row goes that no column had before. */
    private int next;

    private Filler(String header) {
      this.header = header;
    }

    /** Its new rows go under all others, unless some start with this text already. */
    Filler after(String group) {
      return rows.stream().anyMatch(row -> row.get(0).equals(group)) ? this : atEnd();
    }

    /** Its new rows go under all others. */
    Filler atEnd() {
      next = rows.size();
      return this;
    }

    void put(String row, Cell cell) {
      put(Collections.singletonList(row), cell);
    }

    void put(String row, double number, Digits digits) {
      put(row, Cell.of(number, digits));
    }

    /** An empty cell makes no row. */
    void put(List<String> row, Cell cell) {
      if (cell.isEmpty()) {
        return;
      }
      if (!rows.contains(row)) {
        rows.add(next, row);
      }
      next = Math.max(next, rows.indexOf(row) + 1);
      columns.computeIfAbsent(header, any -> new HashMap<>()).put(row, cell);
    }

    /** Notes the flags of the results behind its cells. */
    void restsOn(Collection<Result> results) {
      flags
          .computeIfAbsent(header, any -> EnumSet.noneOf(Flag.class))
          .addAll(Samples.flags(results));
    }
  }

  Filler column(String component, String method) {
    Column column = Column.under(component, method);
    headers.put(column.name, column);
    return new Filler(column.name);
  }

  /** Empty if nothing was put in. A last row names the flags, if there are any. */
  Optional<Table> build(Warnings warnings) {
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Table.Builder table = Table.builder(title).texts(leading.toArray(new String[0]));
    columns.keySet().forEach(name -> table.with(requireNonNull(headers.get(name))));
    for (List<String> row : rows) {
      row.forEach(table::add);
      table.skip(leading.size() - row.size());
      columns.values().forEach(cells -> table.add(cells.getOrDefault(row, Cell.EMPTY)));
    }
    List<Set<Flag>> own =
        Lists.map(columns.keySet(), header -> flags.getOrDefault(header, Collections.emptySet()));
    if (own.stream().anyMatch(some -> !some.isEmpty())) {
      table.add("Flags").skip(leading.size() - 1);
      own.forEach(table::add);
      warnings
          .under("flagged")
          .doubt(
              "The table "
                  + title
                  + " rests in part on flagged results: see its last row. Find the cause; then,"
                  + " under More options, exclude or accept them.");
    }
    return Optional.of(table.build());
  }
}
