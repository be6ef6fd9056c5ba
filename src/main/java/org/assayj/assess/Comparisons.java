package org.assayj.assess;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.results.SeriesLayouts;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.validation.Comparison;
import org.assayj.validation.Content;
import org.assayj.validation.Samples;
import org.assayj.validation.Series;
import org.assayj.validation.UnusedColumns;
import org.jspecify.annotations.Nullable;

/** Turns results and tables into series, and compares those that measure the same thing. */
public final class Comparisons {
  private static final List<Series.Quantity> OF_RESULTS =
      Arrays.asList(Series.Quantity.RECOVERY, Series.Quantity.OF_CLAIM, Series.Quantity.FOUND);

  private final List<Source> sources = new ArrayList<>();
  private final List<Series> all = new ArrayList<>();
  private final Set<Series> theirs = new HashSet<>();
  private final Warnings warnings;

  /** The reference method's sources may be none, where one table holds all methods. */
  public Comparisons(List<Source> own, List<Source> reference, Warnings warnings) {
    this.warnings = warnings;
    sources.addAll(own);
    sources.addAll(reference);
    own.forEach(source -> all.addAll(series(source)));
    for (Source source : reference) {
      List<Series> series = series(source);
      all.addAll(series);
      theirs.addAll(series);
    }
  }

  /** A source's name in the tables: an earlier run goes by its command, where that is enough. */
  private String name(Source source) {
    if (sources.stream().filter(other -> other.shortTitle.equals(source.shortTitle)).count() == 1) {
      return source.shortTitle;
    }
    boolean namesakes =
        sources.stream().filter(other -> other.title.equals(source.title)).count() > 1;
    return source.title + (namesakes ? " " + (sources.indexOf(source) + 1) : "");
  }

  /** Results give a series for each quantity that they can be compared by. */
  private List<Series> series(Source source) {
    if (source.plain.isPresent()) {
      return SeriesLayouts.toCompare(source.plain.get(), warnings);
    }
    Map<Result, Double> percents = new HashMap<>();
    Content.of(source.results(), warnings).stream()
        .filter(one -> one.claim > 0)
        .forEach(one -> percents.put(one.result, one.percent()));
    List<Series> series = new ArrayList<>();
    for (List<Result> component :
        Lists.groups(source.results(), one -> Names.key(one.component().name()))) {
      List<List<Result>> methods = Lists.groups(component, one -> Names.key(one.method()));
      for (List<Result> results : methods) {
        String name =
            methods.size() == 1
                ? name(source)
                : (sources.size() == 1 ? "" : name(source) + ", ") + results.get(0).method();
        Component of = results.get(0).component();
        List<Result> tested =
            Lists.filter(
                results, one -> one.sample().role() != Role.STANDARD && !Samples.lacks(one));
        List<Result> known =
            Lists.filter(
                tested, one -> one.sample().role() == Role.VALIDATION && one.known().isPresent());
        List<Result> claimed = Lists.filter(tested, percents::containsKey);
        series.add(
            Series.of(
                of,
                name,
                Series.Quantity.RECOVERY,
                known,
                one -> one.recovery().orElse(Double.NaN)));
        series.add(
            Series.of(
                of,
                name,
                Series.Quantity.OF_CLAIM,
                claimed,
                one -> requireNonNull(percents.get(one))));
        series.add(
            Series.of(
                of, name, Series.Quantity.FOUND, tested, one -> one.found().orElse(Double.NaN)));
      }
    }
    series.removeIf(one -> one.rows.isEmpty());
    return series;
  }

  /**
   * Makes a comparison for each component and quantity.
   *
   * @param basis the one quantity to compare by; null for all that both sides have
   * @param reference the name of the series to test against; null for the usual one
   */
  public List<Comparison> compare(
      Selection selection,
      Series.@Nullable Quantity basis,
      @Nullable String reference,
      Comparison.Criteria criteria) {
    List<Comparison> comparisons = new ArrayList<>();
    List<Series> alone = new ArrayList<>();
    for (List<Series> component : byComponent(selection)) {
      List<List<Series>> sets = comparable(component, basis);
      if (basis == null && !sets.isEmpty()) {
        tellLeftOut(component, sets);
      }
      alone.addAll(sets.isEmpty() ? component : Collections.emptyList());
      sets.forEach(
          set ->
              comparisons.add(new Comparison(set, reference(set, reference), criteria, warnings)));
    }
    String names = Names.list(alone, one -> "\"" + one.title() + "\"");
    if (comparisons.isEmpty()) {
      throw InputException.at(
          "against",
          "there is nothing to compare"
              + (alone.isEmpty() ? "" : " with " + names)
              + ". Give a second run or file. Both need the same component names, and validation"
              + " samples or unknowns"
              + (basis == null ? "." : " that give \"" + basis + "\"."));
    }
    if (!alone.isEmpty()) {
      warnings.leftOut("Nothing was found to compare with " + names + ".");
    }
    return comparisons;
  }

