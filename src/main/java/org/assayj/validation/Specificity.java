package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.stats.Summary;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;

/**
 * What the method reads where the analyte is absent: in a placebo, a blank, the other components.
 */
final class Specificity {
  private static final String OF_OTHERS = "Largest reading without it";
  private static final String OF_PLACEBO = "Largest reading of a placebo";

  private static final Pattern PLACEBO =
      Pattern.compile("(blank )?(placebo|excipients?)( blank| solution)?");

  /** A table without roles makes a validation sample of these too, but they hold no excipients. */
  private static final Pattern SOLVENT =
      Pattern.compile("((solvent|reagent|diluent) )?blank|solvent|diluent");

  /**
   * Another component is put to the test from this share of its usual amount in the mixtures on. It
   * is a rule of thumb.
   */
  private static final double TELLING_SHARE = 0.5;

  private final List<Result> results;
  private final Collection<Component> others;
  private final Protocol protocol;

  /** The concentration that readings are held against; NaN if the data have none. */
  private final double level;

  private final List<Finding> findings = new ArrayList<>();

  private Specificity(List<Result> results, Collection<Component> others, Protocol protocol) {
    this.results = results;
    this.others = others;
    this.protocol = protocol;
    level = Double.isNaN(protocol.target) ? middleLevel(results) : protocol.target;
  }

  /** The other components are those that the samples are known to hold. */
  static List<Finding> of(List<Result> results, Collection<Component> others, Protocol protocol) {
    Specificity specificity = new Specificity(results, others, protocol);
    specificity.readings();
    specificity.mixtures();
    return specificity.findings;
  }

  /** Whether it is named as a placebo, in any role, and is not known to hold the analyte. */
  static boolean isPlacebo(Result result) {
    return result.known().orElse(0) == 0 && isNamed(result, PLACEBO);
  }

  private static boolean isNamed(Result result, Pattern name) {
    return name.matcher(Names.key(Samples.stem(result.sample()))).matches();
  }

