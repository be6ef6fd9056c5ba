package org.assayj.validation;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.stats.Anova;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Recovery;
import org.assayj.stats.Summary;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** The ICH Q2(R2) figures of one method for one component. */
public final class Validation {
  private static final String FOUND = "Found";
  private static final String MEAN = "Mean recovery %";
  private static final String SPECIFICITY = "Specificity";

  public final Component component;
  public final String method;
  private final Protocol protocol;
  private final List<Result> results = new ArrayList<>();
  private final Set<Component> others = new LinkedHashSet<>();
  private final List<Responses> calibrations = new ArrayList<>();
  private final List<Finding> ofCalibrations = new ArrayList<>();
  private final List<Variation> variations = new ArrayList<>();
  private int analytes = 1;

  public Validation(Component component, String method, Protocol protocol) {
    this.component = component;
    this.method = method;
    this.protocol = protocol;
  }

  /**
   * Adds the results of one calibration.
   *
   * @param own its signals; without them, what it found in its standards stands in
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
    components.stream().filter(other -> !other.equals(component)).forEach(others::add);
    List<Result> standards =
        Lists.filter(
            some, one -> one.sample().role() == Role.STANDARD && one.recovery().isPresent());

    if (own.isPresent() || !standards.isEmpty()) {
      Responses responses =
          own.orElseGet(
              () ->
                  new Responses(
                      component,
                      FOUND,
                      Samples.values(standards, Result::known),
                      Samples.values(standards, Result::found),
                      CurveModel.LINEAR,
                      Weighting.NONE));
      calibrations.add(responses);
      List<Finding> found = Linearity.of(responses, lod, some, protocol);
      if (calibrations.size() > 1) {
        found.forEach(finding -> finding.noting("Calibration " + calibrations.size() + "."));
      }
      ofCalibrations.addAll(found);
    }
  }

  public void add(Variation variation) {
    variations.add(variation);
  }

  public void add(Finding finding) {
    ofCalibrations.add(finding);
  }

  public List<Responses> calibrations() {
    return Collections.unmodifiableList(calibrations);
  }

  public List<Variation> variations() {
    return Collections.unmodifiableList(variations);
  }

  /**
   * Shows the check which rows its verdicts pool, and which of their columns it takes into account.
   */
  public void account(UnusedColumns columns) {
    Predicate<Detail> conditions =
        cell -> cell.is(Heading.LEVEL) || Precision.FACTORS.contains(cell.header.heading);
    Predicate<Detail> dosage = Detail::isOfDosage;
    columns.name(results);
    // A sheet's dilutions and additions serve the assay, and say nothing of a recovery's level.
    columns.pool(known(), conditions.or(dosage.and(cell -> cell.source.isEmpty())));
    for (List<Result> batch :
        Lists.groups(Precision.unknowns(results), one -> Names.key(Samples.group(one.sample())))) {
      columns.pool(batch, conditions.or(dosage).or(cell -> cell.is(Heading.BATCH)));
    }
  }

  /** The validation samples that hold the component. */
  public List<Result> known() {
    return known(results);
  }

  static List<Result> known(List<Result> results) {
    return Lists.filter(
        results, one -> one.sample().role() == Role.VALIDATION && one.known().orElse(0) > 0);
  }

  /** The analyses of variance behind the intermediate precision, by factor. */
  public Map<String, Anova> analyses() {
    Map<String, Anova> analyses = new LinkedHashMap<>();
    Precision.intermediate(results, protocol, analyses);
    return analyses;
  }

  public List<Finding> findings() {
    List<Finding> findings =
        new ArrayList<>(calibrations.isEmpty() ? Linearity.missing() : ofCalibrations);
    accuracy(findings);
    findings.add(Precision.repeatability(results, protocol));
    findings.addAll(Precision.intermediate(results, protocol, new HashMap<>()));
    specificity(findings);
    robustness(findings);
    errors(findings);
    return findings;
  }

