package org.assayj.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.study.Correction;
import org.assayj.study.Result;
import org.assayj.validation.Addition;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Content;
import org.assayj.validation.Series;
import org.assayj.validation.Uniformity;

/** The tables of dosage forms: amounts per unit, standard additions and uniformity. */
@Internal
public final class DosageTables {

  /** Up to so many batches get a sentence each; more are only counted. */
  private static final int MOST_TOLD = 4;

  private DosageTables() {}

  /** A row per sample and component. */
  public static Table assay(List<Content> contents) {
    Table.Builder table =
        Table.builder("Assay", Column.SAMPLE, Column.COMPONENT, Column.METHOD, Column.FOUND)
            .numbers(Column.Unit.NONE, "Dilution")
            .with(Column.AMOUNT, Column.UNCERTAINTY.in(Column.Unit.DOSE, Digits.TWO), Column.UNIT)
            .numbers(Column.Unit.DOSE, "Label claim")
            .numbers(Column.Unit.PERCENT, Series.CLAIM)
            .with(Column.FLAGS, Column.FOUND_UNIT)
            .numbers(Column.Unit.NONE, "Units weighed")
            .kind(Table.Kind.AMOUNTS);
    List<Correction> used =
        Lists.filter(
            Arrays.asList(Correction.values()),
            correction ->
                contents.stream().anyMatch(one -> one.corrections.containsKey(correction)));
    used.forEach(correction -> table.with(ResultTables.column(correction, correction.asked)));
    for (Content one : contents) {
      Result result = one.result;
      table.add(result.sample().name()).add(result.component().name()).add(result.method());
      table.add(result.found()).add(one.dilution).add(one.amount()).add(one.uncertainty());
      table.add(one.unit).add(one.claim).add(one.percent()).add(result.flags());
      table.add(result.component().unit()).add(one.isOfPortion() ? one.portion : Double.NaN);
      used.forEach(
          correction ->
              table.add(correction.shown(one.corrections.getOrDefault(correction, Double.NaN))));
    }
    return table.build();
  }

  /** A row per batch and component, with its verdict. */
  public static Table summary(List<BatchVerdict> batches) {
    Column percent = new Column(Series.CLAIM, Column.Meaning.NUMBER, Column.Unit.PERCENT);
    Table.Builder table =
        Table.builder(
                "Assay summary",
                Column.BATCH,
                Column.COMPONENT,
                Column.METHOD,
                Column.N,
                Column.AMOUNT)
            .numbers(Column.Unit.DOSE, "SD")
            .with(Column.UNIT, percent)
            .numbers(Column.Unit.PERCENT, "RSD %", "Lower %", "Upper %")
            .with(Column.FLAGS)
            .texts("Samples")
            .with(
                Judged.reportedColumn("Reported %", Column.Unit.PERCENT),
                Column.LIMIT,
                Column.VERDICT,
                Column.NOTE)
            .kind(Table.Kind.MEAN_AMOUNTS);
    for (BatchVerdict one : batches) {
      table.add(one.batch).add(one.component.name()).add(one.method);
      table.add(one.n()).add(one.amounts.mean).add(one.amounts.sd).add(one.unit);
      table
          .add(Judged.value(one.percent(), percent, one.limits))
          .add(one.rsd())
          .add(one.lower())
          .add(one.upper());
      table.add(one.flags).add(Names.list(one.samples));
      table.add(Judged.reported(one.percent(), one.limits)).add(Judged.limits(one.limits));
      table.add(one.verdict).add(one.reason);
    }
    return table.build();
  }

  /** The verdicts in words: a few one by one with their reasons, and many counted. */
  public static List<String> sentences(List<BatchVerdict> batches) {
    if (batches.stream().noneMatch(one -> one.limits.isPresent())
        && Lists.distinct(batches, one -> one.reason).size() == 1) {
      return Collections.singletonList(batches.get(0).reason);
    }
    if (batches.size() > MOST_TOLD) {
      return Collections.singletonList(
          "Assay summary. " + String.join(" ", Verdicts.sentences(summary(batches))));
    }
    return Lists.map(
        batches,
        one ->
            (one.component
                    + " in "
                    + one.batch
                    + one.reported()
                        .map(
                            mean ->
                                ", "
                                    + mean.toPlainString()
                                    + " % of the claim (limit "
                                    + Judged.limits(one.limits)
                                    + ")")
                        .orElse("")
                    + ": "
                    + one.verdict
                    + ". "
                    + one.reason)
                .trim());
  }

