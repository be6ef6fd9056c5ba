package org.assayj.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.NameIndex;
import org.assayj.stats.Difference;
import org.assayj.stats.Summary;
import org.assayj.study.Result;

/** The samples that a series and the reference both have, each with its two values. */
public final class Pairs {
  /**
   * A difference between values of one size that is below this share of them is rounding in the
   * arithmetic.
   */
  private static final double ROUNDING = 1e-13;

  /** The samples of both that have no partner; none where a side names no samples. */
  final Set<String> unmatched = new LinkedHashSet<>();

  /** A result of each pair, for what its row says of the sample. */
  final List<Result> samples = new ArrayList<>();

  private final List<double[]> values = new ArrayList<>();

  /** How many pairs there would be if all samples of the smaller series had a partner. */
  private final int possible;

  /** Two samples are a pair if each name fits the other, and no third. */
  Pairs(Series one, Series reference) {
    Map<String, Double> own = one.bySample();
    Map<String, Double> theirs = reference.bySample();
    possible = Math.min(own.size(), theirs.size());
    if (possible == 0) {
      return;
    }
    unmatched.addAll(own.keySet());
    unmatched.addAll(theirs.keySet());
    NameIndex<String> ownNames = new NameIndex<>(own.keySet(), name -> name);
    NameIndex<String> theirNames = new NameIndex<>(theirs.keySet(), name -> name);
    Map<String, Result> rows = new HashMap<>();
    one.rows.forEach(row -> rows.putIfAbsent(row.sample().name(), row));
    own.forEach(
        (name, value) -> {
          List<String> found = theirNames.all(name);
          if (found.size() == 1
              && ownNames.all(found.get(0)).equals(Collections.singletonList(name))) {
            values.add(new double[] {value, requireNonNull(theirs.get(found.get(0)))});
            samples.add(requireNonNull(rows.get(name)));
            unmatched.removeAll(Arrays.asList(name, found.get(0)));
          }
        });
  }

  /** Whether there are enough for a paired test. */
  public boolean suffice() {
    return values.size() > 1;
  }

  /**
   * Why a paired test does not speak for the series, with a space in front; empty text if it does.
   */
  String doubt() {
    return suffice() && 2 * values.size() < possible
        ? " But most samples have no partner, and are not in this test."
        : "";
  }

  public double[] means() {
    return values.stream().mapToDouble(StatUtils::mean).toArray();
  }

  public double[] differences() {
    return values.stream().mapToDouble(pair -> pair[0] - pair[1]).toArray();
  }

  /** Each in percent of the reference's value; NaN where that is not above zero. */
  double[] relativeDifferences() {
    return values.stream()
        .mapToDouble(pair -> pair[1] > 0 ? 100 * (pair[0] - pair[1]) / pair[1] : Double.NaN)
        .toArray();
  }

  /** The mean of differences between values of about this size. */
  static Difference mean(double[] differences, double size) {
    Summary summary = Summary.of(differences);
    // Values typed to a few digits leave differences that vary only by rounding.
    return Difference.paired(
        summary.sd < ROUNDING * Math.abs(size) ? new Summary(summary.mean, 0, summary.n) : summary);
  }
}
