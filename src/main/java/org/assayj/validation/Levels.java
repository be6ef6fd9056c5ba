package org.assayj.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.Numbers;

/** Sorts amounts into levels. Those that were weighed for one level differ a little. */
final class Levels {
  /** Weighings of one level lie this close; levels that are meant, as 115 and 120 %, do not. */
  private static final double CLOSE = 1.04;

  /** No level is wider, so that a fine series of amounts does not run together into one. */
  private static final double WIDEST = 1.1;

  /** A round number this near to a level's amounts is what they were weighed for. */
  private static final double AIMED_AT = 1.01;

  private Levels() {}

  /** The items of each level, lowest first. Their amounts are above zero. */
  static <T> List<List<T>> of(List<T> items, ToDoubleFunction<T> amount) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.comparingDouble(amount));
    double[] amounts = sorted.stream().mapToDouble(amount).toArray();
    List<Integer> starts = starts(amounts);
    return Lists.of(starts.size() - 1, n -> sorted.subList(starts.get(n), starts.get(n + 1)));
  }

  /** How many levels these amounts make; zero is none. */
  static int count(double[] amounts) {
    return starts(Arrays.stream(amounts).filter(one -> one > 0).sorted().toArray()).size() - 1;
  }

  /**
   * For each amount a number that marks its level. The list is empty unless every level has
   * replicates and the levels lie well apart.
   */
  static List<Integer> ifApart(double[] amounts) {
    if (!Arrays.stream(amounts).allMatch(amount -> amount > 0)) {
      return new ArrayList<>();
    }
    List<Integer> marks = new ArrayList<>(Lists.places(amounts.length));
    double below = 0;
    for (List<Integer> level : of(Lists.places(amounts.length), i -> amounts[i])) {
      if (level.size() < 2 || amounts[level.get(0)] < WIDEST * below) {
        return new ArrayList<>();
      }
      below = amounts[level.get(level.size() - 1)];
      level.forEach(i -> marks.set(i, level.get(0)));
    }
    return marks;
  }

  /** The place at which each level starts, and then the end. The narrowest gaps close first. */
  private static List<Integer> starts(double[] sorted) {
    TreeSet<Integer> starts = new TreeSet<>(Lists.places(sorted.length + 1));
    List<Integer> gaps = Lists.filter(starts, at -> at > 0 && at < sorted.length);
    gaps.sort(Comparator.comparingDouble(at -> sorted[at] / sorted[at - 1]));
    for (int at : gaps) {
      int from = requireNonNull(starts.lower(at));
      int to = requireNonNull(starts.higher(at));
      // A lone amount beside weighed ones is one more weighing.
      boolean stray =
          (at - from == 1 && sorted[at] < sorted[to - 1])
              || (to - at == 1 && sorted[from] < sorted[at - 1]);
      if (sorted[to - 1] < WIDEST * sorted[from]
          && (stray || sorted[at] <= CLOSE * sorted[at - 1])) {
        starts.remove(at);
      }
    }
    return new ArrayList<>(starts);
  }

  /**
   * The amount of a level; for weighed ones the roundest number among them, as 8 for 7.98 to 8.03.
   */
  static double nominal(double[] amounts) {
    double low = StatUtils.min(amounts);
    double high = StatUtils.max(amounts);
    if (low == high) {
      return low;
    }
    for (int digits = 1; ; digits++) {
      double round = Numbers.significant(StatUtils.mean(amounts), digits);
      if (round >= low / AIMED_AT && round <= high * AIMED_AT) {
        return round;
      }
    }
  }
}
