package org.assayj.plugin.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraExport;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.OptionText;
import org.assayj.report.AssayTables;
import org.assayj.report.ResultTables;
import org.assayj.report.StepFigures;
import org.assayj.report.SuitabilityTable;
import org.assayj.report.Table;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.Recovered;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.resolve.model.FeasibleRange;
import org.assayj.resolve.model.Upset;
import org.assayj.resolve.multivariate.MultivariateCurveResolution;
import org.assayj.runs.Findings;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Recovery;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Study;
import org.assayj.validation.CheckStandards;
import org.assayj.validation.Reservation;
import org.assayj.validation.Suitability;

/** Hands a spectral assay to the run: its tables, plots, sentences and recovered spectra. */
final class AssayOutput {

  /**
   * One interval in twenty is meant to miss. They are doubted only if so many validation samples,
   * and at least half of all, lie outside theirs.
   */
  private static final int LEAST_MISSES = 3;

  private AssayOutput() {}

  static String describe(Calibration calibration) {
    Settings chosen = calibration.chosen();
    Settings given =
        calibration
            .settings()
            .without(
                Arrays.stream(Setting.values())
                    .filter(s -> s == Setting.ANALYTE || chosen.has(s))
                    .toArray(Setting[]::new));
    return calibration.analyte()
        + " by "
        + calibration.methodName()
        + (given.asOptions().isEmpty() ? "" : " at " + given)
        + (chosen.asOptions().isEmpty() ? "" : "; chosen automatically: " + chosen)
        + ".";
  }

  /** It leads with what the standards show; the prediction is told only where it says more. */
  static String expectedError(Calibration calibration) {
    double predicted = calibration.prediction().total();
    OptionalDouble seen = calibration.crossValidatedError();
    if (!seen.isPresent()) {
      return "No standard could be spared to try it; its predicted error is "
          + percent(predicted)
          + ".";
    }
    return "Standards that are left out are found with an error of "
        + percent(seen.getAsDouble())
        + (calibration.observedError().isPresent() || predicted <= seen.getAsDouble()
            ? "."
            : "; in a mixture, expect about " + percent(predicted) + ".");
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f %%", 100 * share);
  }

  /** A comment with the call that repeats this calibration alone. */
  static void recordChoice(Run run, Calibration calibration) {
    run.recordBefore(
        "// Chosen: "
            + OptionText.macroLine(
                calibration.method().name(), calibration.settings().asOptions()));
  }

  static void deliver(Run run, Assay assay) {
    Standards standards = assay.standards();
    if (!standards.earlierSteps().isEmpty()) {
      run.say("The spectra come from " + standards.earlierSteps() + ".");
    }
    if (assay.calibrations().stream()
        .anyMatch(calibration -> !calibration.chosen().asOptions().isEmpty())) {
      standards.notes().forEach(run::say);
    }
    deliverResults(run, Collections.singletonList(assay));
    Stream.of(
            AssayTables.factors(assay),
            AssayTables.constants(assay),
            AssayTables.crossValidation(assay),
            AssayTables.contrast(assay))
        .filter(table -> !table.rows().isEmpty())
        .forEach(run::add);
    run.addFigures(() -> StepFigures.of(assay));
    run.addFigures(
        () ->
            Collections.singletonList(
                StepFigures.residuals(assay.method(), standards.study(), assay.results())));
    assay.recovered().forEach(recovered -> offer(run, recovered));
  }

  /** The results of several methods in one table; the steps of each need a run of its own. */
  static void deliverSeveral(Run run, List<Assay> assays) {
    for (Assay assay : assays) {
      for (Calibration calibration : assay.calibrations()) {
        run.restate(describe(calibration));
        recordChoice(run, calibration);
      }
    }
    if (!assays.isEmpty()) {
      deliverResults(run, assays);
    }
  }

  private static void deliverResults(Run run, List<Assay> assays) {
    List<Result> results =
        assays.stream().flatMap(assay -> assay.results().stream()).collect(Collectors.toList());
    run.add(ResultTables.results(results));
    run.add(
        AssayTables.calibration(
            assays.stream()
                .flatMap(assay -> assay.calibrations().stream())
                .collect(Collectors.toList())));
    for (Assay assay : assays) {
      run.found(Findings.of(assay));
      Reservation.ofStandards(assay.results()).forEach(run::withhold);
      if (assays.size() == 1) {
        run.add(ResultTables.recovery(results));
      }
      check(run, assay.method(), assay.standards().study(), assay.results(), assays.size() > 1);
    }
    deliver(
        run,
        CheckStandards.ofCalibration(
            results, run.criteria().check, run.options().containsKey("save")));
  }

  /** For results that come without their calibration. */
  static void deliverChecks(Run run, CalibratedMethod method, Study study, List<Result> results) {
    run.found(Findings.of(method, results));
    run.add(ResultTables.recovery(results));
    check(run, method, study, results, false);
  }

  /** Gives the table of the check standards, and withholds the passes that they forbid. */
  static void deliver(Run run, List<Suitability> checks) {
    if (!checks.isEmpty()) {
      Table table = SuitabilityTable.of(checks);
      run.add(table);
      SuitabilityTable.sentence(table).ifPresent(run::restate);
      checks.forEach(one -> one.reservation().ifPresent(run::withhold));
    }
  }

