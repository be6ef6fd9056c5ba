package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.stats.Difference;
import org.assayj.stats.Significance;
import org.assayj.study.Heading;
import org.assayj.study.Result;

/** Two one-sided t tests that a series differs from the reference by no more than a margin. */
final class Equivalence {
  /** Percentages whose mean lies this near to 100 are taken for recoveries or shares of a claim. */
  private static final double NEAR_NOMINAL = 10;

  /** Scatter takes a single pair beyond the margin, but hardly so many times as far. */
  private static final double SINGLE_PAIR = 2;

  /** Two values, or two pairs, may agree by chance. */
  private static final int FEWEST = 3;

  private static final String FEW = " But it rests on fewer than " + FEWEST + " samples.";

  final Difference difference;
  final Significance test;
  final Limit limit;

  /** What stands against a pass, with a space in front; empty text for nothing. */
  final String doubt;

  final String conclusion;

  /**
   * The margin is in points, or else in percent of the reference: pair by pair where there are
   * pairs.
   */
  Equivalence(Series one, Series reference, Pairs pairs, Comparison.Criteria criteria) {
    boolean inPoints =
        criteria.ofNominal
            || one.isPercentOfNominal()
            || reference.isPercentOfNominal()
            || isNearNominal(one, reference);
    double bound = criteria.margin;
    String how;
    if (pairs.suffice()) {
      double[] differences = inPoints ? pairs.differences() : pairs.relativeDifferences();
      difference = Pairs.mean(differences, inPoints ? one.summary.mean : 100);
      limit = Limit.plusMinus(bound, inPoints ? "" : "%");
      doubt =
          doubt(pairs.samples, differences, bound)
              + pairs.doubt()
              + (differences.length < FEWEST ? FEW : "");
      how = inPoints ? " (paired)." : " of the reference (paired).";
    } else {
      // The margin is tested as it is printed.
      bound =
          inPoints ? bound : Numbers.significant(bound * Math.abs(reference.summary.mean) / 100, 6);
      difference = Difference.welch(one.summary, reference.summary);
      limit = Limit.plusMinus(bound, "");
      doubt = Math.min(one.summary.n, reference.summary.n) < FEWEST ? FEW : "";
      how =
          (inPoints
                  ? ""
                  : ", which is " + Numbers.exact(criteria.margin) + " % of the reference's mean")
              + " (Welch).";
    }
    test = difference.equivalence(bound, criteria.alpha);
    conclusion =
        Double.isFinite(difference.value)
            ? (test.isSignificant() ? "Equivalent" : "Not shown to be equivalent")
                + " within "
                + limit
                + how
            : "Needs reference values above zero, to give differences in percent.";
  }

  /** Whether the difference itself lies beyond the margin, whatever its interval. */
  boolean isBeyondMargin() {
    return Double.isFinite(difference.value) && !limit.holds(difference.value);
  }

  private static boolean isNearNominal(Series one, Series reference) {
    return (one.unit.equals("%") || reference.unit.equals("%"))
        && Math.abs(reference.summary.mean - 100) <= NEAR_NOMINAL
        && reference.summary.sd <= NEAR_NOMINAL;
  }

  /** A batch, a level or a sample may disagree where the mean of all agrees. */
  private static String doubt(List<Result> samples, double[] differences, double bound) {
    List<Integer> all = Lists.places(samples.size());
    List<List<Integer>> groups = new ArrayList<>();
    for (Heading heading : Arrays.asList(Heading.BATCH, Heading.LEVEL)) {
      groups.addAll(Lists.groups(all, i -> samples.get(i).sample().key(heading)));
    }
    groups.addAll(Lists.groups(all, i -> Names.key(Samples.group(samples.get(i).sample()))));
    ToDoubleFunction<Integer> known = i -> samples.get(i).known().orElse(0);
    groups.addAll(Levels.of(Lists.filter(all, i -> known.applyAsDouble(i) > 0), known));
    Set<Integer> apart =
        new TreeSet<>(Lists.filter(all, i -> Math.abs(differences[i]) > SINGLE_PAIR * bound));
    for (List<Integer> group : groups) {
      if (group.size() > 1
          && Math.abs(group.stream().mapToDouble(i -> differences[i]).average().orElse(0))
              > bound) {
        apart.addAll(group);
      }
    }
    return apart.isEmpty()
        ? ""
        : " But by themselves, these differ by more: "
            + Names.list(apart, i -> samples.get(i).sample().name())
            + ".";
  }
}
