package org.assayj.resolve;

import java.util.List;
import org.assayj.Internal;
import org.assayj.resolve.model.Interval;
import org.assayj.resolve.model.LinearModel;
import org.assayj.resolve.model.Weights;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/**
 * The error that a linear model will make in a typical mixture, as shares of the analyte's typical
 * concentration. It rests on the standards and the noise model alone.
 */
@Internal
public final class Prediction {
  /** The wavelength error of an ordinary instrument, in nm. */
  public static final double SHIFT = 0.5;

  /**
   * A leak is certain and a shift only possible, so a leak counts twice, which is 4 in the square.
   */
  private static final int LEAK_WEIGHT = 4;

  /**
   * What intrudes on a plateau is in the bias already, so it only tips the choice towards a clean
   * one.
   */
  private static final int INTRUSION_DISCOUNT = 4;

  /**
   * From sample to sample, an interferent is taken to vary by at least this share of its typical
   * amount.
   */
  private static final double LEAST_VARIATION = 0.5;

  private final double[] leaks;
  private final double noise;
  private final double bias;
  private final double shift;
  private final double intrusion;
  private final Survey survey;

  Prediction(Steps steps) {
    survey = steps.standards.survey;
    intrusion = steps.intrusion();
    LinearModel model = steps.concentration().model();
    Weights weights = model.weights();
    int own = steps.standards.column(steps.analyte);
    double level = survey.typical[own];
    List<Component> interferents = steps.interferents();
    leaks = new double[survey.typical.length];
    boolean observed = steps.method.has(Method.Trait.INVERSE) && survey.hasMixtures;
    double[] slopes =
        observed
            ? observedSlopes(weights, own)
            : Vectors.of(
                leaks.length, k -> weights.dot(survey.known.units()[k]) - (k == own ? 1 : 0));
    double meanBias = model.offset() / level;
    double meanShift = 0;
    double biasSquares = 0;
    double shiftSquares = 0;
    double[] typical = new double[leaks.length];
    for (int k = 0; k < leaks.length; k++) {
      leaks[k] = slopes[k] * survey.typical[k] / level;
      // The user's word that a component is absent is taken when choosing; its leak is still told.
      Component component = survey.components.get(k);
      if (k == own
          || interferents.contains(component)
          || !steps.standards.components().contains(component)) {
        double moved = SHIFT * weights.dot(survey.slopes[k]) * survey.typical[k] / level;
        double varies =
            Math.max(k == own ? 0 : LEAST_VARIATION, survey.spread[k] / survey.typical[k]);
        meanBias += leaks[k];
        meanShift += moved;
        biasSquares += leaks[k] * leaks[k] * varies * varies;
        shiftSquares += moved * moved * varies * varies;
        typical[k] = survey.typical[k];
      }
    }
    // Among mixed standards the concentrations go together, and so may their leaks cancel.
    bias =
        observed
            ? Math.sqrt(Math.max(0, Vectors.dot(slopes, Matrices.times(survey.covariance, slopes))))
                / level
            : Math.sqrt(meanBias * meanBias + biasSquares);
    shift = Math.sqrt(meanShift * meanShift + shiftSquares);
    double calibration = Vectors.dot(typical, Matrices.times(survey.known.leverage(), typical));
    noise =
        Math.sqrt(
                (1 + calibration)
                    * (weights.variance(survey.noise.variances())
                        + survey.noise.wanderVariance(weights)))
            / level;
  }

  /**
   * How the error moves with each concentration among the standards. An inverse method is right at
   * their mean, and unit spectra would ask it about mixtures that may not exist.
   */
  private double[] observedSlopes(Weights weights, int own) {
    return Vectors.of(leaks.length, k -> weights.dot(survey.changes[k]) - survey.follows[k][own]);
  }

  /** From noise and wandering baselines, in the sample and in the standards. */
  public double noise() {
    return noise;
  }

  /** From the leaks, and any error of the analyte's own slope. */
  public double bias() {
    return bias;
  }

  /** Whether a typical result would get the flag "interference", were it beyond the noise. */
  public boolean isBiased() {
    return bias > Interval.TOLERATED_BIAS;
  }

  /** From a shift of the wavelengths by 0.5 nm. */
  public double shift() {
    return shift;
  }

  public double total() {
    return Math.sqrt(noise * noise + bias * bias + shift * shift);
  }

  /** What a typical amount of a component adds to the result; for the analyte, its own error. */
  public double leak(Component component) {
    return leaks[survey.components.indexOf(component)];
  }

  /** What the search minimises. */
  double cost() {
    return noise * noise
        + LEAK_WEIGHT * bias * bias
        + shift * shift
        + Math.pow(intrusion / INTRUSION_DISCOUNT, 2)
        + (isHopeless() ? 1 : 0);
  }

  /**
   * Whether the result is no assay, or the region that the method rests on is not one component's.
   */
  boolean isHopeless() {
    return !(bias <= Refusals.HOPELESS && intrusion <= Refusals.HOPELESS_INTRUSION);
  }
}