  /** The recovery of the validation samples, and a word on the flags that matter most. */
  private static void check(
      Run run, CalibratedMethod method, Study study, List<Result> results, boolean oneOfSeveral) {
    results.stream()
        .filter(result -> result.sample().role() == Role.VALIDATION)
        .collect(Collectors.groupingBy(Result::component, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (component, own) ->
                checkValidation(
                    run, component + (oneOfSeveral ? " by " + own.get(0).method() : ""), own));
    warnOf(
        run,
        results,
        Flag.UNEXPLAINED,
        names ->
            "The calibrated components do not explain the spectrum of "
                + Names.list(names)
                + ". "
                + causes(method, study, names)
                + " That may falsify the result: see the plot of the residual spectra. "
                + (method.spansFeasible()
                    ? "Part of what is foreign can pass for a component, so every value in the"
                        + " table Feasible range fits as well as the one found. To narrow it,"
                        + " scan a placebo as an unknown; or, if another test shows how much at"
                        + " most is foreign, give that as the option share."
                    : "If it is a foreign substance, "
                        + MultivariateCurveResolution.NAME
                        + " shows its likely spectrum, and the range in which each component then"
                        + " lies."));
    if (method.spansFeasible()) {
      deliverFeasible(run, method.feasibleRanges(study));
    }
    warnOf(
        run,
        results,
        Flag.SATURATED,
        names ->
            "The spectrum is saturated where it is read in "
                + Names.list(names)
                + ". Dilute and measure again.");
  }

  private static void deliverFeasible(Run run, List<FeasibleRange> ranges) {
    run.add(
        AssayTables.feasible(Lists.filter(ranges, range -> range.sample.role() != Role.STANDARD)));
    List<String> beyond =
        Lists.distinct(
            Lists.filter(ranges, range -> range.foreign == FeasibleRange.Foreign.BEYOND_SHARE),
            range -> range.sample.name());
    if (!beyond.isEmpty()) {
      run.warnings()
          .doubt(
              "More is foreign in "
                  + Names.list(beyond)
                  + " than the option share allows, so that limit is not used there. Check that it"
                  + " holds for the other samples.");
    }
  }

  private static String causes(CalibratedMethod method, Study study, List<String> names) {
    List<Upset> upsets = method.likelyUpsets(study);
    Map<Upset, List<String>> byCause = new EnumMap<>(Upset.class);
    Set<String> flagged = new HashSet<>(names);
    for (int i = 0; i < upsets.size(); i++) {
      String name = study.samples().get(i).name();
      if (flagged.remove(name)) {
        byCause.computeIfAbsent(upsets.get(i), cause -> new ArrayList<>()).add(name);
      }
    }
    return "The likely cause is "
        + Lists.join(
            byCause.entrySet(),
            cause ->
                cause.getKey() + (byCause.size() > 1 ? " in " + Names.list(cause.getValue()) : ""),
            "; and ")
        + ".";
  }

  private static void checkValidation(Run run, String component, List<Result> own) {
    Recovery recovery = Result.recoveryOf(own);
    List<Result> holding = Lists.filter(own, result -> result.recovery().isPresent());
    if (holding.isEmpty()) {
      return;
    }
    run.restate(
        component
            + " in "
            + Names.count(holding.size(), "validation sample")
            + ": mean recovery "
            + Numbers.fixed(recovery.mean().getAsDouble(), 2)
            + " %, "
            + (recovery.rsd().isPresent()
                ? "RSD " + Numbers.rounded(recovery.rsd().getAsDouble(), 2) + " %, "
                : "")
            + "RSE "
            + Numbers.rounded(recovery.rse().getAsDouble(), 2)
            + " %.");
    long missed =
        holding.stream()
            .filter(
                result ->
                    Math.abs(result.found().getAsDouble() - result.known().getAsDouble())
                        > result.uncertainty().orElse(Double.POSITIVE_INFINITY))
            .count();

    if (missed >= LEAST_MISSES && 2 * missed >= holding.size()) {
      run.warnings()
          .ofCalibration(
              "The 95 % interval of "
                  + component
                  + " misses the known value in "
                  + missed
                  + " of "
                  + holding.size()
                  + " validation samples. They have errors that the standards do not show, and so"
                  + " may the unknowns: go by the recoveries, not by the Uncertainty.");
    }
  }

  private static void warnOf(
      Run run, List<Result> results, Flag flag, Function<List<String>, String> message) {
    List<String> names =
        results.stream()
            .filter(result -> result.flags().contains(flag) && !result.sample().isExcluded())
            .map(result -> result.sample().name())
            .distinct()
            .collect(Collectors.toList());
    if (!names.isEmpty()) {
      run.warnings().doubt(message.apply(names));
    }
  }

  /** Recovered spectra can be named as the spectra of any command, and go to the output folder. */
  private static void offer(Run run, Recovered recovered) {
    List<Spectrum> spectra = recovered.spectra();
    OpenSpectra set = OpenSpectra.of(recovered, spectra, run.inputs());
    run.opens(set, false);
    run.files.attach(
        recovered.name() + ".csv",
        () -> SpectraExport.bytes("recovered.csv", spectra, run.warnings()));
    run.files.attach(recovered.name() + " samples.csv", () -> SheetFiles.bytes(recovered.sheet()));
    run.say(
        "\""
            + recovered.name()
            + "\" can now be chosen as the spectra of another method, or of Export Spectra.");
  }
}
