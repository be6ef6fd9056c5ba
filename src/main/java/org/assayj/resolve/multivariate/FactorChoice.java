package org.assayj.resolve.multivariate;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Unworkable;

/** The cross-validated error for each number of factors, and the number that it speaks for. */
final class FactorChoice {

  /** Papers seldom try more, and a UV mixture seldom needs half as many. */
  private static final int USUAL_MOST_FACTORS = 10;

  /**
   * Haaland and Thomas: the fewest factors whose error is not worse than the best at this level.
   */
  private static final double NOT_WORSE = 0.75;

  /** Beside many components, so many more are tried for baselines and scatter. */
  private static final int SPARE_FACTORS = 5;

  /** The root mean square error for 1, 2, ... factors, with replicates left out together. */
  final double[] errors;

  private final int standardCount;
  private final Settings settings;

  /** Takes the work that gives the errors for up to so many factors. */
  FactorChoice(Standards standards, Settings settings, IntFunction<double[]> crossValidation) {
    this.settings = settings;
    standardCount = standards.spectra().length;
    int most =
        Math.min(
            standards.replicates().size() - 2,
            Math.max(USUAL_MOST_FACTORS, standards.components().size() + SPARE_FACTORS));
    errors =
        crossValidation.apply(
            Math.max(
                most, settings.has(Setting.FACTORS) ? (int) settings.number(Setting.FACTORS) : 1));
  }

  /** Refuses too few standards, or too many factors for them. */
  static void requireStandards(Method method, Plan plan) {
    Standards standards = plan.standards();
    int count = standards.spectra().length;
    int solutions = standards.replicates().size();
    int components = standards.components().size();
    if (solutions < components + 2) {
      throw new Unworkable(
          method
              + " needs at least "
              + (components + 2)
              + " different standards for "
              + components
              + " components, and there are "
              + solutions
              + ". Add standards, or use Classical Least Squares.");
    }
    if (plan.settings().has(Setting.FACTORS) && plan.settings().number(Setting.FACTORS) >= count) {
      throw InputException.at("factors", count + " standards allow at most " + (count - 1) + ".");
    }
  }

  /** Those of the settings, or else the fewest that will do. */
  int factors() {
    if (settings.has(Setting.FACTORS)) {
      return (int) settings.number(Setting.FACTORS);
    }
    double limit =
        StatUtils.min(errors)
            * Math.sqrt(
                new FDistribution(null, standardCount, standardCount)
                    .inverseCumulativeProbability(NOT_WORSE));
    return 1
        + IntStream.range(0, errors.length).filter(f -> errors[f] <= limit).findFirst().orElse(0);
  }

  /** The error at the factors of the settings, or else the least at any number. */
  double leastError() {
    return settings.has(Setting.FACTORS) ? errors[factors() - 1] : StatUtils.min(errors);
  }
}
