package org.assayj.report.page;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.report.Column;
import org.assayj.report.Column.Meaning;
import org.assayj.report.DosageTables;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.assayj.runs.Findings;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Samples;
import org.assayj.validation.Verdict;

/** What a report comes to: one verdict on its batches, and one on its tests. */
final class Judgement {
  private static final String STALE = " A file or a sheet has changed since: see the warning.";

  private final Report report;
  private final List<Report.Section> sections;

  Judgement(Report report) {
    this.report = report;
    sections = report.shown();
  }

  /** A row for the assay and one for the tests. Nothing passes on results that are out of date. */
  Table conclusion() {
    Table.Builder table =
        Table.builder("Conclusion").texts("Subject").with(Column.VERDICT, Column.NOTE);
    addAssay(table);
    Table tests = tests();
    List<Verdict> verdicts = verdicts(tests);
    if (!verdicts.isEmpty()) {
      add(table, "Tests", verdicts, Verdicts.counted(verdicts) + ".");
    }
    return table.build();
  }

  private static List<Verdict> verdicts(Table table) {
    return Lists.of(table.rows().size(), row -> Verdicts.of(table, row));
  }

  private void add(Table.Builder table, String subject, List<Verdict> verdicts, String note) {
    Verdict gravest = Verdict.gravest(verdicts);
    boolean stale = gravest == Verdict.PASS && report.isOutdated();
    table
        .add(subject)
        .add(stale ? Verdict.CAUTION : gravest)
        .add((note + (stale ? STALE : "")).trim());
  }

  private void addAssay(Table.Builder table) {
    List<BatchVerdict> batches =
        sections.stream().flatMap(section -> section.run.batches.stream()).collect(toList());
    List<Verdict> verdicts = new ArrayList<>(Lists.map(batches, one -> one.verdict));
    List<String> gaps = gaps();
    if (batches.stream().noneMatch(one -> one.limits.isPresent())) {
      verdicts.add(Verdict.NOT_ASSESSED);
      add(
          table,
          "Assay",
          verdicts,
          batches.isEmpty()
              ? "The assay was not judged: no sample has a dilution and a label claim."
              : String.join(" ", Lists.distinct(batches, one -> one.reason)));
      return;
    }
    long passed = Collections.frequency(verdicts, Verdict.PASS);
    String note =
        passed == batches.size()
            ? (passed == 1 ? "The result meets its" : "All " + passed + " results meet their")
                + " specification."
            : "Against the specification: " + Verdicts.counted(verdicts) + ".";
    if (!gaps.isEmpty()) {
      verdicts.add(Verdict.NOT_ASSESSED);
      note += " Not judged: " + Names.list(gaps) + ".";
    }
    add(table, "Assay", verdicts, note);
  }

  /** The drugs with a claim and the unknowns that no batch of the report covers. */
  private List<String> gaps() {
    List<Findings> findings =
        sections.stream().flatMap(section -> section.run.findings.stream()).collect(toList());
    Set<String> gaps = new LinkedHashSet<>(Findings.claimedButNotAssayed(findings));
    for (Report.Section section : sections) {
      Set<String> covered = new HashSet<>();
      section.run.batches.forEach(batch -> covered.addAll(batch.samples));
      Findings.resultsOf(section.run.findings).stream()
          .filter(Samples::isOfProduct)
          .map(result -> result.sample().name())
          .filter(name -> !covered.contains(name))
          .forEach(gaps::add);
    }
    return new ArrayList<>(gaps);
  }

  /** Every batch of every run against its specification. */
  Table assay() {
    Table summary =
        DosageTables.summary(
            sections.stream().flatMap(section -> section.run.batches.stream()).collect(toList()));
    List<Column> columns =
        Lists.filter(
            summary.declared(),
            column -> !Arrays.asList("Method", "SD", "Samples").contains(column.name));
    Table.Builder table =
        Table.builder("Assay")
            .texts("Run")
            .with(columns.toArray(new Column[0]))
            .kind(summary.kind());
    int row = 0;
    for (Report.Section section : sections) {
      for (int n = 0; n < section.run.batches.size(); n++, row++) {
        boolean methods =
            Lists.groups(section.run.batches, one -> one.component).stream()
                .anyMatch(same -> Lists.distinct(same, one -> one.method).size() > 1);
        table.add(report.name(section) + (methods ? ", " + section.run.batches.get(n).method : ""));
        for (Column column : columns) {
          table.add(summary.cell(row, column.name));
        }
      }
    }
    return table.build();
  }

  /** The overall verdict of each validation, comparison and other test. */
  Table tests() {
    Table.Builder table =
        Table.builder("Tests").texts("Run", "Concerns").with(Column.VERDICT, Column.NOTE);
    for (Report.Section section : sections) {
      for (Table own : section.judging()) {
        if (own.kind() == Table.Kind.CONCLUSION) {
          boolean methods =
              Lists.distinct(own.rows(), row -> row.get(own.place(Meaning.METHOD))).size() > 1;
          for (int row = 0; row < own.rows().size(); row++) {
            table.add(report.name(section));
            table.add(
                own.cell(row, Meaning.COMPONENT)
                    + (methods ? " by " + own.cell(row, Meaning.METHOD) : ""));
            table.add(own.cell(row, Meaning.VERDICT)).add(own.cell(row, Meaning.NOTE));
          }
        } else {
          table.add(report.name(section)).add(subject(own));
          table
              .add(Verdicts.overall(Collections.singletonList(own)))
              .add(Verdicts.counted(verdicts(own)) + ".");
        }
      }
    }
    return table.build();
  }

  /** A comparison goes by the name of its deciding test. */
  private static String subject(Table table) {
    Table deciding = table.only(row -> !Verdicts.isInformation(table, row));
    return table.has(Meaning.USE)
        ? Names.list(
            Lists.distinct(
                Lists.places(deciding.rows().size()),
                row ->
                    (deciding.cell(row, Meaning.FIGURE) + " " + deciding.cell(row, Meaning.LIMIT))
                        .trim()))
        : table.title();
  }
}
