package org.assayj.stats;

import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/** The mean, standard deviation (over n − 1) and number of some values. */
@Internal
public final class Summary {
  /** A spread below this share of the mean is rounding in the arithmetic. */
  private static final double ROUNDING = 1e-14;

  public final double mean;

  /** NaN for a single value. */
  public final double sd;

  public final int n;

  public Summary(double mean, double sd, int n) {
    this.mean = mean;
    this.sd = sd < ROUNDING * Math.abs(mean) ? 0 : sd;
    this.n = n;
  }

  public static Summary of(double... values) {
    return new Summary(
        StatUtils.mean(values),
        values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values)),
        values.length);
  }

  public double variance() {
    return sd * sd;
  }

  /** The sum of squared deviations from the mean. */
  public double squares() {
    return n < 2 ? 0 : variance() * (n - 1);
  }

  /** In percent. */
  public double rsd() {
    return 100 * sd / Math.abs(mean);
  }

  /** Of the 95 % interval of the mean; NaN for a single value. */
  public double halfWidth() {
    return n < 2 ? Double.NaN : Quantiles.t95(n - 1) * sd / Math.sqrt(n);
  }
}
