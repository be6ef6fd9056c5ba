package org.assayj.resolve.model;

import org.assayj.Internal;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * The error to expect of a result, given the sample's composition. Its terms are 1 and then each
 * component's concentration.
 */
@Internal
public final class Interval {
  /** A bias above this share of the result is worth a flag, if it also stands out of the noise. */
  public static final double TOLERATED_BIAS = 0.01;

  /** The 95 % points of the normal distribution. */
  private static final double TWO_SIDED = 1.959964;

  private static final double ONE_SIDED = 1.644854;

  /** The systematic error per term: offset, leaks, and the error of the analyte's own slope. */
  final double[] bias;

  /** A quadratic form in the terms: noise, preparation and the uncertainty of the calibration. */
  final double[][] variance;

  /** Half-width over standard deviation: at zero concentration, and from the typical one up. */
  final double[] coverage;

  final double typical;

  /** Whether it comes from the errors of mixed standards that were left out. */
  final boolean observed;

  public Interval(
      double[] bias, double[][] variance, double[] coverage, double typical, boolean observed) {
    this.observed = observed;
    this.bias = bias.clone();
    this.variance = Matrices.copy(variance);
    this.coverage = coverage.clone();
    this.typical = typical;
  }

  public static double[] terms(double[] composition) {
    return Vectors.of(composition.length + 1, i -> i == 0 ? 1 : composition[i - 1]);
  }

  double bias(double[] terms) {
    return Vectors.dot(bias, terms);
  }

  double variance(double[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += terms[i] * Vectors.dot(variance[i], terms);
    }
    return Math.max(0, sum);
  }

  /** The half-width about the result that holds the truth 95 times in 100, bias included. */
  double halfWidth(double[] terms, double found, double foreignVariance) {
    double share = Math.min(1, Math.abs(found) / typical);
    double widening = (coverage[0] + share * (coverage[1] - coverage[0])) / TWO_SIDED;
    double sd = Math.sqrt(variance(terms) * widening * widening + foreignVariance);
    double shift = Math.abs(bias(terms));
    // As the bias grows, all misses fall on one side; this meets the exact width within 2 %.
    double gap = TWO_SIDED - ONE_SIDED;
    return sd == 0 ? shift : shift + sd * (ONE_SIDED + gap * Math.exp(-shift / sd / gap));
  }

  /** The same with more constant variance, and more bias per component. */
  Interval widened(double moreVariance, double[] moreBias) {
    double[][] wider = Matrices.copy(variance);
    wider[0][0] += moreVariance;
    return new Interval(
        Vectors.of(bias.length, i -> bias[i] + (i == 0 ? 0 : moreBias[i - 1])),
        wider,
        coverage,
        typical,
        observed);
  }
}
