package org.assayj.assess;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.io.results.PlainLayouts;
import org.assayj.io.results.ValueTable;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.Method;
import org.assayj.resolve.methods.Methods;
import org.assayj.runs.Findings;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.validation.Linearity;
import org.assayj.validation.Protocol;
import org.assayj.validation.Responses;
import org.assayj.validation.Samples;
import org.assayj.validation.UnusedColumns;
import org.assayj.validation.Validation;
import org.assayj.validation.Variation;

/** Sorts results and calibrations into one validation for each component and method. */
public final class Validations {
  /**
   * A second calculation that moves no result by this many percent has changed nothing of
   * consequence.
   */
  private static final double LEAST_CHANGE = 0.1;

  private final Protocol protocol;
  private final Selection selection;
  private final UnusedColumns columns;
  private final Map<String, Validation> all = new LinkedHashMap<>();

  public Validations(Protocol protocol, Selection selection, UnusedColumns columns) {
    this.protocol = protocol;
    this.selection = selection;
    this.columns = columns;
  }

  /** Those of the components that are wanted. */
  public List<Validation> all() {
    List<Validation> wanted =
        selection.wanted(new ArrayList<>(all.values()), one -> one.component.name());
    wanted.forEach(one -> one.account(columns));
    return wanted;
  }

  /**
   * Adds the plain tables of x and y, and reads an amount from any signals. False if there is no
   * such table.
   */
  public boolean addCalibrations(
      List<Source> sources, CurveModel model, Weighting weighting, double[] signals) {
    for (Source source : sources) {
      if (source.plain.filter(ValueTable::holdsCalibration).isPresent()) {
        List<Findings> tables =
            selection.wanted(
                new PlainLayouts(source.plain.get()).calibrations(model, weighting),
                one -> one.components.get(0).name());
        if (signals.length > 0 && tables.size() > 1) {
          throw InputException.at("signals", "name their component with analyte.");
        }
        for (Findings standards : tables) {
          Responses responses = standards.responses.get(0);
          Validation validation = of(responses.component, "");
          validation.add(
              Collections.emptyList(),
              Optional.of(responses),
              OptionalDouble.empty(),
              Collections.emptyList(),
              1);
          columns.pool(standards.results, cell -> false);
          if (signals.length > 0) {
            validation.add(Linearity.read(responses, signals, protocol));
          }
        }
      }
    }
    return !all.isEmpty();
  }

  /** Adds all other sources. Separate runs of one method count like days. */
  public void addResults(List<Source> sources, Warnings warnings) {
    Map<Findings, Source> runs = new LinkedHashMap<>();
    for (Source source : sources) {
      source.findings.forEach(some -> runs.put(some, source));
      source
          .plain
          .filter(table -> !table.holdsCalibration())
          .ifPresent(table -> runs.put(new PlainLayouts(table).replicates(), source));
    }
    Map<Validation, List<Measured>> earlier = new HashMap<>();
    int count = 0;
    for (Map.Entry<Findings, Source> run : runs.entrySet()) {
      count++;
      List<Detail> number =
          runs.size() == 1
              ? Collections.emptyList()
              : Collections.singletonList(
                  new Detail(Header.of(Heading.RUN).under(""), Integer.toString(count)));
      Findings some = run.getKey();
      List<List<Result>> parts =
          Lists.groups(
              some.results, one -> one.component().header() + "\n" + Names.key(one.method()));
      for (List<Result> part : parts) {
        Component component = part.get(0).component();
        Validation validation = of(component, part.get(0).method());
        Measured measured = new Measured(run.getValue(), some, part);
        List<Measured> before = earlier.computeIfAbsent(validation, key -> new ArrayList<>());
        List<Result> fresh = fresh(measured, before, validation, warnings);
        before.add(measured);
        Double lod = some.lods.get(component);
        if (!fresh.isEmpty()) {
          validation.add(
              Lists.map(fresh, one -> one.of(one.sample().with(number))),
              responses(some, part),
              lod == null ? OptionalDouble.empty() : OptionalDouble.of(lod),
              some.components,
              parts.size());
        }
      }
    }
  }

