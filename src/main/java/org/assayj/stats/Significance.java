package org.assayj.stats;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Internal;

/** The outcome of a t or F test. Where there is no scatter to test against, its figures are NaN. */
@Internal
public final class Significance {
  /** For a test that the data do not allow. */
  public static final Significance NONE = undefined(1);

  public final double statistic;
  public final double df;

  /** NaN for a t test. */
  public final double df2;

  public final double p;
  public final double critical;
  public final int sides;

  private Significance(
      double statistic, double df, double df2, double p, double critical, int sides) {
    this.statistic = statistic;
    this.df = df;
    this.df2 = df2;
    this.p = p;
    this.critical = critical;
    this.sides = sides;
  }

  private static Significance undefined(int sides) {
    return new Significance(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, sides);
  }

  static Significance ofT(double t, double df, int sides, double alpha) {
    return Double.isFinite(t) && df > 0
        ? new Significance(
            t,
            df,
            Double.NaN,
            sides * Quantiles.tailOfT(t, df),
            Quantiles.t(alpha / sides, df),
            sides)
        : undefined(sides);
  }

  public static Significance ofF(double f, int df1, int df2, double alpha) {
    return Double.isFinite(f) && df1 > 0 && df2 > 0
        ? new Significance(
            f, df1, df2, Quantiles.tailOfF(f, df1, df2), Quantiles.f(alpha, df1, df2), 1)
        : undefined(1);
  }

  /** The larger variance over the smaller against the one-sided value, as papers tabulate it. */
  public static Significance ofVariances(Summary one, Summary other, double alpha) {
    Summary larger = one.sd >= other.sd ? one : other;
    Summary smaller = one.sd >= other.sd ? other : one;
    return ofF(larger.variance() / smaller.variance(), larger.n - 1, smaller.n - 1, alpha);
  }

  /** The scatter of the level means about a curve, over that of the replicates. */
  public static Significance ofLackOfFit(CalibrationCurve curve, double alpha) {
    double[] x = curve.x();
    double[] y = curve.y();
    double lowest = Arrays.stream(x).filter(value -> value > 0).min().orElse(1);
    Map<Double, List<Integer>> levels =
        IntStream.range(0, x.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> x[i], TreeMap::new, toList()));
    double pure = 0;
    double lack = 0;
    for (List<Integer> level : levels.values()) {
      Summary own = Summary.of(level.stream().mapToDouble(i -> y[i]).toArray());
      int first = level.get(0);
      double weight = Math.pow(Math.max(lowest, x[first]), -curve.weighting().power);
      pure += weight * own.squares();
      lack += weight * own.n * Math.pow(own.mean - curve.at(x[first]), 2);
    }
    int dfPure = x.length - levels.size();
    int dfLack = curve.degreesOfFreedom() - dfPure;
    return ofF(lack / dfLack / (pure / dfPure), dfLack, dfPure, alpha);
  }

  public boolean isDefined() {
    return !Double.isNaN(statistic);
  }

  public boolean isSignificant() {
    return statistic > critical;
  }
}
