package org.assayj.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.stats.Recovery;
import org.assayj.study.Component;
import org.assayj.study.Correction;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** The tables that spectral and plate results share. */
public final class ResultTables {
  private ResultTables() {}

  /**
   * Makes the main table of every method. Found, Uncertainty and Known are in the component's unit,
   * before any dilution; Uncertainty is half the width of the 95 % interval. Further columns give
   * the reasons of excluded samples, and any purity or salt factor that the calibration has in it.
   *
   * @param results those of a method or of a plate
   * @return the table "Results", with a row for each result in the order given
   */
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
    List<Correction> applied =
        Lists.filter(
            Arrays.asList(Correction.values()),
            correction ->
                results.stream().anyMatch(result -> correction.appliedTo(result).isPresent()));
    applied.forEach(correction -> table.with(column(correction, correction.applied)));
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
      applied.forEach(
          correction ->
              table.add(correction.shown(correction.appliedTo(result).orElse(Double.NaN))));
    }
    return table.build();
  }

  /** Headed by the word under which it is read back. */
  static Column column(Correction correction, Heading heading) {
    String word = heading.toString();
    boolean percent = correction == Correction.PURITY;
    return new Column(
        Character.toUpperCase(word.charAt(0)) + word.substring(1) + (percent ? " %" : ""),
        Column.Meaning.NUMBER,
        percent ? Column.Unit.PERCENT : Column.Unit.NONE);
  }

  /**
   * Sums up how well known contents were found. The mean recovery, its RSD and the RSE are in
   * percent and, like the SEP, are over the validation samples. The SEC is over the standards. SEP
   * and SEC are in the component's unit. Flagged results count like any other.
   *
   * @param results those of a method or of a plate
   * @return the table "Recovery", with a row for each component, and one for all of them if there
   *     are several in one unit
   */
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

  /**
   * The files that results rest on, with the checksums that they had when they were read.
   *
   * @hidden
   */
  @Internal
  public static Table inputs(List<InputFile> files) {
    Table.Builder table = Table.builder("Inputs").texts("File").with(Column.CHECKSUM);
    files.forEach(file -> table.add(file.path.toString()).add(file.checksum));
    return table.build();
  }
}
