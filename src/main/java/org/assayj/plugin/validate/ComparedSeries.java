package org.assayj.plugin.validate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assayj.Groups;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.validation.Content;
import org.assayj.validation.Samples;
import org.assayj.validation.Series;

/** Turns results and tables into series, and finds those that measure the same thing. */
final class ComparedSeries {
  private static final String FOUND = "Found";

  private ComparedSeries() {}

  /** A source's name in the tables: an earlier run goes by its command, where that is enough. */
  static String name(Source source, List<Source> sources) {
    if (sources.stream().filter(other -> other.shortTitle().equals(source.shortTitle())).count()
        == 1) {
      return source.shortTitle();
    }
    boolean namesakes =
        sources.stream().filter(other -> other.title.equals(source.title)).count() > 1;
    return source.title + (namesakes ? " " + (sources.indexOf(source) + 1) : "");
  }

  /** Results give a series for each quantity that they can be compared by. */
  static List<Series> of(Source source, List<Source> sources, Warnings warnings) {
    if (source.table != null) {
      return PlainValues.series(source.table, warnings);
    }
    String title = name(source, sources);
    Map<Result, Double> percents = new HashMap<>();
    Content.of(source.results(), warnings).stream()
        .filter(one -> one.claim > 0)
        .forEach(one -> percents.put(one.result, one.percent()));
    List<Series> all = new ArrayList<>();
    for (List<Result> component :
        Groups.by(source.results(), one -> Names.key(one.component().name()))) {
      Collection<List<Result>> methods = Groups.by(component, one -> Names.key(one.method()));
      for (List<Result> results : methods) {
        String name =
            methods.size() == 1
                ? title
                : (sources.size() == 1 ? "" : title + ", ") + results.get(0).method();
        all.addAll(quantities(name, results, percents));
      }
    }
    return all;
  }

  private static List<Series> quantities(
      String name, List<Result> results, Map<Result, Double> percents) {
    List<Result> tested =
        results.stream()
            .filter(one -> one.sample().role() != Role.STANDARD && !Samples.lacks(one))
            .collect(toList());
    List<Result> known =
        tested.stream()
            .filter(one -> one.sample().role() == Role.VALIDATION && one.known().isPresent())
            .collect(toList());
    List<Result> claimed = tested.stream().filter(percents::containsKey).collect(toList());
    List<Series> all = new ArrayList<>();
    if (!known.isEmpty()) {
      all.add(
          Series.of(name, Series.RECOVERY, "%", known, one -> one.recovery().orElse(Double.NaN)));
    }
    if (!claimed.isEmpty()) {
      all.add(
          Series.of(name, Series.CLAIM, "%", claimed, one -> requireNonNull(percents.get(one))));
    }
    if (!tested.isEmpty()) {
      all.add(
          Series.of(
              name,
              FOUND,
              results.get(0).component().unit(),
              tested,
              one -> one.found().orElse(Double.NaN)));
    }
    return all;
  }

  /** A table that names no component goes with the only one that the others have. */
  static Collection<List<Series>> byComponent(List<Series> all, Selection selection) {
    List<Series> named = all.stream().filter(one -> !one.component.isEmpty()).collect(toList());
    List<Series> kept = selection.wanted(named.isEmpty() ? all : named, one -> one.component);
    boolean single = kept.stream().map(one -> Names.key(one.component)).distinct().count() == 1;
    return Groups.by(
        all.stream()
            .filter(one -> one.component.isEmpty() || selection.wants(one.component))
            .collect(toList()),
        one -> single ? "" : Names.key(one.component));
  }

  /** The sets of one component's series that measure the same thing. */
  static List<List<Series>> comparable(List<Series> component, String basis) {
    List<Series> plain =
        component.stream().filter(one -> one.quantity.equals(Series.VALUE)).collect(toList());
    List<String> quantities = Arrays.asList(Series.RECOVERY, Series.CLAIM, FOUND);
    int asked = Arrays.asList("recovery", "label claim", "found").indexOf(basis);
    if (plain.size() == component.size()) {
      return plain.size() > 1 ? Collections.singletonList(plain) : Collections.emptyList();
    }
    if (!plain.isEmpty()
        && asked < 0
        && component.stream().anyMatch(one -> one.quantity.equals(FOUND))) {
      throw InputException.at(
          "basis", "say what the table's values are: recovery, label claim or found.");
    }
    long groups = component.stream().map(one -> one.name).distinct().count();
    List<List<Series>> sets = new ArrayList<>();
    for (String quantity : asked < 0 ? quantities : quantities.subList(asked, asked + 1)) {
      List<Series> set =
          component.stream()
              .filter(one -> one.quantity.equals(quantity) || plain.contains(one))
              .collect(toList());
      if (set.size() > 1 && set.size() >= groups && (sets.isEmpty() || !quantity.equals(FOUND))) {
        sets.add(set);
      }
    }
    // One tablet beside nine mixtures is no reason to refuse the mixtures.
    List<List<Series>> replicated =
        sets.stream()
            .filter(set -> set.stream().allMatch(one -> one.summary.n > 1))
            .collect(toList());
    return replicated.isEmpty() ? sets : replicated;
  }
}
