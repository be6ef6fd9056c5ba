package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.stats.Summary;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Specification;

/** Joins the amounts of a run into batches, and holds each batch against its specification. */
@Internal
public final class Batches {
  private final Criteria given;
  private final Criteria saved;
  private final List<Reservation> reservations;
  private final Warnings warnings;

  /**
   * The limits that are given for the run come first, then those of the sheet, then a saved
   * method's.
   */
  public Batches(
      Criteria given, Criteria saved, List<Reservation> reservations, Warnings warnings) {
    this.given = given;
    this.saved = saved;
    this.reservations = reservations;
    this.warnings = warnings;
  }

  /** A verdict for each batch, component and label claim. The contents are those of the results. */
  public List<BatchVerdict> judge(List<Result> results, List<Content> contents) {
    Map<Result, Content> worked = new HashMap<>();
    contents.forEach(one -> worked.put(one.result, one));
    List<Result> products = Lists.filter(results, one -> isProduct(one.sample()));
    Map<List<String>, List<Result>> unbatched =
        products.stream()
            .filter(one -> !one.sample().cell(Heading.BATCH).isPresent())
            .collect(Collectors.groupingBy(one -> key(one, Samples.stem(one.sample()))));
    List<BatchVerdict> verdicts = new ArrayList<>();
    for (List<Result> rows : Lists.groups(products, one -> key(one, Samples.group(one.sample())))) {
      List<Content> own =
          rows.stream().map(worked::get).filter(Objects::nonNull).collect(Collectors.toList());
      List<Specification> limits = limits(rows);
      List<String> gaps = gaps(rows, worked.keySet(), unbatched);
      List<List<Content>> strengths =
          Lists.groups(own, one -> Arrays.asList(one.unit, Numbers.exact(one.claim)));
      if (strengths.size() > 1) {
        gaps.add("The batch's samples differ in their label claim, or some have none.");
      }
      // A batch that has limits must not vanish because none of its samples gave an amount.
      if (own.isEmpty() && !limits.isEmpty() && rows.stream().anyMatch(Batches::isToBeAssayed)) {
        strengths.add(own);
      }
      strengths.forEach(set -> verdicts.add(verdict(rows, set, limits, gaps, results)));
    }
    return verdicts;
  }

  private static boolean isProduct(Sample sample) {
    return (sample.role() == Role.UNKNOWN || sample.isExcluded()) && !Addition.isSpiked(sample);
  }

  private static boolean isToBeAssayed(Result row) {
    Sample sample = row.sample();
    return Content.isAskedOf(sample)
        || (!sample.isExcluded() && sample.cell(Heading.BATCH).isPresent());
  }

  private static List<String> key(Result row, String group) {
    return Arrays.asList(Names.key(group), row.component().name(), row.method());
  }

  /** The different limits that the rows of a sheet state for the components of their results. */
  public static List<Specification> stated(List<Result> rows) {
    Set<Specification> stated = new LinkedHashSet<>();
    for (Result row : rows) {
      row.sample()
          .cell(Heading.SPECIFICATION, row.component(), true)
          .flatMap(cell -> Specification.parse(cell.text, Specification.Single.REFUSED))
          .ifPresent(stated::add);
    }
    return new ArrayList<>(stated);
  }

  /** None, the batch's limits, or several that contradict each other. */
  private List<Specification> limits(List<Result> rows) {
    Component component = rows.get(0).component();
    List<Specification> chosen = stated(rows);
    List<Specification> kept = listed(saved.assay.of(component));
    if (given.assay.covers(component)) {
      List<Specification> typed = listed(given.assay.of(component));
      tellReplaced(component, chosen, "the sample sheet", typed);
      chosen = typed;
    } else if (chosen.isEmpty()) {
      chosen = kept;
    }
    tellReplaced(component, kept, "the saved method", chosen);
    return chosen;
  }

  private static List<Specification> listed(Optional<Specification> limits) {
    return limits.map(Collections::singletonList).orElse(Collections.emptyList());
  }