  private static Summary recoveries(List<Result> some) {
    return Summary.of(Samples.values(some, Result::recovery));
  }

  private Finding meanRecovery(String characteristic, String figure, List<Result> some) {
    Summary summary = recoveries(some);
    return new Finding(characteristic, figure, summary.mean)
        .of(summary.n)
        .within(summary.halfWidth())
        .from(some)
        .judged(protocol.recoveryLimit(), Verdict.of(protocol.recovers(summary.mean)));
  }

  private void accuracy(List<Finding> findings) {
    List<Result> unlevelled =
        Lists.filter(known(), one -> !one.sample().cell(Heading.LEVEL).isPresent());
    if (!unlevelled.isEmpty() && unlevelled.size() < known().size()) {
      throw InputException.at(
          "data",
          "the level is empty for "
              + Names.list(unlevelled, one -> one.sample().name())
              + ". Repeat it in the row of every validation sample.");
    }
    Summary all = recoveries(known());
    if (all.n < 3) {
      findings.add(
          Finding.missing(
              "Accuracy",
              MEAN,
              "validation samples of known content, such as 3 at each of 3 concentrations; there"
                  + " are "
                  + all.n));
      return;
    }
    List<List<Result>> levels = Lists.groups(known(), Samples::level);
    levels.sort(
        Comparator.comparingDouble(
            level ->
                level
                    .get(0)
                    .sample()
                    .cell(Heading.LEVEL)
                    .map(cell -> cell.number)
                    .orElse(level.get(0).known().orElse(0))));
    // A column of recoveries does not say at which concentrations they were found.
    boolean onlyRecoveries =
        known().stream()
            .allMatch(
                one ->
                    one.component().unit().equals("%")
                        && !one.sample().cell(Heading.LEVEL).isPresent());
    Finding mean = meanRecovery("Accuracy", MEAN, known());
    findings.add(
        mean.doubted(
                protocol.recovers(all.mean)
                    && !(protocol.recovers(mean.lower()) && protocol.recovers(mean.upper())),
                "Its interval reaches beyond the limits.")
            .doubted(
                all.n < 9 || (levels.size() < 3 && !onlyRecoveries),
                "ICH suggests 9 results over 3 concentrations.")
            .doubted(all.sd == 0, "All recoveries are the same, which measurements never are."));
    findings.add(
        new Finding("Accuracy", "SD of recoveries", all.sd)
            .between(Quantiles.sdInterval(all.sd, all.n - 1))
            .of(all.n));
    levels.forEach(
        some -> {
          if (levels.size() > 1
              && (recoveries(some).n > 1 || some.get(0).sample().cell(Heading.LEVEL).isPresent())) {
            findings.add(
                meanRecovery("Accuracy", "Recovery % at " + Samples.level(some.get(0)), some)
                    .doubted(
                        recoveries(some).n < 3, "ICH suggests 3 results at each concentration."));
          }
        });
  }

  private boolean holdsOthers(Result result) {
    return others.stream().anyMatch(other -> result.sample().known(other).orElse(0) > 0);
  }

  private void specificity(List<Finding> findings) {
    List<Result> mixtures = Lists.filter(known(), this::holdsOthers);
    Summary summary = recoveries(mixtures);
    if (summary.n < 3) {
      findings.add(
          Finding.missing(
              SPECIFICITY,
              MEAN,
              "3 or more validation mixtures that hold known amounts of the other components"));
    } else {
      List<String> outside =
          mixtures.stream()
              .filter(one -> !protocol.recovers(one.recovery().orElse(100)))
              .map(one -> one.sample().name())
              .collect(toList());
      findings.add(
          meanRecovery(SPECIFICITY, MEAN, mixtures)
              .noting("In laboratory mixtures.")
              .doubted(!outside.isEmpty(), "Outside the limits: " + Names.list(outside) + "."));
      findings.add(
          new Finding(SPECIFICITY, "RSD %", summary.rsd())
              .of(summary.n)
              .from(mixtures)
              .judged(
                  Protocol.atMost(protocol.rsd),
                  Verdict.of(Protocol.inside(summary.rsd(), 0, protocol.rsd))));
    }
    double[] without =
        Samples.values(
            Lists.filter(results, one -> Samples.lacks(one) && holdsOthers(one)), Result::found);
    if (without.length > 0) {
      findings.add(
          new Finding(
                  SPECIFICITY,
                  "Largest reading without it",
                  Arrays.stream(without).map(Math::abs).max().orElse(0))
              .of(without.length)
              .noting("In samples of the other components alone."));
    }
  }

