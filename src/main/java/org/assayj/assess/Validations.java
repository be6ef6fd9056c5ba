package org.assayj.assess;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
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
import org.assayj.io.results.PlainLayouts;
import org.assayj.io.results.ValueTable;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.runs.Findings;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.validation.Linearity;
import org.assayj.validation.Protocol;
import org.assayj.validation.Responses;
import org.assayj.validation.UnusedColumns;
import org.assayj.validation.Validation;

/** Sorts results and calibrations into one validation for each component and method. */
public final class Validations {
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

  /** Adds all other sources. Separate runs of one method are a change of conditions, like a day. */
  public void addResults(List<Source> sources) {
    List<Findings> runs = new ArrayList<>();
    for (Source source : sources) {
      runs.addAll(source.findings);
      source
          .plain
          .filter(table -> !table.holdsCalibration())
          .ifPresent(table -> runs.add(new PlainLayouts(table).replicates()));
    }
    for (int n = 0; n < runs.size(); n++) {
      Findings some = runs.get(n);
      List<Detail> number =
          runs.size() == 1
              ? Collections.emptyList()
              : Collections.singletonList(
                  new Detail(Header.of(Heading.RUN).under(""), Integer.toString(n + 1)));
      List<List<Result>> parts =
          Lists.groups(
              some.results, one -> one.component().header() + "\n" + Names.key(one.method()));
      for (List<Result> part : parts) {
        Component component = part.get(0).component();
        Double lod = some.lods.get(component);
        of(component, part.get(0).method())
            .add(
                Lists.map(part, one -> one.of(one.sample().with(number))),
                Lists.first(some.responses, one -> one.component.equals(component)),
                lod == null ? OptionalDouble.empty() : OptionalDouble.of(lod),
                some.components,
                parts.size());
      }
    }
  }

  /** Calibrates each run again under changed settings; the shift is in nm. */
  public void addRobustness(List<Source> sources, DoubleSupplier shift, Progress progress) {
    for (Findings some :
        sources.stream().flatMap(source -> source.findings.stream()).collect(toList())) {
      for (Calibration calibration :
          some.assay.map(Assay::calibrations).orElse(Collections.emptyList())) {
        if (selection.wants(calibration.analyte().name())) {
          Robustness.of(
                  some.assay.get(), calibration, shift.getAsDouble(), selection::treated, progress)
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
