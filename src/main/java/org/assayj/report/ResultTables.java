package org.assayj.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.stats.Recovery;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** The tables that spectral and plate results share. */
public final class ResultTables {
  private ResultTables() {}

  /** A row per sample and component, with a column Reason if any sample is excluded. */
  public static Table results(List<Result> results) {
    Table.Builder table =
        Table.builder(
                "Results",
                Column.SAMPLE,
                Column.ROLE,
                Column.COMPONENT,
                Column.METHOD,
                Column.FOUND,
                Column.UNCERTAINTY,
                Column.KNOWN)
            .numbers(Column.Unit.PERCENT, "Recovery %")
            .with(Column.FLAGS, Column.UNIT);
    boolean anyExcluded = results.stream().anyMatch(result -> result.sample().isExcluded());
    if (anyExcluded) {
      table.with(Column.REASON);
    }
    for (Result result : results) {
      table
          .add(result.sample().name())
          .add(result.sample().role())
          .add(result.component().name())
          .add(result.method());
      table
          .add(result.found())
          .add(result.uncertainty())
          .add(result.known())
          .add(result.recovery());
      table.add(result.flags()).add(result.component().unit());
      if (anyExcluded) {
        table.add(result.sample().reason());
      }
    }
    return table.build();
  }

  /** Mean recovery, RSD, RSE% and SEP over the validation samples, and SEC over the standards. */
  public static Table recovery(List<Result> results) {
    Table.Builder table =
        Table.builder("Recovery", Column.COMPONENT, Column.N)
            .numbers(Column.Unit.PERCENT, "Mean recovery %", "RSD %", "RSE %")
            .numbers(Column.Unit.AMOUNT, "SEP", "SEC");
    Map<Component, List<Result>> byComponent =
        results.stream()
            .collect(
                Collectors.groupingBy(Result::component, LinkedHashMap::new, Collectors.toList()));
    byComponent.forEach(
        (component, own) ->
            addRecovery(table, component.name(), own)
                .add(recoveryOf(Role.STANDARD, own).sec(byComponent.size())));
    if (byComponent.size() > 1
        && byComponent.keySet().stream().map(Component::unit).distinct().count() == 1) {
      addRecovery(table, "All components", results).add(Cell.EMPTY);
    }
    return table.build();
  }

  private static Table.Builder addRecovery(Table.Builder table, String name, List<Result> results) {
    Recovery recovery = recoveryOf(Role.VALIDATION, results);
    return table
        .add(name)
        .add(recovery.count())
        .add(recovery.mean())
        .add(recovery.rsd())
        .add(recovery.rse())
        .add(recovery.sep());
  }

  private static Recovery recoveryOf(Role role, List<Result> results) {
    return Result.recoveryOf(Lists.filter(results, r -> r.sample().role() == role));
  }

  /** The files that results rest on, with the checksums that they had when they were read. */
  @Internal
  public static Table inputs(List<InputFile> files) {
    Table.Builder table = Table.builder("Inputs").texts("File").with(Column.CHECKSUM);
    files.forEach(file -> table.add(file.path.toString()).add(file.checksum));
    return table.build();
  }
}
