package org.assayj.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.report.Table;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.validation.Addition;
import org.assayj.validation.Content;
import org.assayj.validation.Protocol;
import org.assayj.validation.UnusedColumns;
import org.assayj.validation.Validation;

/** One drug by one method in one run: a column of a table that sets methods side by side. */
public final class MethodColumn {
  public final Component component;

  /** The title that the user gave the run, or else the method. No two of one drug share it. */
  public final String name;

  public final List<Result> results;

  /** All that its samples are known to hold, in the order of their sheet. */
  public final List<Component> components;

  /** The tables of its run, which may be of other drugs too. */
  public final List<Table> tables;

  private final Source source;
  private final Source whole;

  private MethodColumn(Source whole, List<Result> results, String name) {
    this.name = name;
    this.results = results;
    component = results.get(0).component();
    tables = whole.run.map(run -> run.tables).orElse(Collections.emptyList());
    this.whole = whole;
    Set<Result> own = new HashSet<>(results);
    source =
        Source.named(
            name,
            Lists.filter(
                Lists.map(
                    whole.findings,
                    some -> some.with(Lists.filter(some.results, own::contains), some.components)),
                some -> !some.results.isEmpty()));
    components = source.findings.get(0).components;
  }

  /** Drug by drug, and for each in the order of the sources. Plain tables of values give none. */
  public static List<MethodColumn> of(List<Source> sources, Selection selection) {
    Map<String, List<MethodColumn>> byDrug = new LinkedHashMap<>();
    for (Source source : sources) {
      List<Result> wanted =
          Lists.filter(source.results(), one -> selection.wants(one.component().name()));
      for (List<Result> drug : Lists.groups(wanted, one -> Names.key(one.component().name()))) {
        List<MethodColumn> beside =
            byDrug.computeIfAbsent(
                Names.key(drug.get(0).component().name()), any -> new ArrayList<>());
        List<List<Result>> methods = Lists.groups(drug, one -> Names.key(one.method()));
        for (List<Result> results : methods) {
          beside.add(
              new MethodColumn(
                  source, results, unused(name(source, results, methods.size()), beside)));
        }
      }
    }
    return byDrug.values().stream().flatMap(List::stream).collect(Collectors.toList());
  }

  private static String name(Source source, List<Result> results, int methods) {
    String method = results.get(0).method();
    boolean titled =
        source
            .run
            .filter(run -> source.title.startsWith(run.title) && !run.shortTitle.equals(run.label))
            .isPresent();
    if (method.isEmpty()) {
      return source.shortTitle;
    }
    return !titled ? method : source.run.get().shortTitle + (methods > 1 ? ", " + method : "");
  }

  private static String unused(String name, List<MethodColumn> beside) {
    NameIndex<MethodColumn> taken = new NameIndex<>(beside, one -> one.name);
    String free = name;
    for (int copy = 2; !taken.all(free).isEmpty(); copy++) {
      free = name + " (" + copy + ")";
    }
    return free;
  }

  /** What to compare: the columns under their names, and then the sources' plain tables. */
  public static List<Source> toCompare(List<MethodColumn> columns, List<Source> sources) {
    List<Source> all = new ArrayList<>();
    List<MethodColumn> ordered = new ArrayList<>(columns);
    ordered.sort(Comparator.comparingInt(one -> sources.indexOf(one.whole)));
    for (List<MethodColumn> same : Lists.groups(ordered, one -> one.name)) {
      all.add(
          Source.named(
              same.get(0).name,
              same.stream()
                  .flatMap(one -> one.source.findings.stream())
                  .collect(Collectors.toList())));
    }
    all.addAll(Lists.filter(sources, Source::isPlain));
    return all;
  }

  /** As Validate Method would give it, with each wavelength moved by so many nm for robustness. */
  public Validation validation(Selection selection, double shift, Warnings warnings) {
    Validations validations = new Validations(new Protocol(), selection, new UnusedColumns());
    List<Source> own = Collections.singletonList(source);
    validations.addResults(own, warnings);
    validations.addRobustness(own, () -> shift, Progress.NONE, warnings);
    return validations.all().get(0);
  }

  /** Its series of standard additions. */
  public List<Addition> additions(Warnings warnings) {
    // Whether a column "added" can only be for this drug is told by all results of its run.
    return Lists.filter(
        Addition.among(
            whole.results(),
            name -> Names.same(name, component.name()),
            Addition.Reading.TOTAL,
            new Protocol(),
            warnings),
        series -> results.contains(series.readings.get(0)));
  }

  /** The amounts per dosage unit in its unknowns. Its run has warned of those that have none. */
  public List<Content> contents() {
    return Lists.filter(
        Content.of(whole.results(), new Warnings()), one -> results.contains(one.result));
  }
}
