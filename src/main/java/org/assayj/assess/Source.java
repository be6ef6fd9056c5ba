package org.assayj.assess;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.results.PlainLayouts;
import org.assayj.io.results.ResultRows;
import org.assayj.io.results.ValueTable;
import org.assayj.report.SuitabilityTable;
import org.assayj.resolve.zeroorder.HPointStandardAddition;
import org.assayj.runs.Findings;
import org.assayj.runs.RunRecord;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.SampleSheet;
import org.assayj.validation.Addition;
import org.assayj.validation.Protocol;
import org.assayj.validation.Reservation;
import org.assayj.validation.UnusedColumns;

/**
 * One thing that a test works on: the findings of a run or of a table, or a table of plain values.
 */
public final class Source {
  public final String title;

  /** For a run that was given no title of its own, the label of its command. */
  final String shortTitle;

  /** None for plain values. */
  final List<Findings> findings;

  final Optional<ValueTable> plain;

  /** The checksums of the scans or pictures behind it; none where they are not known. */
  final Set<String> scans;

  /** The run that it is; a table has none. */
  final Optional<RunRecord> run;

  private Source(
      String title,
      String shortTitle,
      List<Findings> findings,
      Optional<ValueTable> plain,
      Optional<RunRecord> run) {
    this.run = run;
    scans = run.map(Source::scans).orElse(Collections.emptySet());
    this.title = title;
    this.shortTitle = shortTitle;
    this.findings = findings;
    this.plain = plain;
  }

  /** The run that the option of this key names, under the title that it goes by. */
  public static Source of(RunRecord run, String key, String title) {
    if (run.findings.isEmpty()) {
      throw InputException.at(
          key,
          "\""
              + title
              + "\" gave no concentrations"
              + (run.label.isEmpty() ? "" : ": it is a run of " + run.label)
              + ". Give the run or output folder of a method or of Quantify Plate, or a table.");
    }
    return new Source(
        title,
        title.equals(run.title) ? run.shortTitle : title,
        run.findings,
        Optional.empty(),
        Optional.of(run));
  }

  /** All that a run has read, but for its sheet and its saved method. */
  private static Set<String> scans(RunRecord run) {
    List<String> others = new ArrayList<>();
    for (RunRecord one : RunRecord.withEarlier(Collections.singleton(run))) {
      Stream.of("samples", "method")
          .forEach(key -> others.add(Names.lastOfPath(one.settings.getOrDefault(key, ""))));
    }
    return run.inputs.stream()
        .filter(input -> !others.contains(Names.lastOfPath(input.path.toString())))
        .map(input -> input.checksum)
        .collect(Collectors.toSet());
  }

  public static Source of(String title, ValueTable table) {
    return table.holdsResults()
        ? new Source(title, title, ResultRows.read(table), Optional.empty(), Optional.empty())
        : new Source(title, title, Collections.emptyList(), Optional.of(table), Optional.empty());
  }

  /** Whether it is a table of values, and not the results of a method. */
  public boolean isPlain() {
    return plain.isPresent();
  }

  /** The names of the components, as far as it has any. */
  public List<String> components() {
    return plain
        .map(table -> table.components().stream())
        .orElseGet(() -> results().stream().map(one -> one.component().name()))
        .filter(name -> !name.isEmpty())
        .distinct()
        .collect(toList());
  }

  public Source joined(SampleSheet sheet, Warnings warnings) {
    if (plain.isPresent()) {
      throw InputException.at(
          "samples",
          plain.get().source()
              + " is a plain table, which takes no sample sheet. Leave the sheet out.");
    }
    return changed(some -> some.joined(sheet, warnings));
  }

  Source changed(UnaryOperator<Findings> change) {
    return new Source(title, shortTitle, Lists.map(findings, change), plain, run);
  }

  /** Some results under a name of their own. */
  static Source named(String name, List<Findings> findings) {
    return new Source(name, name, findings, Optional.empty(), Optional.empty());
  }

  List<Result> results() {
    return Findings.resultsOf(findings);
  }

  /** What is wrong with the calibration or the system behind its results. */
  List<Reservation> reservations() {
    List<Reservation> all = Reservation.ofStandards(results());
    run.ifPresent(one -> one.tables.forEach(table -> all.addAll(SuitabilityTable.failures(table))));
    return all;
  }

  /** The series of additions of the components that are wanted. */
  public List<Addition> additions(
      Selection selection,
      boolean net,
      Protocol protocol,
      UnusedColumns columns,
      Warnings warnings) {
    if (results().stream()
        .anyMatch(
            one ->
                one.method().equals(HPointStandardAddition.NAME)
                    && selection.wants(one.component().name()))) {
      throw InputException.at(
          "data",
          title
              + " is by "
              + HPointStandardAddition.NAME
              + ", which takes its slope from the additions, so their recoveries would test"
              + " nothing. Use results of another method.");
    }
    if (net && plain.isPresent()) {
      throw InputException.at(
          "net",
          "it is for concentrations in a column found, which "
              + title
              + " lacks. Leave it out for signals.");
    }
    List<Addition> all =
        plain.isPresent()
            ? new PlainLayouts(plain.get()).additions(selection::wants, protocol)
            : Addition.among(
                results(),
                selection::wants,
                net ? Addition.Reading.NET : Addition.Reading.TOTAL,
                protocol,
                warnings);
    columns.name(results());
    all.forEach(
        one -> columns.pool(one.readings, cell -> cell.is(Heading.BATCH) || cell.isOfDosage()));
    return all;
  }
}
