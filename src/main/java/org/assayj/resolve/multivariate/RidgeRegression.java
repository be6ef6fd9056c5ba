package org.assayj.resolve.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.RidgeViews;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.stats.Vectors;

/**
 * Concentration on the centred spectrum, with a penalty on large weights. No penalty or derivative
 * is chosen: all are averaged, each by how well it finds the standards that it was not given.
 */
public final class RidgeRegression extends Method {
  /** From next to none up to the size of the spectra themselves, in steps of √10. */
  private static final double[] PENALTIES = Vectors.of(19, i -> Math.pow(10, -9 + i / 2.0));

  /** A model counts as its sum of squared errors to minus this power. */
  private static final double SHARPNESS = 4;

  public RidgeRegression() {
    super("Ridge Regression", Trait.MULTIVARIATE, Trait.INVERSE);
  }

  @Override
  protected void plan(Plan plan) {
    if (!plan.standards().showMixtures()) {
      throw new Unworkable(
          name()
              + " learns from the standards alone how a mixture behaves. It needs at least "
              + plan.standards().fewestToShowMixtures()
              + " different ones, of which a third hold several components. Use Calibration Design"
              + " to plan them, or use Classical Least Squares.");
    }
    if (!plan.settings().has(Setting.RANGE)) {
      plan.vary(
          fixed -> Stream.of(fixed.with(Setting.RANGE, plan.standards().usable().toString())));
    }
  }

  @Override
  protected Readout steps(Steps steps) {
    Standards standards = steps.standards();
    double[] known = standards.concentrations(steps.analyte());
    List<RidgeViews.View> views = standards.ridgeViews(steps.settings().range(Setting.RANGE));
    List<int[]> solutions = standards.replicates();
    List<double[][]> errors =
        Lists.map(views, view -> view.ridge.leftOutErrors(known, PENALTIES, solutions));
    double[][] weights = weights(errors);
    double[] leftOut = new double[known.length];
    Readout found = steps.sample().weigh(Weights.NONE).plus(StatUtils.mean(known));
    for (int v = 0; v < views.size(); v++) {
      RidgeViews.View view = views.get(v);
      Vectors.addTo(leftOut, 1, Vectors.combine(weights[v], errors.get(v)));
      found =
          found.plus(
              view.signal(
                  view.ridge.vector(known, PENALTIES, weights[v]), standards.axis().size()));
    }
    steps.leftOut(leftOut);
    steps.show(
        working -> {
          working.spectra(Setting.RANGE);
          for (int order = 0; order < weights.length; order++) {
            working.factor(
                "Share of " + (order == 0 ? "the spectrum" : SavitzkyGolay.symbol(order)),
                StatUtils.sum(weights[order]));
          }
          working.factor("RMSECV", Vectors.rms(leftOut));
        });
    return found;
  }

  /** By view and penalty; they add up to 1. */
  private static double[][] weights(List<double[][]> errors) {
    double[][] squares =
        errors.stream()
            .map(view -> Vectors.of(view.length, p -> StatUtils.sumSq(view[p]) + Double.MIN_NORMAL))
            .toArray(double[][]::new);
    double least = Arrays.stream(squares).mapToDouble(StatUtils::min).min().orElse(0);
    double[][] weights =
        Arrays.stream(squares)
            .map(
                view ->
                    Vectors.of(
                        view.length,
                        p -> Double.isFinite(view[p]) ? Math.pow(least / view[p], SHARPNESS) : 0))
            .toArray(double[][]::new);
    double total = Arrays.stream(weights).mapToDouble(StatUtils::sum).sum();
    return Arrays.stream(weights)
        .map(view -> Vectors.times(view, 1 / total))
        .toArray(double[][]::new);
  }
}
