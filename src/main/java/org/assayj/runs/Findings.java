package org.assayj.runs;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.CalibrationLine;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.resolve.model.Determination;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.validation.Responses;

/** The results of one calibration, with what validation needs to know of it. */
public final class Findings {
  public final List<Result> results;

  /** All that the samples are known to hold, determined or not. */
  public final List<Component> components;

  /** The points of each component's own line, as the table of the calibration has it. */
  public final List<Responses> responses;

  /** The LOD that the calibration itself states, and by which it has flagged its results. */
  public final Map<Component, Double> lods;

  /** Present for as long as the run can be calibrated again. */
  public final Optional<Assay> assay;

  public final Scans scans;

  /** For a reopened run, which can be calibrated again once it has been repeated. */
  private final Supplier<Optional<Assay>> again;

  private Findings(
      List<Result> results,
      List<Component> components,
      List<Responses> responses,
      Map<Component, Double> lods,
      Optional<Assay> assay) {
    this(
        results,
        components,
        responses,
        lods,
        assay,
        () -> assay,
        assay.map(one -> Scans.of(one.standards().study().spectra())).orElse(Scans.UNKNOWN));
  }

  private Findings(
      List<Result> results,
      List<Component> components,
      List<Responses> responses,
      Map<Component, Double> lods,
      Optional<Assay> assay,
      Supplier<Optional<Assay>> again,
      Scans scans) {
    this.again = again;
    this.scans = scans;
    this.results = Lists.copy(results);
    this.components = Lists.copy(components);
    this.responses = Lists.copy(responses);
    this.lods = Collections.unmodifiableMap(lods);
    this.assay = assay;
  }

  public static Findings of(
      List<Result> results, List<Responses> responses, Map<Component, Double> lods) {
    return new Findings(
        results, Lists.distinct(results, Result::component), responses, lods, Optional.empty());
  }

  /** Results that come without their calibration. */
  public static Findings of(List<Result> results) {
    return of(results, Collections.emptyList(), Collections.emptyMap());
  }

  public static Findings of(CalibratedMethod method, List<Result> results) {
    return of(results, Collections.emptyList(), lods(method));
  }

  public static Findings of(Assay assay) {
    List<Responses> responses = new ArrayList<>();
    for (Calibration calibration : assay.calibrations()) {
      CalibrationLine own = calibration.line();
      if (own.component().equals(calibration.analyte())) {
        responses.add(
            new Responses(
                own.component(),
                own.signal(),
                own.line().x(),
                own.line().y(),
                CurveModel.LINEAR,
                Weighting.NONE));
      }
    }
    return new Findings(
        assay.results(),
        assay.standards().study().components(),
        responses,
        lods(assay.method()),
        Optional.of(assay));
  }

  private static Map<Component, Double> lods(CalibratedMethod method) {
    return method.determinations().stream()
        .collect(Collectors.toMap(Determination::component, one -> one.limits().lod()));
  }

  /**
   * Whether there are standards at hand, and unexplained spectra that curve resolution has not
   * seen.
   */
  public boolean callsForCurveResolution() {
    return assay.filter(own -> !own.method().spansFeasible()).isPresent()
        && results.stream()
            .anyMatch(one -> one.flags().contains(Flag.UNEXPLAINED) && !one.sample().isExcluded());
  }

  /** The same calibration, with results that were screened or joined with a sheet. */
  public Findings with(List<Result> changed, List<Component> held) {
    return new Findings(changed, held, responses, lods, assay, again, scans);
  }

  public Findings from(Scans spectra) {
    return new Findings(results, components, responses, lods, assay, again, spectra);
  }

  Findings calibratedBy(Supplier<Optional<Assay>> repeat) {
    return new Findings(results, components, responses, lods, assay, repeat, scans);
  }

