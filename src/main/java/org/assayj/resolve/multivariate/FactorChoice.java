package org.assayj.resolve.multivariate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Unworkable;
import org.assayj.stats.FactorRegression;
import org.assayj.stats.Gram;
import org.assayj.study.Component;

/** The cross-validated error for each number of factors, and the number that it speaks for. */
final class FactorChoice {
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

  FactorChoice(
      FactorRegression regression,
      Gram gram,
      Standards standards,
      Component analyte,
      Settings settings,
      int mostFolds) {
    this.settings = settings;
    double[] known = standards.concentrations(analyte);
    standardCount = known.length;
    List<int[]> solutions = standards.replicates();
    int most =
        Math.min(
            solutions.size() - 2,
            Math.max(USUAL_MOST_FACTORS, standards.components().size() + SPARE_FACTORS));
    int factors =
        Math.max(most, settings.has(Setting.FACTORS) ? (int) settings.number(Setting.FACTORS) : 1);
    List<BitSet> folds = Lists.of(Math.min(solutions.size(), mostFolds), fold -> new BitSet());
    IntStream.range(0, solutions.size())
        .forEach(s -> Arrays.stream(solutions.get(s)).forEach(folds.get(s % folds.size())::set));
    errors = regression.crossValidate(gram, known, folds, factors);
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
