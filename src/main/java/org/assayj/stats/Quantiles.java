package org.assayj.stats;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.assayj.Internal;

/** Tail areas and critical values of t, F and chi-squared. */
@Internal
public final class Quantiles {
  /** The level of every interval, unless the user sets another. */
  public static final double CONFIDENCE = 0.95;

  /** What such an interval leaves out on each side. */
  private static final double TAIL = 0.025;

  /** Critical values are solved to this, where Commons Math would stop at 1e-9. */
  private static final double ACCURACY = 1e-13;

  private Quantiles() {}

  /** The t that is exceeded with this probability. */
  public static double t(double tail, double df) {
    return new TDistribution(null, df, ACCURACY).inverseCumulativeProbability(1 - tail);
  }

  static double tailOfT(double t, double df) {
    return new TDistribution(null, df, ACCURACY).cumulativeProbability(-t);
  }

  static double f(double tail, double df1, double df2) {
    return new FDistribution(null, df1, df2, ACCURACY).inverseCumulativeProbability(1 - tail);
  }

  /** From the upper end, so that a small p does not round to zero. */
  static double tailOfF(double f, double df1, double df2) {
    return Beta.regularizedBeta(df2 / (df2 + df1 * f), df2 / 2, df1 / 2);
  }

  /** The 95 % interval of a standard deviation. */
  public static double[] sdInterval(double sd, double df) {
    ChiSquaredDistribution chi = new ChiSquaredDistribution(null, df, ACCURACY);
    return new double[] {
      sd * Math.sqrt(df / chi.inverseCumulativeProbability(1 - TAIL)),
      sd * Math.sqrt(df / chi.inverseCumulativeProbability(TAIL))
    };
  }

  /** Student's t for a two-sided 95 % interval. */
  public static double t95(double df) {
    return t(TAIL, df);
  }
}