  /** The assay, even if the run must be repeated for it. If that fails, a warning says why. */
  public Optional<Assay> calibrateAgain(Warnings warnings) {
    try {
      return again.get();
    } catch (InputException e) {
      warnings.leftOut("Robustness is not assessed. " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Adds what a sheet says of each sample: its day or dilution, and its other components. */
  public Findings joined(SampleSheet sheet, Warnings warnings) {
    NameIndex<Component> columns = Component.index(sheet.components());
    List<Component> further = new ArrayList<>(sheet.components());
    components.forEach(own -> further.removeAll(columns.all(own.name())));
    NameIndex<Sample> names = new NameIndex<>(sheet.samples(), Sample::name);
    Set<String> unmatched = new LinkedHashSet<>();
    List<Result> joined = new ArrayList<>();
    for (Result result : results) {
      Sample old = result.sample();
      List<Sample> namesakes = names.all(old.name());
      List<Sample> rows =
          Lists.filter(
              namesakes,
              one -> namesakes.size() == 1 || one.key(Heading.LANE).equals(old.key(Heading.LANE)));
      if (rows.size() == 1) {
        Map<Component, Double> known = new HashMap<>(old.stated());
        further.forEach(one -> rows.get(0).known(one).ifPresent(value -> known.put(one, value)));
        joined.add(
            result.of(
                new Sample(old.name(), roleOf(old, rows.get(0)), known, old.cells())
                    .with(rows.get(0).cells())));
      } else {
        unmatched.add(old.name());
        joined.add(result);
      }
    }
    if (!unmatched.isEmpty()) {
      warnings.leftOut("The sample sheet has no single row for " + Names.list(unmatched) + ".");
    }
    further.addAll(0, components);
    return with(joined, further);
  }

  /** A later sheet can exclude a sample, unless the results already rest on it. */
  private static Role roleOf(Sample old, Sample row) {
    if (row.isExcluded() && old.role() == Role.STANDARD) {
      throw InputException.at(
          "samples",
          "the sheet excludes \""
              + old.name()
              + "\", but these results were calibrated with it. Calibrate again with this sheet.");
    }
    return row.isExcluded() ? Role.EXCLUDED : old.role();
  }

  public static List<Result> resultsOf(List<Findings> findings) {
    return findings.stream().flatMap(some -> some.results.stream()).collect(toList());
  }

  /**
   * The drugs for which a sample has a label claim, and which none of the findings gives for that
   * sample's batch. A drug that is given for another batch is named with this one.
   */
  public static List<String> claimedButNotAssayed(List<Findings> all) {
    List<Result> results = Lists.filter(resultsOf(all), one -> !one.sample().isExcluded());
    List<Component> assayed = Lists.distinct(results, Result::component);
    List<Component> named =
        all.stream().flatMap(some -> some.components.stream()).collect(toList());
    Set<String> missing = new LinkedHashSet<>();
    for (List<Result> batch : Lists.groups(results, one -> one.sample().key(Heading.BATCH))) {
      List<Component> given = Lists.distinct(batch, Result::component);
      String label =
          batch.get(0).sample().cell(Heading.BATCH).map(cell -> " in " + cell.text).orElse("");
      for (Header claim : claims(batch)) {
        if (given.stream().noneMatch(claim::isOf)) {
          missing.add(
              Lists.first(named, claim::isOf).map(Component::name).orElse(claim.component())
                  + (assayed.stream().anyMatch(claim::isOf) ? label : ""));
        }
      }
    }
    return new ArrayList<>(missing);
  }

  /** The headers of these results' label claims that name a drug, each once. */
  private static List<Header> claims(List<Result> results) {
    Map<String, Header> headers = new LinkedHashMap<>();
    for (Result result : results) {
      Lists.filter(result.sample().cells(), cell -> cell.is(Heading.CLAIM))
          .forEach(cell -> headers.putIfAbsent(cell.header.key, cell.header));
    }
    return Lists.filter(headers.values(), header -> !header.component().isEmpty());
  }
}
