package org.assayj.validation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.stats.Anova;
import org.assayj.stats.Difference;
import org.assayj.stats.Significance;
import org.assayj.stats.Summary;
import org.assayj.study.AmountUnit;
import org.assayj.study.Flag;

/**
 * The significance and equivalence tests of several series of one component against a reference.
 */
public final class Comparison {
  /** The tests that are made. */
  public enum Test {
    POOLED("Pooled t"),
    WELCH("Welch t"),
    PAIRED("Paired t"),
    F("F"),
    EQUIVALENCE("Equivalence"),
    ANOVA("ANOVA");

    private final String label;

    Test(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  private static final String SWAMPED =
      " The samples differ more than the methods: go by the paired tests.";

  /** One test, with its conclusion in words. */
  public static final class Outcome {
    public final String group;
    public final Test test;
    public final Significance significance;
    public final double difference;
    public final double halfWidth;
    public final Verdict verdict;
    public final String conclusion;
    public final Set<Flag> flags;

    private Outcome(
        String group,
        Test test,
        Significance significance,
        double difference,
        double halfWidth,
        Verdict verdict,
        String conclusion,
        Set<Flag> flags) {
      this.group = group;
      this.test = test;
      this.significance = significance;
      this.difference = difference;
      this.halfWidth = halfWidth;
      this.verdict = significance.isDefined() ? verdict.given(flags) : Verdict.NOT_ASSESSED;
      this.conclusion =
          significance.isDefined() ? conclusion : "Needs values that scatter: a variance is zero.";
      this.flags = flags;
    }
  }

  public final List<Series> all;
  public final Series reference;
  public final Anova anova;
  public final double alpha;
  private final List<Outcome> outcomes = new ArrayList<>();

  /** The margin of equivalence is in points for percentages, else in % of the reference's mean. */
  public Comparison(
      List<Series> all, Series reference, double alpha, double margin, Warnings warnings) {
    this.all = all;
    this.reference = reference;
    this.alpha = alpha;
    all.forEach(this::check);
    anova = new Anova(Lists.map(all, one -> one.summary));
    if (anova.squaresWithin == 0) {
      throw new InputException(
          "The values of "
              + reference.title()
              + " and of what it is compared with do not vary at all, so no test can be made. Give"
              + " them with more digits.");
    }
    double bound =
        all.stream().anyMatch(Series::isPercent)
            ? margin
            : margin * Math.abs(reference.summary.mean) / 100;
    others().forEach(one -> compare(one, bound, warnings));
    Significance test = anova.test(alpha);
    boolean swamped = others().stream().anyMatch(this::isSwamped);
    outcomes.add(
        new Outcome(
            "all " + all.size(),
            Test.ANOVA,
            test,
            Double.NaN,
            Double.NaN,
            Verdict.of(!test.isSignificant()).doubted(swamped),
            words("means", test) + (swamped ? SWAMPED : ""),
            flagsOf(all)));
  }

  private void check(Series one) {
    if (one.summary.n < 2) {
      throw new InputException(
          one.title()
              + " has "
              + one.summary.n
              + " usable value"
              + (one.summary.n == 1 ? "" : "s")
              + ". A comparison needs at least 2 replicates in each group.");
    }
    for (Series other : all) {
      if (!one.unit.isEmpty() && !other.unit.isEmpty() && !AmountUnit.same(one.unit, other.unit)) {
        throw new InputException(
            one.title()
                + " is in "
                + one.unit
                + ", but "
                + other.title()
                + " in "
                + other.unit
                + ". Convert one; or give the samples known contents or label claims, so that"
                + " percentages are compared.");
      }
    }
  }

  public List<Series> others() {
    return Lists.filter(all, one -> !one.equals(reference));
  }

  private static Set<Flag> flagsOf(List<Series> some) {
    return some.stream().flatMap(one -> one.flags.stream()).collect(Collectors.toSet());
  }

  private static String words(String what, Significance test) {
    return "The "
        + what
        + (test.isSignificant() ? " differ" : " do not differ")
        + " significantly.";
  }

  /** For each sample of both, its value in this series and in the reference. */
  public List<double[]> pairs(Series one) {
    Map<String, Double> own = one.bySample();
    Map<String, Double> theirs = reference.bySample();
    return Lists.map(
        partners(one).entrySet(),
        pair ->
            new double[] {
              requireNonNull(own.get(pair.getKey())), requireNonNull(theirs.get(pair.getValue()))
            });
  }

  /** The name in the reference of each sample, where either name finds the other alone. */
  private Map<String, String> partners(Series one) {
    Set<String> names = one.bySample().keySet();
    NameIndex<String> own = new NameIndex<>(names, name -> name);
    NameIndex<String> theirs = new NameIndex<>(reference.bySample().keySet(), name -> name);
    Map<String, String> partners = new LinkedHashMap<>();
    for (String name : names) {
      List<String> found = theirs.all(name);
      if (found.size() == 1 && own.all(found.get(0)).equals(Collections.singletonList(name))) {
        partners.put(name, found.get(0));
      }
    }
    return partners;
  }

  /** Whether the samples differ so much that tests which ignore the pairs could hardly fail. */
  private boolean isSwamped(Series one) {
    return 3 * Summary.of(pairs(one).stream().mapToDouble(pair -> pair[0] - pair[1]).toArray()).sd
        < one.summary.sd;
  }

  private void compare(Series one, double bound, Warnings warnings) {
    Set<Flag> flags = flagsOf(Arrays.asList(one, reference));
    Difference welch = Difference.welch(one.summary, reference.summary);
    addMeans(
        one,
        Test.POOLED,
        Difference.pooled(one.summary, reference.summary),
        bound,
        isSwamped(one),
        flags);
    addMeans(one, Test.WELCH, welch, bound, isSwamped(one), flags);
    List<double[]> pairs = pairs(one);
    Set<String> ownNames = one.bySample().keySet();
    Set<String> theirNames = reference.bySample().keySet();
    Set<String> unmatched = new LinkedHashSet<>(ownNames);
    unmatched.addAll(theirNames);
    partners(one).forEach((own, theirs) -> unmatched.removeAll(Arrays.asList(own, theirs)));
    if (!unmatched.isEmpty() && !ownNames.isEmpty() && !theirNames.isEmpty()) {
      warnings.leftOut(
          one.title()
              + " against "
              + reference.name
              + ": no partner of the same name for "
              + Names.list(unmatched)
              + ". "
              + (pairs.size() < 2
                  ? "A paired test needs 2 or more samples of the same name in both."
                  : "The paired and equivalence tests leave these out."));
    }
    Difference best = welch;
    if (pairs.size() > 1) {
      // Values typed to a few digits leave differences that vary only by rounding.
      Summary differences =
          Summary.of(pairs.stream().mapToDouble(pair -> pair[0] - pair[1]).toArray());
      best =
          Difference.paired(
              differences.sd < 1e-13 * Math.abs(one.summary.mean)
                  ? new Summary(differences.mean, 0, differences.n)
                  : differences);
      addMeans(one, Test.PAIRED, best, bound, false, flags);
    }
    Significance variances = Significance.ofVariances(one.summary, reference.summary, alpha);
    outcomes.add(
        new Outcome(
            one.name,
            Test.F,
            variances,
            Double.NaN,
            Double.NaN,
            Verdict.of(!variances.isSignificant()).doubted(isSwamped(one)),
            words("variances", variances)
                + (variances.isSignificant()
                    ? " Prefer Welch's t to the pooled one."
                    : isSwamped(one) ? SWAMPED : ""),
            flags));
    Significance test = best.equivalence(bound, alpha);
    outcomes.add(
        new Outcome(
            one.name,
            Test.EQUIVALENCE,
            test,
            best.value,
            best.halfWidth(test),
            Verdict.of(test.isSignificant()),
            (test.isSignificant() ? "Equivalent" : "Not shown to be equivalent")
                + " within ± "
                + Numbers.rounded(bound, 4)
                + (pairs.size() > 1 ? " (paired)." : " (Welch)."),
            flags));
  }

  private void addMeans(
      Series one,
      Test name,
      Difference difference,
      double bound,
      boolean swamped,
      Set<Flag> flags) {
    Significance test = difference.test(alpha);
    boolean trifling = test.isSignificant() && difference.equivalence(bound, alpha).isSignificant();
    outcomes.add(
        new Outcome(
            one.name,
            name,
            test,
            difference.value,
            difference.halfWidth(test),
            Verdict.of(!test.isSignificant()).doubted(swamped),
            words("means", test)
                + (trifling ? " The difference is within the margin of equivalence." : "")
                + (swamped ? SWAMPED : ""),
            flags));
  }

  /** How often the methods were shown to agree, in a sentence. */
  public static String equivalence(List<Comparison> comparisons, boolean withheld) {
    List<Outcome> tests =
        comparisons.stream()
            .flatMap(one -> one.outcomes.stream())
            .filter(one -> one.test == Test.EQUIVALENCE)
            .collect(toList());
    long passed = tests.stream().filter(one -> one.verdict == Verdict.PASS && !withheld).count();
    return "Equivalence was shown in "
        + passed
        + " of "
        + tests.size()
        + (tests.size() == 1 ? " comparison." : " comparisons.")
        + (tests.stream().anyMatch(one -> one.verdict == Verdict.NOT_ASSESSED)
            ? " Where the differences do not scatter, as between identical results, it cannot be"
                + " tested."
            : "");
  }

  public List<Outcome> outcomes() {
    return Collections.unmodifiableList(outcomes);
  }
}
