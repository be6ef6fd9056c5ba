package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plugin.Findings;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** Turns a table with a column "found" back into results, and joins results with a sheet. */
final class ResultRows {
  private static final List<String> DETAILS =
      Arrays.asList("day", "date", "analyst", "instrument", "batch", "lane", "group");

  private ResultRows() {}

  /** The results of each plate or run that the table holds. */
  static List<Findings> read(PlainTable table) {
    int component = table.column("component", "analyte");
    table.requireFilled(component, table.column("method"), table.column("role"));
    List<Findings> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(table.column("image"))) {
      Map<String, Component> components = new LinkedHashMap<>();
      Map<String, Map<Component, Double>> known = new HashMap<>();
      for (int row : rows) {
        Component own = component(table, row, components);
        table
            .number(row, table.column("known", "taken"))
            .ifPresent(
                value ->
                    known
                        .computeIfAbsent(key(table, row), name -> new HashMap<>())
                        .put(own, value));
      }
      List<Result> results = new ArrayList<>();
      for (int row : rows) {
        Component own = component(table, row, components);
        Map<Component, Double> holds =
            new HashMap<>(known.getOrDefault(key(table, row), Collections.emptyMap()));
        holds.remove(own);
        table.number(row, table.column("known", "taken")).ifPresent(value -> holds.put(own, value));
        Sample sample =
            new Sample(
                name(table, row),
                role(table, row, holds.containsKey(own)),
                holds,
                details(table, row));
        results.add(
            new Result(
                sample,
                own,
                table.text(row, table.column("method")),
                table.number(row, table.column("found")),
                table.number(row, table.column("uncertainty")),
                table.flags(row)));
      }
      all.add(Findings.of(results, Collections.emptyList()));
    }
    return all;
  }

  private static String name(PlainTable table, int row) {
    return table.text(row, table.column("sample", "name"));
  }

  private static String key(PlainTable table, int row) {
    return Names.key(name(table, row)) + "\n" + table.text(row, table.column("lane"));
  }

  private static Component component(PlainTable table, int row, Map<String, Component> seen) {
    String name = table.text(row, table.column("component", "analyte"));
    // In a table of dosage units, the column "unit" counts them.
    int column = table.column("unit");
    String stated = table.text(row, column);
    String unit =
        stated.isEmpty() || TypedNumbers.isNumber(stated)
            ? table.unit(table.column("found"))
            : stated;
    Component component =
        seen.computeIfAbsent(
            Names.key(name) + "\n" + Names.key(table.text(row, table.column("method"))),
            key -> new Component(name, unit));
    if (!Names.same(component.unit(), unit)) {
      throw table.error(
          row,
          column,
          "is not the unit of the earlier rows, \""
              + component.unit()
              + "\". Convert all to one unit.");
    }
    return seen.values().stream()
        .filter(other -> Names.same(other.name(), name) && Names.same(other.unit(), unit))
        .findFirst()
        .orElse(component);
  }

  private static Role role(PlainTable table, int row, boolean known) {
    int column = table.column("role");
    if (table.text(row, column).isEmpty()) {
      return known ? Role.VALIDATION : Role.UNKNOWN;
    }
    return Arrays.stream(Role.values())
        .filter(role -> Names.same(role.toString(), table.text(row, column)))
        .findFirst()
        .orElseThrow(
            () ->
                table.error(
                    row, column, "is not a role. Use standard, validation, unknown or blank."));
  }

  static Map<String, String> details(PlainTable table, int row) {
    Map<String, String> details = new LinkedHashMap<>();
    for (int column = 0; column < table.headers.size(); column++) {
      String header = Names.key(table.headers.get(column).replace('_', ' '));
      String name = PlainTable.name(header).replace("dilution factor", "dilution");
      boolean measure = name.matches("dilution|(average )?weight");
      if (measure || header.startsWith("added") || header.startsWith("label claim")) {
        table
            .number(row, column)
            .ifPresent(value -> details.put(measure ? name : header, Numbers.exact(value)));
      } else if (DETAILS.contains(name) && !table.text(row, column).isEmpty()) {
        details.put(name, table.text(row, column));
      }
    }
    return details;
  }

  /** Adds what a sheet says of each sample: its day or dilution, and its other components. */
  static Findings join(Findings findings, SampleSheet sheet, Warnings warnings) {
    List<Component> components = new ArrayList<>(findings.components());
    List<Component> further =
        sheet.components().stream()
            .filter(
                one ->
                    findings.components().stream()
                        .noneMatch(own -> Names.same(own.name(), one.name())))
            .collect(toList());
    components.addAll(further);
    Map<String, List<Sample>> byName =
        sheet.samples().stream().collect(Collectors.groupingBy(row -> Names.key(row.name())));
    Set<String> unmatched = new LinkedHashSet<>();
    List<Result> joined = new ArrayList<>();
    for (Result result : findings.results()) {
      Sample old = result.sample();
      List<Sample> rows = byName.getOrDefault(Names.key(old.name()), Collections.emptyList());
      Optional<Sample> row =
          rows.stream()
              .filter(
                  one ->
                      rows.size() == 1
                          || Objects.equals(one.details().get("lane"), old.details().get("lane")))
              .findFirst();
      Map<Component, Double> known = known(old, findings.components());
      Map<String, String> details = new LinkedHashMap<>(old.details());
      if (row.isPresent()) {
        known.putAll(known(row.get(), further));
        details.putAll(row.get().details());
      } else {
        unmatched.add(old.name());
      }
      joined.add(
          changed(result, new Sample(old.name(), old.role(), known, details), result.flags()));
    }
    if (!unmatched.isEmpty()) {
      warnings.leftOut("The sample sheet has no single row for " + Names.list(unmatched) + ".");
    }
    return findings.with(joined, components);
  }

  static Map<Component, Double> known(Sample sample, List<Component> components) {
    Map<Component, Double> known = new HashMap<>();
    components.forEach(one -> sample.known(one).ifPresent(value -> known.put(one, value)));
    return known;
  }

  static Result changed(Result result, Sample sample, Set<Flag> flags) {
    return new Result(
        sample, result.component(), result.method(), result.found(), result.uncertainty(), flags);
  }
}
