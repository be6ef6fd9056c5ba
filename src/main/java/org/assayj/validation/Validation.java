package org.assayj.validation;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.stats.Anova;
import org.assayj.stats.Recovery;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** The ICH Q2(R2) figures of one method for one component. */
public final class Validation {
  public final Component component;
  public final String method;
  private final Protocol protocol;
  private final List<Result> results = new ArrayList<>();
  private final Set<Component> others = new LinkedHashSet<>();
  private final List<Calibrated> calibrations = new ArrayList<>();
  private final List<Finding> amounts = new ArrayList<>();
  private final List<Variation> variations = new ArrayList<>();
  private int analytes = 1;
  private boolean runsDiffer = true;

  /** A calibration with the LOD that it states and the results that were read from it. */
  private static final class Calibrated {
    final Responses responses;
    final OptionalDouble lod;
    final List<Result> results;

    Calibrated(Responses responses, OptionalDouble lod, List<Result> results) {
      this.responses = responses;
      this.lod = lod;
      this.results = results;
    }
  }

  public Validation(Component component, String method, Protocol protocol) {
    this.component = component;
    this.method = method;
    this.protocol = protocol;
  }

  /**
   * Adds the results of one calibration.
   *
   * @param own the signals of its standards
   * @param lod the one that the calibration itself states
   * @param determined how many components it gave, for the SEC
   */
  public void add(
      List<Result> some,
      Optional<Responses> own,
      OptionalDouble lod,
      List<Component> components,
      int determined) {
    results.addAll(some);
    analytes = determined;
    components.stream()
        .filter(other -> !Names.same(other.name(), component.name()))
        .forEach(others::add);
    own.ifPresent(responses -> calibrations.add(new Calibrated(responses, lod, some)));
  }

  public void add(Variation variation) {
    variations.add(variation);
  }

  /** Adds an amount that was read from the calibration. */
  public void add(Finding amount) {
    amounts.add(amount);
  }

  /** Notes that two of its runs may be calculations on the same scans. */
  public void doubtRuns() {
    runsDiffer = false;
  }

  public List<Responses> calibrations() {
    return Lists.map(calibrations, one -> one.responses);
  }

  /** The changed settings, and then the changed conditions that the data name. */
  public List<Variation> variations() {
    List<Variation> all = new ArrayList<>(variations);
    all.addAll(Variation.ofConditions(results));
    return all;
  }

  /** Results under a changed condition show robustness, and count for nothing else. */
  private List<Result> unchanged() {
    String usual = Variation.usual(results);
    return Lists.filter(results, one -> !Variation.isChanged(one, usual));
  }

  /**
   * Shows the check which rows its verdicts pool, and which of their columns it takes into account.
   */
  public void account(UnusedColumns columns) {
    Predicate<Detail> conditions =
        cell ->
            cell.is(Heading.LEVEL)
                || cell.is(Heading.BATCH)
                || cell.is(Heading.CONDITION)
                || Replicates.FACTORS.contains(cell.header.heading);
    Predicate<Detail> dosage = Detail::isOfDosage;
    columns.name(results);
    List<Result> known = new ArrayList<>();
    List<String> levels = new ArrayList<>();
    for (Replicates level : Replicates.of(known(results)).levels()) {
      known.addAll(level.results);
      levels.addAll(Collections.nCopies(level.results.size(), level.level));
    }
    // A sheet's dilutions and additions serve the assay, and say nothing of a recovery's level.
    columns.pool(known, conditions.or(dosage.and(cell -> cell.source.isEmpty())), levels);
    for (List<Result> batch :
        Lists.groups(Replicates.unknowns(results), one -> Names.key(Samples.group(one.sample())))) {
      columns.pool(batch, conditions.or(dosage));
    }
  }

  /** The validation samples that hold the component, under the usual conditions. */
  public List<Result> known() {
    return known(unchanged());
  }

  static List<Result> known(List<Result> results) {
    return Lists.filter(
        results, one -> one.sample().role() == Role.VALIDATION && one.known().orElse(0) > 0);
  }

  /** The one-way analyses of variance beside the intermediate precision, by factor. */
  public Map<String, Anova> analyses() {
    return IntermediatePrecision.analyses(unchanged());
  }

  /** The intra-day and inter-day means of each level and batch. */
  public List<LevelMean> levelMeans() {
    return LevelMean.of(unchanged());
  }

  public List<Finding> findings() {
    List<Result> usual = unchanged();
    List<Finding> findings =
        new ArrayList<>(calibrations.isEmpty() ? Linearity.missing() : Collections.emptyList());
    for (Calibrated one : calibrations) {
      int number = calibrations.indexOf(one) + 1;
      Linearity.of(one.responses, one.lod, one.results, usual, protocol)
          .forEach(
              finding ->
                  findings.add(finding.noting(number == 1 ? "" : "Calibration " + number + ".")));
    }
    findings.addAll(amounts);
    findings.addAll(Accuracy.of(usual, protocol));
    findings.addAll(Repeatability.of(usual, protocol));
    findings.addAll(IntermediatePrecision.of(usual, runsDiffer, protocol));
    findings.addAll(Specificity.of(usual, others, protocol));
    findings.addAll(Variations.judge(variations(), protocol));
    addErrors(usual, findings);
    return findings;
  }

  private static Recovery recovery(List<Result> results, Role role) {
    return Result.recoveryOf(Lists.filter(results, one -> one.sample().role() == role));
  }

  private static Finding error(String figure, double value, Recovery of) {
    return new Finding(Characteristic.PREDICTION, figure, value).of(of.count());
  }

  private void addErrors(List<Result> usual, List<Finding> findings) {
    Recovery fitted = recovery(usual, Role.STANDARD);
    Recovery predicted = recovery(usual, Role.VALIDATION);
    fitted.sec(analytes).ifPresent(sec -> findings.add(error("SEC", sec, fitted)));
    predicted.sep().ifPresent(sep -> findings.add(error("SEP", sep, predicted)));
    predicted.rse().ifPresent(rse -> findings.add(error("RSE %", rse, predicted)));
  }

  /** The RSE over all components; empty for one component, or for several methods or units. */
  public static Optional<Finding> totalError(List<Validation> all) {
    Recovery total =
        recovery(
            all.stream().flatMap(one -> one.unchanged().stream()).collect(toList()),
            Role.VALIDATION);
    return all.size() > 1
            && total.rse().isPresent()
            && all.stream().map(one -> one.method + "\n" + one.component.unit()).distinct().count()
                == 1
        ? Optional.of(error("RSE %", total.rse().getAsDouble(), total))
        : Optional.empty();
  }
}
