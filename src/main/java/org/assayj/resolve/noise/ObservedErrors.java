package org.assayj.resolve.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.resolve.model.Interval;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Vectors;

/**
 * The interval of an inverse method, from its errors on mixed standards that it was not given.
 * Those hold every source of error, and need no estimate of what else is in the sample.
 */
public final class ObservedErrors {
  /** The part of the variance that grows with the concentration is tried in so many steps. */
  private static final int STEPS = 10;

  /** It must raise the log-likelihood by this much to be believed, the 5 % level of chi-squared. */
  private static final double EVIDENCE = 1.92;

  private ObservedErrors() {}

  /**
   * The interval.
   *
   * @param errors found minus known for each standard; NaN where it could not be left out
   * @param own the analyte's column
   * @param solutions how many different standards there are
   */
  public static Interval interval(
      double[] errors, double[] known, int own, double[] typical, int solutions) {
    int[] tried =
        IntStream.range(0, errors.length).filter(i -> Double.isFinite(errors[i])).toArray();
    double[] squares = Vectors.of(tried.length, n -> Math.pow(errors[tried[n]], 2));
    double[] levels = Vectors.of(tried.length, n -> Math.pow(known[tried[n]] / typical[own], 2));
    double growing = 0;
    double best = likelihood(squares, levels, 0) + EVIDENCE;
    for (int step = 1; step < STEPS; step++) {
      double share = 1 - Math.pow(1 - (double) step / STEPS, 2);
      double likelihood = likelihood(squares, levels, share);
      growing = likelihood > best ? share : growing;
      best = Math.max(best, likelihood);
    }
    double scale = scale(squares, levels, growing);
    double[][] variance = new double[typical.length + 1][typical.length + 1];
    variance[0][0] = scale * (1 - growing);
    variance[own + 1][own + 1] = scale * growing / (typical[own] * typical[own]);
    double t = Quantiles.t95(solutions - 1);
    return new Interval(
        new double[variance.length], variance, new double[] {t, t}, typical[own], true);
  }

  private static double scale(double[] squares, double[] levels, double growing) {
    return StatUtils.mean(
        Vectors.of(squares.length, n -> squares[n] / (1 - growing + growing * levels[n])));
  }

  private static double likelihood(double[] squares, double[] levels, double growing) {
    return -(squares.length * Math.log(scale(squares, levels, growing))
            + Arrays.stream(levels).map(level -> Math.log(1 - growing + growing * level)).sum())
        / 2;
  }
}
