package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.assayj.Groups;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.plugin.Run;
import org.assayj.study.AmountUnit;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.validation.Content;
import org.assayj.validation.Samples;
import org.assayj.validation.Series;
import org.jspecify.annotations.Nullable;

/** The contents of single dosage units in percent of the label claim, whatever they come from. */
final class DosageUnits {
  private DosageUnits() {}

  /** The batch's assay result, shared out by the units' weights. */
  static Series ofWeights(Series weights, @Nullable Double assay, Run run) {
    if (assay == null || !(weights.summary.mean > 0)) {
      throw InputException.at(
          "assay",
          "weight variation needs the batch's assay result in percent of the label claim,"
              + " and a table of unit weights.");
    }
    return weights.times(Limits.number(run, "assay", assay, 100, 1000) / weights.summary.mean);
  }

  /** Without a claim, the values are percentages already. */
  static Series ofAmounts(Series amounts, @Nullable Double claim, Run run) {
    if (claim != null) {
      return amounts.times(100 / Limits.number(run, "claim", claim, 500, Double.POSITIVE_INFINITY));
    }
    if (new AmountUnit(amounts.unit).isOfMass()) {
      throw InputException.at(
          "claim",
          amounts.title() + " is in " + amounts.unit + ". Give the label claim in that unit.");
    }
    return amounts;
  }

  /** Each unknown that has a label claim is one unit; readings under one name are averaged. */
  static List<Series> ofResults(List<Result> results, Warnings warnings) {
    List<Content> contents =
        Content.of(results, warnings).stream().filter(one -> one.claim > 0).collect(toList());
    if (contents.stream().anyMatch(Content::isOfPortion)) {
      throw InputException.at(
          "data",
          "these results are corrected to the average weight, which would hide the"
              + " differences between units. For single units, remove the column average weight.");
    }
    return Groups.by(
            contents,
            one ->
                one.result.component().name()
                    + "\n"
                    + one.result.method()
                    + "\n"
                    + one.result.sample().key(Heading.BATCH))
        .stream()
        .map(DosageUnits::ofBatch)
        .collect(toList());
  }

  private static Series ofBatch(List<Content> batch) {
    Result first = batch.get(0).result;
    double[] units =
        Groups.by(batch, one -> Names.key(one.result.sample().name())).stream()
            .map(
                readings ->
                    readings.stream()
                        .mapToDouble(Content::percent)
                        .filter(Double::isFinite)
                        .average())
            .filter(OptionalDouble::isPresent)
            .mapToDouble(OptionalDouble::getAsDouble)
            .toArray();
    return new Series(
        first.component().name(),
        first.sample().cell(Heading.BATCH).map(cell -> cell.text).orElse(first.method()),
        Series.CLAIM,
        "%",
        units,
        Collections.emptyList(),
        Samples.flags(batch.stream().map(one -> one.result).collect(toList())));
  }
}
