package org.assayj.validation;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.stats.Anova;
import org.assayj.stats.Difference;
import org.assayj.stats.Significance;
import org.assayj.stats.Summary;
import org.assayj.study.AmountUnit;
import org.assayj.study.Flag;
import org.jspecify.annotations.Nullable;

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

  private static final String HIDDEN =
      " But they differ by more than the margin of equivalence, which the scatter hides.";

  /**
   * Samples swamp the methods where their SD is over so many times that of the pairs' differences.
   * It is a rule of thumb.
   */
  private static final double SWAMPING = 3;

  /** What a test counts for. The words are stable, for macros to test. */
  public enum Use {
    DECIDING,
    INFORMATION;

    @Override
    public String toString() {
      return Names.key(name());
    }
  }

  /** What is laid down before the data are seen. */
  public static final class Criteria {
    public Test deciding = Test.EQUIVALENCE;
    public double alpha = 0.05;

    /** In points for recoveries and percentages of a claim, else in percent of the reference. */
    public double margin = 2;

    /** Whether the user says that plain values are recoveries or percentages of a claim. */
    public boolean ofNominal;
  }

  /** One test, with its conclusion in words. */
  public final class Outcome {
    public final String group;
    public final Test test;
    public final Significance significance;
    public final Set<Flag> flags;
    private double difference = Double.NaN;
    private double halfWidth = Double.NaN;
    private @Nullable Limit margin;
    private boolean blind;
    private Verdict verdict = Verdict.NOT_ASSESSED;
    private String conclusion = "Needs values that scatter: a variance is zero.";

    private Outcome(String group, Test test, Significance significance, Set<Flag> flags) {
      this.group = group;
      this.test = test;
      this.significance = significance;
      this.flags = flags;
    }

    private Outcome of(Difference between) {
      difference = between.value;
      halfWidth = between.halfWidth(significance);
      return this;
    }

    private Outcome concluded(Verdict outcome, String words) {
      if (significance.isDefined()) {
        verdict = outcome.doubted(blind).given(flags);
        conclusion = words;
      }
      return this;
    }

    /** Adds a reservation to a test that has not failed. Empty text is none. */
    private Outcome doubted(String why) {
      if (verdict.isJudged() && verdict != Verdict.FAIL) {
        verdict = verdict.doubted(!why.isEmpty());
        conclusion += why;
      }
      return this;
    }

    /**
     * Whether the test ignores the pairs, although the samples differ so much that it could hardly
     * fail.
     */
    public boolean isBlind() {
      return blind;
    }

    private Outcome blind(boolean swamped) {
      blind = swamped;
      return this;
    }

    public Use use() {
      return test == criteria.deciding ? Use.DECIDING : Use.INFORMATION;
    }

    public double difference() {
      return difference;
    }

    public double halfWidth() {
      return halfWidth;
    }

    /** What the interval of the difference must lie within; only equivalence has one. */
    public Optional<Limit> margin() {
      return Optional.ofNullable(margin);
    }

    public Verdict verdict() {
      return verdict;
    }

    public String conclusion() {
      return conclusion;
    }
  }

  public final List<Series> all;
  public final Series reference;
  public final Anova anova;
  public final Criteria criteria;
  private final List<Outcome> outcomes = new ArrayList<>();

  public Comparison(List<Series> all, Series reference, Criteria criteria, Warnings warnings) {
    this.all = all;
    this.reference = reference;
    this.criteria = criteria;
    all.forEach(this::check);
    anova = new Anova(Lists.map(all, one -> one.summary));
    if (anova.squaresWithin == 0) {
      throw new InputException(
          "The values of "
              + reference.title()
              + " and of what it is compared with do not vary at all, so no test can be made. Give"
              + " them with more digits.");
    }
    boolean apart = false;
    for (Series one : others()) {
      Equivalence equivalence = new Equivalence(one, reference, pairs(one), criteria);
      compare(one, equivalence, warnings);
      apart |= equivalence.isBeyondMargin();
    }
    Significance test = anova.test(criteria.alpha);
    boolean swamped = others().stream().anyMatch(this::isSwamped);
    outcomes.add(
        new Outcome("all " + all.size(), Test.ANOVA, test, flagsOf(all))
            .blind(swamped)
            .concluded(
                Verdict.of(!test.isSignificant()), words("means", test) + (swamped ? SWAMPED : ""))
            .doubted(apart && !swamped ? HIDDEN : ""));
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

  public Pairs pairs(Series one) {
    return new Pairs(one, reference);
  }

  /** Whether the samples differ so much that tests which ignore the pairs could hardly fail. */
  private boolean isSwamped(Series one) {
    return SWAMPING * Summary.of(pairs(one).differences()).sd < one.summary.sd;
  }

  private void compare(Series one, Equivalence equivalence, Warnings warnings) {
    Set<Flag> flags = flagsOf(Arrays.asList(one, reference));
    Pairs pairs = pairs(one);
    checkPairs(one, pairs, warnings);
    boolean swamped = isSwamped(one);

    boolean equivalent = equivalence.test.isSignificant();
    Map<Test, Difference> means = new EnumMap<>(Test.class);
    means.put(Test.POOLED, Difference.pooled(one.summary, reference.summary));
    means.put(Test.WELCH, Difference.welch(one.summary, reference.summary));
    if (pairs.suffice()) {
      means.put(Test.PAIRED, Pairs.mean(pairs.differences(), one.summary.mean));
    }
    means.forEach(
        (name, difference) -> {
          Significance test = difference.test(criteria.alpha);
          boolean blind = swamped && name != Test.PAIRED;
          outcomes.add(
              new Outcome(one.name, name, test, flags)
                  .of(difference)
                  .blind(blind)
                  .concluded(
                      Verdict.of(!test.isSignificant()),
                      words("means", test)
                          + (test.isSignificant() && equivalent
                              ? " The difference is within the margin of equivalence."
                              : "")
                          + (blind ? SWAMPED : ""))
                  .doubted(equivalence.isBeyondMargin() && !blind ? HIDDEN : "")
                  .doubted(name == Test.PAIRED ? pairs.doubt() : ""));
        });
    Significance variances =
        Significance.ofVariances(one.summary, reference.summary, criteria.alpha);
    outcomes.add(
        new Outcome(one.name, Test.F, variances, flags)
            .blind(swamped)
            .concluded(
                Verdict.of(!variances.isSignificant()),
                words("variances", variances)
                    + (variances.isSignificant()
                        ? " Prefer Welch's t to the pooled one."
                        : swamped ? SWAMPED : "")));
    outcomes.add(ofEquivalence(one, equivalence, flags));
  }

  private Outcome ofEquivalence(Series one, Equivalence equivalence, Set<Flag> flags) {

    Outcome outcome =
        new Outcome(one.name, Test.EQUIVALENCE, equivalence.test, flags)
            .of(equivalence.difference)
            .concluded(Verdict.of(equivalence.test.isSignificant()), equivalence.conclusion)
            .doubted(equivalence.doubt);
    outcome.margin = equivalence.limit;
    if (!Double.isFinite(equivalence.difference.value)) {
      outcome.conclusion = equivalence.conclusion;
    }
    return outcome;
  }

  private void checkPairs(Series one, Pairs pairs, Warnings warnings) {
    String between = one.title() + " against " + reference.name;
    String needed = "A paired test needs 2 or more samples of the same name in both.";
    if (criteria.deciding == Test.PAIRED && !pairs.suffice()) {
      throw InputException.at("decide", between + " has no pairs. " + needed);
    }
    if (!pairs.unmatched.isEmpty()) {
      warnings.leftOut(
          between
              + ": no partner of the same name for "
              + Names.list(pairs.unmatched)
              + ". "
              + (pairs.suffice() ? "The paired and equivalence tests leave these out." : needed));
    }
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
