package org.assayj.resolve.multivariate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Signal;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Range;
import org.assayj.stats.FactorRegression;
import org.assayj.stats.Gram;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** What PCR and PLS share: the choice of the number of factors, by cross-validation. */
abstract class FactorMethod extends Method {
  private static final int USUAL_MOST_FACTORS = 10;

  /**
   * Haaland and Thomas: the fewest factors whose error is not worse than the best at this level.
   */
  private static final double NOT_WORSE = 0.75;

  private final FactorRegression regression;

  FactorMethod(String name, FactorRegression regression) {
    super(name, Trait.MULTIVARIATE, Trait.INVERSE);
    this.regression = regression;
  }

  /** The most folds that cross-validation can afford for so many standards. */
  abstract int mostFolds(int standards);

  @Override
  protected final void plan(Plan plan) {
    Standards standards = plan.standards();
    int count = standards.spectra().length;
    int solutions = standards.replicates().size();
    int components = standards.components().size();
    if (solutions < components + 2) {
      throw new Unworkable(
          name()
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
    plan.wholeRange(false);
    if (!plan.settings().has(Setting.FACTORS)) {
      plan.vary(
          fixed ->
              Stream.of(
                  fixed.with(
                      Setting.FACTORS,
                      fewestFactors(crossValidate(standards, plan.analyte(), fixed), count))));
    }
  }

  private static int fewestFactors(double[] errors, int standards) {
    double limit =
        StatUtils.min(errors)
            * Math.sqrt(
                new FDistribution(null, standards, standards)
                    .inverseCumulativeProbability(NOT_WORSE));
    return 1
        + IntStream.range(0, errors.length).filter(f -> errors[f] <= limit).findFirst().orElse(0);
  }

  /** The root mean square error for 1, 2, ... factors, with replicates left out together. */
  private double[] crossValidate(Standards standards, Component analyte, Settings settings) {
    Gram gram = standards.gram(settings.range(Setting.RANGE));
    double[] known = standards.concentrations(analyte);
    List<int[]> solutions = standards.replicates();
    int most =
        Math.min(
            solutions.size() - 2, Math.max(USUAL_MOST_FACTORS, standards.components().size() + 5));
    int factors =
        settings.has(Setting.FACTORS)
            ? Math.max(most, (int) settings.number(Setting.FACTORS))
            : most;
    List<BitSet> folds =
        Stream.generate(BitSet::new)
            .limit(Math.min(solutions.size(), mostFolds(known.length)))
            .collect(Collectors.toList());
    IntStream.range(0, solutions.size())
        .forEach(s -> Arrays.stream(solutions.get(s)).forEach(folds.get(s % folds.size())::set));
    return regression.crossValidate(gram, known, folds, factors);
  }

  @Override
  protected final Signal steps(Steps steps) {
    Standards standards = steps.standards();
    Range range = steps.settings().range(Setting.RANGE);
    Gram gram = standards.gram(range);
    double[] known = standards.concentrations(steps.analyte());
    double mean = StatUtils.mean(known);
    int factors = (int) steps.settings().number(Setting.FACTORS);
    double[] vector = regression.vector(gram, known, factors);
    steps.show(
        working -> {
          double[] errors = crossValidate(standards, steps.analyte(), steps.settings());
          working.spectra(Setting.RANGE);
          working.crossValidation(errors);
          working.factor("Factors", factors);
          working.factor("RMSECV", errors[factors - 1]);
        });
    return steps
        .sample()
        .weigh(Weights.of(standards.axis().indices(range)[0], vector))
        .plus(mean - Vectors.dot(vector, gram.mean()));
  }
}
