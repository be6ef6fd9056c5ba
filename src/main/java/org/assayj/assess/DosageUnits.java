package org.assayj.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.results.SeriesLayouts;
import org.assayj.study.AmountUnit;
import org.assayj.study.Correction;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.validation.Content;
import org.assayj.validation.LateCorrections;
import org.assayj.validation.Reservation;
import org.assayj.validation.Samples;
import org.assayj.validation.Series;
import org.assayj.validation.Uniformity;
import org.assayj.validation.UnusedColumns;
import org.jspecify.annotations.Nullable;

/** The contents of single dosage units in percent of the label claim, whatever they come from. */
public final class DosageUnits {
  /**
   * Two readings of one unit that lie further apart, in percent of the claim, may be of two units.
   * At an RSD of 2 %, chance does that to fewer than one pair in 2000.
   */
  private static final double WIDEST_READINGS = 10;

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
   * An assay result is of one drug in one batch, so it gives no pass to several sets of weights.
   */
  public static void doubtSharedAssay(List<Series> all) {
    if (all.size() > 1) {
      all.forEach(
          one ->
              one.doubt(
                  "One assay result was taken for "
                      + all.size()
                      + " sets of weights. Test each batch with its own."));
    }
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
    Set<Result> left = new LinkedHashSet<>(Lists.filter(source.results(), Samples::isOfProduct));
    contents.forEach(one -> left.remove(one.result));
    if (!left.isEmpty()) {
      warnings.leftOut(
          "Not tested as units, for want of a label claim or an amount: "
              + Names.list(
                  left,
                  one ->
                      one.sample().name()
                          + (one.component().name().isEmpty()
                              ? ""
                              : " (" + one.component().name() + ")"))
              + ".");
    }
    List<Reservation> reservations = source.reservations();
    List<Series> all = new ArrayList<>();
    for (List<Content> batch :
        Lists.groups(contents, one -> key(one.result, one.result.sample().key(Heading.BATCH)))) {
      Series units = ofBatch(batch, warnings);
      Set<List<String>> groups = new HashSet<>(Lists.map(units.rows, DosageUnits::group));
      List<Result> strays = Lists.filter(left, one -> groups.contains(group(one)));
      if (!strays.isEmpty()) {
        units.doubt(
            "Of the same batch, but not among the units: "
                + Names.list(strays, one -> one.sample().name())
                + ".");
      }
      Lists.filter(reservations, one -> units.rows.stream().anyMatch(one::concerns))
          .forEach(one -> units.doubt(one.reason));
      all.add(units);
    }
    return all;
  }

  private static List<String> key(Result result, String batch) {
    return Arrays.asList(result.component().name(), result.method(), batch);
  }

  private static List<String> group(Result result) {
    return key(result, Names.key(Samples.group(result.sample())));
  }

  private static Series ofBatch(List<Content> batch, Warnings warnings) {
    Map<String, DoubleSummaryStatistics> readings = new LinkedHashMap<>();
    for (List<Content> unit : Lists.groups(batch, one -> Names.key(one.result.sample().name()))) {
      readings.put(
          unit.get(0).result.sample().name(),
          unit.stream().mapToDouble(Content::percent).filter(Double::isFinite).summaryStatistics());
    }
    readings.values().removeIf(unit -> unit.getCount() == 0);
    Result first = batch.get(0).result;
    String name = first.sample().cell(Heading.BATCH).map(cell -> cell.text).orElse(first.method());
    Series units =
        Series.of(
                first.component(),
                name,
                Series.Quantity.FOUND,
                Lists.map(batch, one -> one.result),
                one -> one.found().orElse(Double.NaN))
            .withUnits(
                readings.values().stream()
                    .mapToDouble(DoubleSummaryStatistics::getAverage)
                    .toArray());
    if (readings.values().stream().anyMatch(unit -> unit.getCount() > 1)) {
      warnings.assumed(
          "Readings under one name were averaged as one unit. Give different units different"
              + " names.");
    }
    readings.values().removeIf(unit -> unit.getMax() - unit.getMin() <= WIDEST_READINGS);
    if (!readings.isEmpty()) {
      units.doubt(
          "The readings of "
              + Names.list(readings.keySet())
              + " differ by more than "
              + Numbers.exact(WIDEST_READINGS)
              + " % of the claim, and may be of different units.");
    }
    return units;
  }
}
