package org.assayj.report;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.Groups;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.stats.Summary;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.validation.Addition;
import org.assayj.validation.Content;
import org.assayj.validation.Samples;
import org.assayj.validation.Series;
import org.assayj.validation.Uniformity;

/** The tables of dosage forms: amounts per unit, standard additions and uniformity. */
@Internal
public final class DosageTables {
  private DosageTables() {}

  /** A row per sample and component. */
  public static Table assay(List<Content> contents) {
    Table.Builder table =
        Table.builder(
            "Assay",
            "Sample",
            "Component",
            "Method",
            "Found",
            "Dilution",
            "Amount",
            "Uncertainty",
            "Unit",
            "Label claim",
            Series.CLAIM,
            "Flags",
            "Found unit",
            "Units weighed");
    for (Content one : contents) {
      Result result = one.result;
      table.add(result.sample().name()).add(result.component().name()).add(result.method());
      table.add(result.found()).add(one.dilution).add(one.amount()).add(one.uncertainty());
      table.add(one.unit).add(one.claim).add(one.percent()).add(Flag.join(result.flags()));
      table.add(result.component().unit()).add(one.isOfPortion() ? one.portion : Double.NaN);
    }
    return table.build();
  }

  /** A row per component and set of replicates. */
  public static Table summary(List<Content> contents) {
    Table.Builder table =
        Table.builder(
            "Assay summary",
            "Batch",
            "Component",
            "Method",
            "N",
            "Amount",
            "SD",
            "Unit",
            Series.CLAIM,
            "RSD %",
            "Lower %",
            "Upper %",
            "Flags",
            "Samples");
    for (List<Content> set :
        Groups.by(
            contents,
            one ->
                String.join(
                    "\n",
                    Names.key(Samples.group(one.result.sample())),
                    one.result.component().name(),
                    one.result.method(),
                    one.unit,
                    Numbers.exact(one.claim)))) {
      Content first = set.get(0);
      List<Result> results = set.stream().map(one -> one.result).collect(toList());
      Summary amounts =
          Summary.of(set.stream().mapToDouble(Content::amount).filter(Double::isFinite).toArray());
      double percent = 100 / first.claim;
      table
          .add(Samples.group(first.result.sample()))
          .add(first.result.component().name())
          .add(first.result.method());
      table
          .add(amounts.n)
          .add(amounts.mean)
          .add(amounts.sd)
          .add(first.unit)
          .add(percent * amounts.mean)
          .add(amounts.rsd());
      table
          .add(percent * (amounts.mean - amounts.halfWidth()))
          .add(percent * (amounts.mean + amounts.halfWidth()));
      table
          .add(Flag.join(Samples.flags(results)))
          .add(
              Names.list(
                  results.stream().map(one -> one.sample().name()).distinct().collect(toList())));
    }
    return table.build();
  }

  /** The content and the mean recovery of each series. */
  public static Table addition(List<Addition> additions, Warnings warnings) {
    Table.Builder table = ValidationTables.findings("Standard addition", "Batch");
    additions.forEach(
        one ->
            one.findings(warnings)
                .forEach(
                    finding ->
                        ValidationTables.add(table, one.component.name(), one.name, finding)));
    return table.build();
  }

  /** A row per reading. */
  public static Table additions(List<Addition> additions) {
    Table.Builder table =
        Table.builder(
            "Additions",
            "Component",
            "Batch",
            "Sample",
            "Added",
            "Found",
            "Recovered",
            "Recovery %",
            "Flags");
    for (Addition one : additions) {
      for (int i = 0; i < one.readings.size(); i++) {
        Result reading = one.readings.get(i);
        table
            .add(one.component.name())
            .add(one.name)
            .add(reading.sample().name())
            .add(one.added(i));
        table
            .add(reading.found())
            .add(one.recovered(i))
            .add(one.recovery(i))
            .add(Flag.join(reading.flags()));
      }
    }
    return table.build();
  }

  /** A row per series and stage, all of one test. */
  public static Table uniformity(List<Uniformity> stages) {
    List<String> columns =
        new ArrayList<>(
            Arrays.asList(
                "Component",
                "Group",
                "Stage",
                "N",
                "Mean %",
                "SD",
                "RSD %",
                "Lowest %",
                "Highest %"));
    columns.addAll(stages.get(0).figures().keySet());
    Collections.addAll(columns, "Verdict", "Flags", "Note");
    Table.Builder table = Table.builder("Dose uniformity", columns);
    for (Uniformity one : stages) {
      table.add(one.series.component).add(one.series.name).add(one.stage).add(one.summary.n);
      table
          .add(one.summary.mean)
          .add(one.summary.sd)
          .add(one.summary.rsd())
          .add(one.lowest)
          .add(one.highest);
      one.figures().values().forEach(value -> table.add(value));
      table.add(one.verdict().toString()).add(Flag.join(one.series.flags)).add(one.note());
    }
    return table.build();
  }
}
