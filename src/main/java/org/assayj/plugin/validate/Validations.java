package org.assayj.plugin.validate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.Groups;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.plugin.Findings;
import org.assayj.plugin.Run;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Sample;
import org.assayj.validation.Protocol;
import org.assayj.validation.Responses;
import org.assayj.validation.Validation;

/** Sorts results and calibrations into one validation for each component and method. */
final class Validations {
  private final Protocol protocol;
  private final Map<String, Validation> all = new LinkedHashMap<>();

  Validations(Protocol protocol) {
    this.protocol = protocol;
  }

  List<Validation> all() {
    return new ArrayList<>(all.values());
  }

  /** Adds a calibration from a plain table, and returns the validation that it went to. */
  Validation add(Responses responses) {
    Validation validation = of(responses.component, "");
    validation.add(Collections.emptyList(), Optional.of(responses), Collections.emptyList(), 1);
    return validation;
  }

  /** Separate runs of one method are a change of conditions, like a day. */
  void add(List<Findings> runs) {
    for (int n = 0; n < runs.size(); n++) {
      Findings some = runs.get(n);
      Collection<List<Result>> parts =
          Groups.by(
              some.results(), one -> one.component().header() + "\n" + Names.key(one.method()));
      for (List<Result> part : parts) {
        Component component = part.get(0).component();
        of(component, part.get(0).method())
            .add(
                runs.size() == 1 ? part : numbered(part, some.components(), n + 1),
                some.responses().stream()
                    .filter(one -> one.component.equals(component))
                    .findFirst(),
                some.components(),
                parts.size());
      }
    }
  }

  /** Calibrates again under changed settings; the shift is in nm. */
  void addRobustness(Assay assay, Selection selection, double shift, Run run) {
    for (Calibration calibration : assay.calibrations()) {
      Optional<Result> first =
          assay.results().stream()
              .filter(one -> one.component().equals(calibration.analyte()))
              .findFirst();
      if (first.isPresent() && selection.wants(calibration.analyte().name())) {
        Robustness.of(assay, calibration, shift, selection::treated, run)
            .forEach(of(calibration.analyte(), first.get().method())::add);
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
    if (!Names.same(unit, component.unit()) && !unit.equals("%") && !component.unit().equals("%")) {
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

  private static List<Result> numbered(List<Result> results, List<Component> components, int run) {
    List<Result> marked = new ArrayList<>();
    for (Result result : results) {
      Sample old = result.sample();
      Map<String, String> details = new LinkedHashMap<>(old.details());
      details.put("run", Integer.toString(run));
      marked.add(
          ResultRows.changed(
              result,
              new Sample(old.name(), old.role(), ResultRows.known(old, components), details),
              result.flags()));
    }
    return marked;
  }
}