  private void robustness(List<Finding> findings) {
    if (variations.isEmpty()) {
      findings.add(
          Finding.missing(
              "Robustness",
              "Mean change %",
              "the spectra and standards of a method that has a wavelength, divisor or Δλ; for a"
                  + " plate, runs under changed conditions, put through Compare Results"));
    }
    Lists.groups(variations, one -> one.setting)
        .forEach(
            some -> {
              String figure = "Mean change % with " + some.get(0).setting;
              Optional<Variation> worst =
                  some.stream()
                      .filter(one -> one.count() > 0)
                      .max(Comparator.comparingDouble(one -> Math.abs(one.meanChange())));
              if (worst.isPresent()) {
                double change = Math.abs(worst.get().meanChange());
                double single =
                    some.stream()
                        .filter(one -> one.count() > 0)
                        .mapToDouble(Variation::largestChange)
                        .max()
                        .orElse(0);
                findings.add(
                    new Finding("Robustness", figure, change)
                        .of(worst.get().count())
                        .from(worst.get().used)
                        .judged(
                            Protocol.atMost(protocol.tolerance()),
                            Verdict.of(change <= protocol.tolerance()))
                        .noting("At " + worst.get().to + " in place of " + worst.get().from + ".")
                        .doubted(
                            single > protocol.tolerance(),
                            "Single samples change by up to " + Numbers.rounded(single, 2) + " %.")
                        .doubted(
                            some.stream().anyMatch(one -> !one.refusal.isEmpty()),
                            "Some changes could not be tried: see the table Robustness."));
              } else {
                findings.add(
                    Finding.missing(
                        "Robustness",
                        figure,
                        "validation samples or unknowns, and room to change the setting"));
              }
            });
  }

  private void errors(List<Finding> findings) {
    Recovery fitted =
        Result.recoveryOf(Lists.filter(results, one -> one.sample().role() == Role.STANDARD));
    List<Result> tested = Lists.filter(results, one -> one.sample().role() == Role.VALIDATION);
    Recovery predicted = Result.recoveryOf(tested);
    fitted
        .sec(analytes)
        .ifPresent(sec -> findings.add(new Finding("Prediction", "SEC", sec).of(fitted.count())));
    predicted
        .sep()
        .ifPresent(
            sep -> findings.add(new Finding("Prediction", "SEP", sep).of(predicted.count())));
    predicted
        .rse()
        .ifPresent(
            rse -> findings.add(new Finding("Prediction", "RSE %", rse).of(predicted.count())));
  }

  /** The RSE over all components; empty for one component, or for several methods or units. */
  public static Optional<Finding> totalError(List<Validation> all) {
    Recovery total =
        Result.recoveryOf(
            all.stream()
                .flatMap(one -> one.results.stream())
                .filter(one -> one.sample().role() == Role.VALIDATION)
                .collect(toList()));
    return all.size() > 1
            && total.rse().isPresent()
            && all.stream().map(one -> one.method + "\n" + one.component.unit()).distinct().count()
                == 1
        ? Optional.of(
            new Finding("Prediction", "RSE %", total.rse().getAsDouble()).of(total.count()))
        : Optional.empty();
  }
}