  /** The content and the mean recovery of each series. */
  public static Table addition(List<Addition> additions, Warnings warnings) {
    Table.Builder table = ValidationTables.findings("Standard addition", Column.BATCH);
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
        Table.builder("Additions", Column.COMPONENT, Column.BATCH, Column.SAMPLE)
            .numbers(Column.Unit.AMOUNT, "Added")
            .with(Column.FOUND)
            .numbers(Column.Unit.AMOUNT, "Recovered")
            .numbers(Column.Unit.PERCENT, "Recovery %")
            .with(Column.FLAGS);
    for (Addition one : additions) {
      for (int i = 0; i < one.readings.size(); i++) {
        Result reading = one.readings.get(i);
        table
            .add(one.component.name())
            .add(one.name)
            .add(reading.sample().name())
            .add(one.added(i));
        table.add(reading.found()).add(one.recovered(i)).add(one.recovery(i)).add(reading.flags());
      }
    }
    return table.build();
  }

  /** A row per series and stage, all of one test. */
  public static Table uniformity(List<Uniformity> stages) {
    Table.Builder table =
        Table.builder("Dose uniformity", Column.COMPONENT, Column.GROUP, Column.STAGE, Column.N)
            .numbers(Column.Unit.PERCENT, "Mean %", "SD", "RSD %", "Lowest %", "Highest %");
    Optional<Uniformity.Acceptance> limits = stages.get(0).acceptance();
    if (limits.isPresent()) {
      // The acceptance value is shown as it is compared.
      table.numbers(Column.Unit.PERCENT, "M").numbers(Column.Unit.NONE, "k");
      table.with(
          limits.get().rounded ? Column.AV : Column.AV.in(Column.Unit.PERCENT, Digits.AS_IT_IS),
          Column.L1);
      table.numbers(Column.Unit.PERCENT, "Lower limit", "Upper limit");
    } else {
      table
          .numbers(Column.Unit.PERCENT, "Reference")
          .numbers(Column.Unit.COUNT, "Outside inner band", "Outside outer band");
    }
    table.with(Column.VERDICT, Column.FLAGS, Column.NOTE);
    for (Uniformity one : stages) {
      table.add(one.series.component).add(one.series.name).add(one.stage).add(one.summary.n);
      if (limits.isPresent()) {
        addContent(table, one, limits.get());
      } else {
        addDoses(table, one);
      }
      table.add(one.verdict()).add(one.series.flags).add(one.note());
    }
    return table.build();
  }

  private static void addContent(
      Table.Builder table, Uniformity one, Uniformity.Acceptance limits) {
    double band = one.stage == 1 ? Double.NaN : limits.l2 / 100;
    double low = (1 - band) * one.reference;
    double high = (1 + band) * one.reference;
    // A unit on its limit is inside, and looks so with any digits.
    Digits atLow =
        Digits.TWO_DECIMALS.keeping(
            shown ->
                shown.applyAsDouble(one.lowest) < shown.applyAsDouble(low)
                    && !one.isWithin(one.lowest, limits.l2));
    Digits atHigh =
        Digits.TWO_DECIMALS.keeping(
            shown ->
                shown.applyAsDouble(one.highest) > shown.applyAsDouble(high)
                    && !one.isWithin(one.highest, limits.l2));
    table.add(one.summary.mean).add(one.summary.sd).add(one.summary.rsd());
    table.add(Cell.of(one.lowest, atLow)).add(Cell.of(one.highest, atHigh));
    table.add(one.reference).add(one.k()).add(one.acceptanceValue()).add(limits.l1);
    table.add(Cell.of(low, atLow)).add(Cell.of(high, atHigh));
  }

  private static void addDoses(Table.Builder table, Uniformity one) {
    table
        .add(Digits.TWO_DECIMALS.cell(one.summary.mean, one::allowsMean))
        .add(one.summary.sd)
        .add(one.summary.rsd());
    for (double dose : new double[] {one.lowest, one.highest}) {
      table.add(
          Digits.TWO_DECIMALS.cell(
              dose,
              shown ->
                  one.bands().values().stream()
                      .allMatch(band -> one.isWithin(shown, band) == one.isWithin(dose, band))));
    }
    table.add(one.reference);
    one.bands().values().forEach(band -> table.add((double) one.outside(band)));
  }
}