  /** Names the samples that have no quantity in common with the other side, or are too few. */
  private void tellLeftOut(List<Series> component, List<List<Series>> sets) {
    Set<Result> left = new LinkedHashSet<>();
    component.forEach(one -> left.addAll(one.rows));
    sets.forEach(set -> set.forEach(one -> one.rows.forEach(left::remove)));
    if (!left.isEmpty()) {
      warnings.leftOut(
          "The comparison of "
              + (component.get(0).component.isEmpty() ? "the methods" : component.get(0).component)
              + " leaves out "
              + Names.list(left, one -> one.sample().name())
              + ". It needs 2 or more samples on each side with a known content, or with a label"
              + " claim; or else compare by what was found.");
    }
  }

  /** What a sheet says of a sample is the same on both sides of a pair, and so is allowed for. */
  public static void account(Comparison comparison, UnusedColumns columns) {
    account(
        comparison,
        columns,
        comparison.others().stream().allMatch(one -> comparison.pairs(one).suffice()));
  }

  /** The same, with all columns of the runs' sheets allowed for, or with none. */
  public static void account(Comparison comparison, UnusedColumns columns, boolean sheets) {
    for (Series one : comparison.all) {
      boolean plain = one.quantity == Series.Quantity.VALUE;
      columns.pool(
          one.rows, cell -> (sheets && cell.source.isEmpty()) || (!plain && cell.isOfDosage()));
    }
  }

  private Series reference(List<Series> set, @Nullable String typed) {
    if (typed == null) {
      List<Series> offered = Lists.filter(set, theirs::contains);
      List<Series> candidates = offered.isEmpty() ? set : offered;
      return new NameIndex<>(candidates, one -> one.name)
          .find("reference", "reference")
          .orElse(candidates.get(candidates.size() - 1));
    }
    // A run may be named by its whole title too.
    String name =
        sources.stream()
            .filter(source -> !source.plain.isPresent() && Names.same(source.title, typed))
            .map(this::name)
            .findFirst()
            .orElse(typed);
    return new NameIndex<>(set, one -> one.name).require("reference", name, "group");
  }

  /** A table that names no component goes with the only one that the others have. */
  private List<List<Series>> byComponent(Selection selection) {
    List<Series> named = Lists.filter(all, one -> !one.component.isEmpty());
    List<Series> kept = selection.wanted(named.isEmpty() ? all : named, one -> one.component);
    boolean single = Lists.groups(kept, one -> Names.key(one.component)).size() == 1;
    return Lists.groups(
        Lists.filter(all, one -> one.component.isEmpty() || selection.wants(one.component)),
        one -> single ? "" : Names.key(one.component));
  }

  /** The sets of one component's series that measure the same thing. */
  private static List<List<Series>> comparable(
      List<Series> component, Series.@Nullable Quantity basis) {
    List<Series> plain = Lists.filter(component, one -> one.quantity == Series.Quantity.VALUE);
    if (plain.size() == component.size()) {
      return plain.size() > 1 ? Collections.singletonList(plain) : Collections.emptyList();
    }
    if (!plain.isEmpty()
        && basis == null
        && component.stream().anyMatch(one -> one.quantity == Series.Quantity.FOUND)) {
      throw InputException.at(
          "basis", "say what the table's values are: recovery, label claim or found.");
    }
    int groups = Lists.groups(component, one -> one.name).size();
    List<List<Series>> sets = new ArrayList<>();
    for (Series.Quantity quantity : basis == null ? OF_RESULTS : Collections.singletonList(basis)) {
      List<Series> set =
          Lists.filter(component, one -> one.quantity == quantity || plain.contains(one));
      if (set.size() > 1
          && set.size() >= groups
          && (sets.isEmpty() || quantity != Series.Quantity.FOUND)) {
        sets.add(set);
      }
    }
    // One tablet beside nine mixtures is no reason to refuse the mixtures.
    List<List<Series>> replicated =
        Lists.filter(sets, set -> set.stream().allMatch(one -> one.summary.n > 1));
    return replicated.isEmpty() ? sets : replicated;
  }
}
