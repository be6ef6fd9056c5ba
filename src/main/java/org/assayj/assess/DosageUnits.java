package org.assayj.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.results.SeriesLayouts;
import org.assayj.study.AmountUnit;
import org.assayj.study.Correction;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.validation.Content;
import org.assayj.validation.LateCorrections;
import org.assayj.validation.Series;
import org.assayj.validation.Uniformity;
import org.assayj.validation.UnusedColumns;
import org.jspecify.annotations.Nullable;

/** The contents of single dosage units in percent of the label claim, whatever they come from. */
public final class DosageUnits {
  private DosageUnits() {}

  /** From a table of unit weights: the batch's assay result, shared out by them. */
  public static List<Series> ofWeights(Source source, @Nullable Double assay, Warnings warnings) {
    List<Series> all = new ArrayList<>();
    for (Series weights :
        SeriesLayouts.ofUnits(source.plain.orElseThrow(() -> noUnits(source)), warnings)) {
      if (assay == null || !(weights.summary.mean > 0)) {
        throw InputException.at(
            "assay",
            "weight variation needs the batch's assay result in percent of the label claim, and a"
                + " table of unit weights.");
      }
      all.add(weights.times(assay / weights.summary.mean));
    }
    return all;
  }

  /**
   * From results, or from a table of amounts. Without a claim, a table's values are percentages.
   */
  public static List<Series> ofContents(Source source, @Nullable Double claim, Warnings warnings) {
    if (!source.plain.isPresent() && claim == null) {
      return ofResults(source, warnings);
    }
    List<Series> all = new ArrayList<>();
    for (Series amounts :
        SeriesLayouts.ofUnits(source.plain.orElseThrow(() -> noUnits(source)), warnings)) {
      if (claim == null && new AmountUnit(amounts.unit).isOfMass()) {
        throw InputException.at(
            "claim",
            amounts.title() + " is in " + amounts.unit + ". Give the label claim in that unit.");
      }
      double factor =
          LateCorrections.ofValues(amounts, warnings) * (claim == null ? 1 : 100 / claim);
      all.add(claim == null && factor == 1 ? amounts : amounts.times(factor));
    }
    return all;
  }

  /** Shows the check which columns go into the contents of a source's units. */
  public static void account(Source source, Series units, UnusedColumns columns) {
    columns.name(source.results());
    columns.pool(
        units.rows,
        cell ->
            source.plain.isPresent()
                ? Correction.of(cell.header.heading).isPresent()
                : cell.is(Heading.BATCH) || cell.isOfDosage(),
        Lists.of(units.rows.size(), place -> place < Uniformity.FIRST ? "1" : "2"));
  }

  private static InputException noUnits(Source source) {
    return InputException.at(
        "data",
        source.title
            + " holds results. To test them as units, give the sample sheet a dilution and a label"
            + " claim for each unknown, and give no claim here. Weights and plain amounts go in a"
            + " table with a column value.");
  }

  /** Each unknown that has a label claim is one unit; readings under one name are averaged. */
  private static List<Series> ofResults(Source source, Warnings warnings) {
    List<Content> contents =
        Lists.filter(Content.of(source.results(), warnings), one -> one.claim > 0);
    if (contents.isEmpty()) {
      throw noUnits(source);
    }
    if (contents.stream().anyMatch(Content::isOfPortion)) {
      throw InputException.at(
          "data",
          "these results are corrected to the average weight, which would hide the"
              + " differences between units. For single units, remove the column average weight.");
    }
    return Lists.map(
        Lists.groups(
            contents,
            one ->
                Arrays.asList(
                    one.result.component().name(),
                    one.result.method(),
                    one.result.sample().key(Heading.BATCH))),
        DosageUnits::ofBatch);
  }

  private static Series ofBatch(List<Content> batch) {
    Result first = batch.get(0).result;
    double[] units =
        Lists.groups(batch, one -> Names.key(one.result.sample().name())).stream()
            .mapToDouble(
                readings ->
                    readings.stream()
                        .mapToDouble(Content::percent)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    String name = first.sample().cell(Heading.BATCH).map(cell -> cell.text).orElse(first.method());
    return Series.of(
            first.component(),
            name,
            Series.Quantity.FOUND,
            Lists.map(batch, one -> one.result),
            one -> one.found().orElse(Double.NaN))
        .withUnits(units);
  }
}
