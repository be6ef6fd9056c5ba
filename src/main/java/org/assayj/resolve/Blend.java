package org.assayj.resolve;

import java.util.Optional;
import org.assayj.stats.Vectors;

/**
 * Two calibrations of one analyte as one, each by its cross-validated error. It is still a single
 * linear model.
 */
final class Blend extends Method {
  /** A method counts as its cross-validated error to minus this power. */
  private static final double SHARPNESS = 4;

  /** A smaller share is not worth a second method. */
  private static final double LEAST_SHARE = 0.05;

  final Calibration first;
  final Calibration second;

  /** The second method's share of the result. */
  final double share;

  private Blend(Calibration first, Calibration second, double share) {
    super(first.methodName() + " with " + second.methodName(), Trait.MULTIVARIATE, Trait.INVERSE);
    this.first = first;
    this.second = second;
    this.share = share;
  }

  /** Takes each with its error. Empty where one would have nearly all the say. */
  static Optional<Calibration> of(
      Calibration first, double firstError, Calibration second, double secondError) {
    double share = 1 / (1 + Math.pow(secondError / firstError, SHARPNESS));
    if (!(share > LEAST_SHARE && share < 1 - LEAST_SHARE)) {
      return Optional.empty();
    }
    Steps steps =
        Steps.run(
            new Blend(first, second, share),
            first.steps().standards,
            first.analyte(),
            first.settings());
    double[] own = first.leftOutErrors();
    double[] other = second.leftOutErrors();
    steps.leftOut(
        Vectors.of(
            own.length,
            i -> Double.isNaN(own[i]) ? other[i] : own[i] + share * (other[i] - own[i])));
    return Optional.of(new Calibration(steps, Settings.NONE));
  }

  /** The settings are those of the first. */
  @Override
  protected void plan(Plan plan) {
    first.method().plan(plan);
  }

  @Override
  protected Readout steps(Steps steps) {
    Readout one =
        Steps.run(first.method(), steps.standards, steps.analyte, steps.settings).concentration();
    Readout other =
        Steps.run(second.method(), steps.standards, steps.analyte, second.settings())
            .concentration();
    steps.show(
        working -> {
          working.spectra(Setting.RANGE);
          working.factor("Share of " + first.methodName(), 1 - share);
          working.factor("Share of " + second.methodName(), share);
        });
    return one.times(1 - share).plus(share, other);
  }
}
