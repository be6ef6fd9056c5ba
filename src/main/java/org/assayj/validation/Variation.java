package org.assayj.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assayj.Lists;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** How the results move when one setting or condition is changed on purpose. */
public final class Variation {
  private static final Pattern UNCHANGED =
      Pattern.compile(
          "|nominal|normal|standard|reference|control|original|initial|unchanged|optim(um|al|ised|ized)|none|as"
              + " is");

  public final String setting;
  public final String from;
  public final String to;

  /** Why the changed method gives no results; empty text if it does. */
  final String refusal;

  final List<Result> used = new ArrayList<>();

  /** The samples that have a result as the method stands, and none after the change. */
  final List<Result> lost = new ArrayList<>();

  private final List<Double> changes = new ArrayList<>();
  private boolean slight;

  private Variation(String setting, String from, String to, String refusal) {
    this.setting = setting;
    this.from = from;
    this.to = to;
    this.refusal = refusal;
  }

  /** The two lists hold one component's results for the same samples, in the same order. */
  public static Variation of(
      String setting, String from, String to, List<Result> before, List<Result> after) {
    Variation variation = new Variation(setting, from, to, "");
    Role role = Validation.known(before).isEmpty() ? Role.UNKNOWN : Role.VALIDATION;
    for (int i = 0; i < after.size(); i++) {
      Result old = before.get(i);
      if (old.sample().role() == role && !Samples.lacks(old) && !Specificity.isPlacebo(old)) {
        variation.add(old, old.found().orElse(Double.NaN), after.get(i).found().orElse(Double.NaN));
      }
    }
    return variation;
  }

  public static Variation refused(String setting, String from, String to, String why) {
    return new Variation(setting, from, to, why);
  }

  /** The condition that the others are changes of: the one that is named so, else the first. */
  static String usual(List<Result> results) {
    List<String> all =
        Lists.distinct(
            Lists.filter(results, Variation::isTested), one -> one.sample().key(Heading.CONDITION));
    return Lists.first(all, name -> UNCHANGED.matcher(name).matches())
        .orElse(all.isEmpty() ? "" : all.get(0));
  }

  private static boolean isTested(Result result) {
    return result.sample().role() != Role.STANDARD && !Samples.lacks(result);
  }

  /** Whether it was measured under a condition that is neither the usual one nor named so. */
  static boolean isChanged(Result result, String usual) {
    String own = result.sample().key(Heading.CONDITION);
    return !own.equals(usual) && !UNCHANGED.matcher(own).matches() && !Samples.lacks(result);
  }

  /**
   * One for each level and batch under each changed condition, against its mean under the usual
   * one.
   */
  static List<Variation> ofConditions(List<Result> results) {
    String usual = usual(results);
    List<Variation> variations = new ArrayList<>();
    for (Replicates same : Replicates.allOf(results)) {
      Replicates unchanged = same.only(one -> !isChanged(one, usual));
      for (List<Result> changed :
          Lists.groups(
              Lists.filter(same.results, one -> isChanged(one, usual)),
              one -> one.sample().key(Heading.CONDITION))) {
        String to =
            changed.get(0).sample().cell(Heading.CONDITION).get().text
                + (same.suffix().isEmpty() ? "" : " (" + same.name() + ")");
        // A known content is its own reference.
        boolean byKnown = unchanged.summary().n == 0 && same.areKnown();
        double before = byKnown ? 100 : unchanged.summary().mean;
        Variation variation =
            new Variation(
                Heading.CONDITION.toString(),
                byKnown ? "the known content" : usual.isEmpty() ? "the usual one" : usual,
                to,
                Double.isNaN(before) ? "It has no result under the usual condition." : "");
        changed.forEach(
            one -> variation.add(one, before, Replicates.value(one).orElse(Double.NaN)));
        variations.add(variation);
      }
    }
    return variations;
  }

  private void add(Result result, double before, double after) {
    double change = 100 * (after / before - 1);
    if (Double.isFinite(change)) {
      used.add(result);
      changes.add(change);
    } else if (Double.isFinite(before) && Double.isNaN(after)) {
      lost.add(result);
    }
  }

  /** Says whether the change is too small to put the method to the test. */
  public Variation slight(boolean tooSmall) {
    slight = tooSmall;
    return this;
  }

  boolean isSlight() {
    return slight;
  }

  /** What a reader must know beside its figures; empty text for nothing. */
  public String note() {
    if (!lost.isEmpty()) {
      return "No result for " + Samples.names(lost) + ".";
    }
    return slight && refusal.isEmpty() ? "Too slight to show robustness." : refusal;
  }

  public int count() {
    return changes.size();
  }

  /** In percent of the result; NaN without samples. */
  public double meanChange() {
    return changes.stream().mapToDouble(change -> change).average().orElse(Double.NaN);
  }

  public double largestChange() {
    return changes.stream().mapToDouble(Math::abs).max().orElse(Double.NaN);
  }
}
