package org.assayj.resolve.multivariate;

import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Roles;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Steps;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Range;
import org.assayj.stats.FactorRegression;
import org.assayj.stats.Gram;
import org.assayj.stats.Vectors;

/** What PCR and PLS share: the choice of the number of factors, by cross-validation. */
abstract class FactorMethod extends Method {

  private final FactorRegression regression;

  FactorMethod(String name, FactorRegression regression) {
    super(name, Trait.MULTIVARIATE, Trait.INVERSE);
    this.regression = regression;
  }

  /** The most folds that cross-validation can afford for so many standards. */
  abstract int mostFolds(int standards);

  @Override
  protected final void plan(Plan plan) {
    FactorChoice.requireStandards(this, plan);
    plan.wholeRange(false);
    if (!plan.settings().has(Setting.FACTORS)) {
      plan.vary(
          fixed -> Stream.of(fixed.with(Setting.FACTORS, crossValidate(plan, fixed).factors())));
    }
  }

  private FactorChoice crossValidate(Roles roles, Settings settings) {
    Standards standards = roles.standards();
    Range range = settings.range(Setting.RANGE);
    double[] known = standards.concentrations(roles.analyte());
    return new FactorChoice(
        standards,
        settings,
        factors ->
            standards.crossValidation(
                name() + " " + range + " " + factors + " " + roles.analyte().header(),
                () ->
                    regression.crossValidate(
                        standards.gram(range),
                        known,
                        standards.groups(mostFolds(known.length)),
                        factors)));
  }

  @Override
  protected final Readout steps(Steps steps) {
    Standards standards = steps.standards();
    Range range = steps.settings().range(Setting.RANGE);
    Gram gram = standards.gram(range);
    double[] known = standards.concentrations(steps.analyte());
    double mean = StatUtils.mean(known);
    int factors = (int) steps.settings().number(Setting.FACTORS);
    double[] vector = regression.vector(gram, known, factors);
    steps.show(
        working -> {
          double[] errors = crossValidate(steps, steps.settings()).errors;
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