  private void tellReplaced(
      Component component, List<Specification> old, String source, List<Specification> used) {
    if (!old.isEmpty() && !old.equals(used)) {
      warnings.adjusted(
          "The limits of "
              + source
              + " for "
              + component
              + ", "
              + Names.list(old, Specification::toString)
              + ", were set aside"
              + (used.isEmpty() ? "." : " for " + Names.list(used, Specification::toString) + "."));
    }
  }

  /** What belongs to a batch, or may, and is not in its mean. */
  private static List<String> gaps(
      List<Result> rows, Set<Result> worked, Map<List<String>, List<Result>> unbatched) {
    List<String> gaps = new ArrayList<>();
    List<Result> excluded = Lists.filter(rows, one -> one.sample().isExcluded());
    List<Result> missing =
        Lists.filter(
            rows,
            one ->
                !one.sample().isExcluded() && !(worked.contains(one) && one.found().isPresent()));
    Set<Result> strays = new LinkedHashSet<>();
    Lists.distinct(rows, one -> key(one, Samples.stem(one.sample())))
        .forEach(stem -> strays.addAll(unbatched.getOrDefault(stem, Collections.emptyList())));
    rows.forEach(strays::remove);
    name(gaps, "Excluded from the mean: ", excluded);
    name(gaps, "Without an amount: ", missing);
    name(gaps, "Named like its samples, but without a batch: ", strays);
    return gaps;
  }

  private static void name(List<String> sentences, String lead, Collection<Result> rows) {
    if (!rows.isEmpty()) {
      sentences.add(lead + Samples.names(rows) + ".");
    }
  }

  private BatchVerdict verdict(
      List<Result> rows,
      List<Content> set,
      List<Specification> limits,
      List<String> gaps,
      List<Result> run) {
    List<Result> counted = Lists.map(set, one -> one.result);
    Result first = set.isEmpty() ? rows.get(0) : counted.get(0);
    BatchVerdict.Draft batch =
        new BatchVerdict.Draft(Samples.group(first.sample()), first.component(), first.method());
    batch.samples = Lists.distinct(set.isEmpty() ? rows : counted, one -> one.sample().name());
    batch.amounts =
        Summary.of(set.stream().mapToDouble(Content::amount).filter(Double::isFinite).toArray());
    batch.flags = Samples.flags(counted);
    if (!set.isEmpty()) {
      batch.unit = set.get(0).unit;
      batch.claim = set.get(0).claim;
    }
    batch.limits = limits.size() == 1 ? Optional.of(limits.get(0)) : Optional.empty();
    double percent = batch.done().percent();
    List<String> reasons = new ArrayList<>();
    if (limits.isEmpty()) {
      reasons.add("The assay was not judged: no specification was given.");
    } else if (limits.size() > 1) {
      reasons.add(
          "The assay was not judged: the batch's rows give different limits, "
              + Lists.join(limits, Specification::toString, " and ")
              + ".");
    } else if (!Double.isFinite(percent)) {
      reasons.add(
          "The assay was not judged: there is no "
              + (batch.amounts.n == 0 ? "amount." : "label claim."));
      reasons.addAll(gaps);
    } else {
      Specification within = limits.get(0);
      List<String> doubts = new ArrayList<>(gaps);
      name(
          doubts,
          "Flagged (" + Flag.join(batch.flags) + "): ",
          Lists.filter(counted, one -> !one.flags().isEmpty()));
      Lists.filter(reservations, one -> counted.stream().anyMatch(one::concerns))
          .forEach(one -> doubts.add(one.reason));
      doubts.addAll(Fitness.doubts(set, percent, within, run));
      if (within.admits(percent)) {
        // A mean must not hide a result that is out of specification.
        name(
            doubts,
            "The mean is within the limits, but not the single result of ",
            Lists.map(
                Lists.filter(
                    set, one -> Double.isFinite(one.percent()) && !within.admits(one.percent())),
                one -> one.result));
        batch.verdict = Verdict.PASS.doubted(!doubts.isEmpty());
      } else {
        batch.verdict = Verdict.FAIL;
        reasons.add("The mean is outside the limits.");
      }
      if (within.admitsByRounding(percent)) {
        reasons.add("Rounded to the digits of the limits, the mean is within them.");
      }
      reasons.addAll(new LinkedHashSet<>(doubts));
    }
    batch.reason = String.join(" ", reasons);
    return batch.done();
  }
}