  /**
   * The results whose scans no earlier run has counted. A second calculation on the same scans is
   * judged as robustness.
   */
  private List<Result> fresh(
      Measured measured, List<Measured> earlier, Validation validation, Warnings warnings) {
    List<Result> fresh = new ArrayList<>(measured.results);
    for (Measured first : earlier) {
      Map<Result, Result> repeats = measured.repeating(first);
      repeats.keySet().retainAll(fresh);
      // Runs may well share the scans of their standards.
      if (repeats.keySet().stream().allMatch(one -> one.sample().role() == Role.STANDARD)) {
        if (measured.mayRepeat(first)) {
          validation.doubtRuns();
        }
        continue;
      }
      fresh.removeAll(repeats.keySet());
      if (selection.wants(validation.component.name())) {
        warnings.leftOut(
            "\""
                + measured.source.title
                + "\" is calculated from the same scans as \""
                + first.source.title
                + "\". Two calculations are no replicates, so only the first counts for accuracy"
                + " and precision.");
      }
      if (!repeats.entrySet().stream()
          .allMatch(pair -> Measured.agree(pair.getKey(), pair.getValue()))) {
        Variation change =
            Variation.of(
                "calculation",
                first.source.title,
                measured.source.title,
                new ArrayList<>(repeats.values()),
                new ArrayList<>(repeats.keySet()));
        validation.add(change.slight(change.largestChange() < LEAST_CHANGE));
      }
    }
    return fresh;
  }

  /** The calibration's own signals; without them, what was found in the standards stands in. */
  private static Optional<Responses> responses(Findings run, List<Result> part) {
    Optional<Responses> own =
        Lists.first(run.responses, one -> one.component.equals(part.get(0).component()));
    // A multivariate method is calibrated on all standards, also on those without the component.
    boolean onAll =
        Methods.all().stream()
            .anyMatch(
                method ->
                    method.has(Method.Trait.MULTIVARIATE)
                        && method.isNamedIn(part.get(0).method()));
    List<Result> standards =
        Lists.filter(
            part,
            one ->
                one.sample().role() == Role.STANDARD
                    && one.found().isPresent()
                    && (onAll || !Samples.lacks(one)));
    return own.isPresent() || standards.isEmpty() ? own : Optional.of(Responses.ofFound(standards));
  }

  /** Calibrates each run again under changed settings; the shift is in nm. */
  public void addRobustness(
      List<Source> sources, DoubleSupplier shift, Progress progress, Warnings warnings) {
    for (Findings some :
        sources.stream().flatMap(source -> source.findings.stream()).collect(toList())) {
      Optional<Assay> assay = some.calibrateAgain(warnings);
      for (Calibration calibration :
          assay.map(Assay::calibrations).orElse(Collections.emptyList())) {
        if (selection.wants(calibration.analyte().name())) {
          Robustness.of(assay.get(), calibration, shift.getAsDouble(), selection::treated, progress)
              .forEach(of(calibration.analyte(), calibration.methodName())::add);
        }
      }
    }
  }

  private Validation of(Component component, String method) {
    Validation validation =
        all.computeIfAbsent(
            Names.key(component.name()) + "\n" + Names.key(method),
            key -> new Validation(component, method, protocol));
    String unit = validation.component.unit();
    // Recoveries, being percentages, go with a calibration in any unit.
    if (!AmountUnit.same(unit, component.unit())
        && !unit.equals("%")
        && !component.unit().equals("%")) {
      throw InputException.at(
          "data",
          component
              + " comes in \""
              + unit
              + "\" and in \""
              + component.unit()
              + "\". Convert all to one unit, or validate them one by one.");
    }
    return validation;
  }
}