  /**
   * The middle level of the validation samples; without them, of the unknowns or else of the
   * standards.
   */
  private static double middleLevel(List<Result> results) {
    List<Result> known =
        Lists.filter(Validation.known(results), one -> !Replicates.isRecovery(one));
    double[] levels =
        Levels.of(known, one -> one.known().orElse(0)).stream()
            .mapToDouble(some -> Levels.nominal(Samples.values(some, Result::known)))
            .toArray();
    List<Result> standards = Lists.filter(results, one -> one.sample().role() == Role.STANDARD);
    return Stream.of(
            levels,
            Samples.values(Replicates.unknowns(results), Result::found),
            Samples.values(standards, Result::known))
        .map(amounts -> Arrays.stream(amounts).filter(amount -> amount > 0).toArray())
        .filter(amounts -> amounts.length > 0)
        .mapToDouble(Vectors::median)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static boolean holds(Result result, Component other) {
    return result.sample().known(other).orElse(0) > 0;
  }

  private boolean holdsOthers(Result result) {
    return others.stream().anyMatch(other -> holds(result, other));
  }

  private void readings() {
    List<Result> free = Lists.filter(results, one -> Samples.lacks(one) || isPlacebo(one));
    List<Result> ofOthers = Lists.filter(free, this::holdsOthers);
    List<Result> placebos =
        Lists.filter(
            free,
            one ->
                isPlacebo(one)
                    || (one.sample().role() == Role.VALIDATION
                        && !holdsOthers(one)
                        && !isNamed(one, SOLVENT)));
    List<Result> blanks = Lists.filter(free, one -> !holdsOthers(one) && !placebos.contains(one));
    findings.add(
        placebos.isEmpty()
            ? Finding.missing(
                Characteristic.SPECIFICITY,
                OF_PLACEBO,
                "a placebo: a validation sample with 0 of every component")
            : reading(OF_PLACEBO, placebos).flagged(spoiling(placebos)));
    List<Component> untried =
        Lists.filter(others, other -> ofOthers.stream().noneMatch(one -> holds(one, other)));
    List<Component> traces =
        Lists.filter(others, other -> !untried.contains(other) && isTrace(other, ofOthers));
    if (!ofOthers.isEmpty()) {
      findings.add(
          reading(OF_OTHERS, ofOthers)
              .flagged(spoiling(ofOthers))
              .noting("In samples of the other components alone.")
              .doubted(
                  !traces.isEmpty(),
                  "They hold much less "
                      + Names.list(traces, Component::name)
                      + " than the mixtures do.")
              .doubted(
                  !untried.isEmpty(),
                  "None of them holds " + Names.list(untried, Component::name) + "."));
    } else if (!others.isEmpty()) {
      findings.add(
          Finding.missing(
              Characteristic.SPECIFICITY,
              OF_OTHERS,
              "a sample of " + Names.list(others, Component::name) + " without this component"));
    }
    if (!blanks.isEmpty()) {
      Finding blank = reading("Largest reading of a blank", blanks);
      // A solvent that reads too much is a fault, but one that reads nothing shows no specificity.
      findings.add(blank.verdict() == Verdict.PASS ? blank.concluded(Verdict.NONE) : blank);
    }
  }

  private static Set<Flag> spoiling(List<Result> free) {
    Set<Flag> flags = Samples.flags(free);
    flags.retainAll(Samples.SPOIL_A_ZERO);
    return flags;
  }

  /** Whether these samples hold too little of a component to show what it does in the mixtures. */
  private boolean isTrace(Component other, List<Result> alone) {
    double[] mixed =
        Samples.values(
            Lists.filter(Validation.known(results), one -> holds(one, other)),
            one -> one.sample().known(other));
    return mixed.length > 0
        && StatUtils.max(Samples.values(alone, one -> one.sample().known(other)))
            < TELLING_SHARE * Vectors.median(mixed);
  }

  /** A lane without a band reads nothing. Any other missing value is not known to be small. */
  private static double size(Result result) {
    boolean absent =
        result.flags().contains(Flag.NOT_FOUND) || result.flags().contains(Flag.BELOW_LOD);
    return Math.abs(result.found().orElse(absent ? 0 : Double.NaN));
  }

  private Finding reading(String figure, List<Result> some) {
    List<Result> unread = Lists.filter(some, one -> Double.isNaN(size(one)));
    String names = Names.list(unread, one -> one.sample().name());
    Optional<Result> worst =
        some.stream()
            .filter(one -> !unread.contains(one))
            .max(Comparator.comparingDouble(Specificity::size));
    if (!worst.isPresent()) {
      return Finding.missing(Characteristic.SPECIFICITY, figure, "a reading of " + names);
    }
    Finding finding =
        new Finding(Characteristic.SPECIFICITY, figure, size(worst.get()))
            .of(some.size() - unread.size());
    if (Double.isNaN(level)) {
      return finding
          .concluded(Verdict.NOT_ASSESSED)
          .noting("Needs a test concentration to be held against.");
    }
    double shownLevel = Numbers.significant(level, 4);
    return finding
        .judged(Limit.atMost(protocol.interference * shownLevel / 100))
        .noting(
            (worst.get().sample().name().isEmpty()
                    ? "It"
                    : "\"" + worst.get().sample().name() + "\"")
                + " reads "
                + Limit.atMost(protocol.interference).shown(100 * finding.value / shownLevel, 2)
                + " % of the "
                + (Double.isNaN(protocol.target) ? "middle level, " : "test concentration, ")
                + (Numbers.exact(shownLevel) + " " + worst.get().component().unit()).trim()
                + ".")
        .doubted(!unread.isEmpty(), "There is no reading of " + names + ".");
  }

  /**
   * The recovery in mixtures. Accuracy has judged the same samples, so it passes only beside a
   * reading without the analyte.
   */
  private void mixtures() {
    Replicates mixtures = Replicates.of(Lists.filter(Validation.known(results), this::holdsOthers));
    Summary summary = mixtures.summary();
    if (summary.n < Accuracy.SUGGESTED) {
      return;
    }
    List<Finding> readings = new ArrayList<>(findings);
    boolean read = readings.stream().anyMatch(one -> one.verdict().isJudged());
    List<Result> outside =
        Lists.filter(
            mixtures.results, one -> !protocol.recoveryLimit().holds(one.recovery().orElse(100)));
    for (Finding finding :
        Arrays.asList(
            Accuracy.meanRecovery(Characteristic.SPECIFICITY, "Mean recovery %", mixtures, protocol)
                .noting("In laboratory mixtures.")
                .doubted(
                    !outside.isEmpty(),
                    "Outside the limits: " + Names.list(outside, one -> one.sample().name()) + "."),
            new Finding(Characteristic.SPECIFICITY, "RSD %", summary.rsd())
                .of(summary.n)
                .from(mixtures.results)
                .judged(protocol.rsdLimit()))) {
      findings.add(
          read || finding.fails()
              ? finding.covering(readings)
              : finding.concluded(Verdict.NONE).noting("By itself it only repeats accuracy."));
    }
  }
}
