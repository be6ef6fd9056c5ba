package org.assayj.resolve.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.resolve.model.Upset;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Range;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * CLS: unit spectra by least squares from all standards, then each sample fitted with them. The fit
 * may take baseline terms, and be weighted by each point's noise or by the whole noise covariance.
 */
public final class ClassicalLeastSquares extends Method {
  private static final String GENERALISED = "Generalised Least Squares";

  private static final List<String> BASELINES =
      Arrays.asList("none", "offset", "linear", "quadratic", "turbidity");
  private static final List<String> WEIGHTINGS = Arrays.asList("none", "noise", "gls");

  public ClassicalLeastSquares() {
    super("Classical Least Squares", Trait.MULTIVARIATE, Trait.SHARED_SETTINGS);
  }

  @Override
  protected String nameAt(Settings settings) {
    return weighting(settings).equals("gls") ? GENERALISED : name();
  }

  @Internal
  @Override
  public boolean isNamedIn(String method) {
    return super.isNamedIn(method) || method.contains(GENERALISED);
  }

  @Override
  protected void plan(Plan plan) {
    // A weighted fit plays down the poor regions by itself.
    plan.wholeRange(weighting(plan.settings()).equals("none"));
  }

  private static String weighting(Settings settings) {
    return WEIGHTINGS.get(choice(settings, Setting.WEIGHTING, WEIGHTINGS));
  }

  private static int choice(Settings settings, Setting setting, List<String> choices) {
    int choice = settings.has(setting) ? choices.indexOf(Names.key(settings.text(setting))) : 0;
    if (choice < 0) {
      throw InputException.at(
          setting.key(),
          "\"" + settings.text(setting) + "\" is not one of " + String.join(", ", choices) + ".");
    }
    return choice;
  }

  @Override
  protected Readout steps(Steps steps) {
    Standards standards = steps.standards();
    Range range = steps.settings().range(Setting.RANGE);
    int[] points = standards.axis().indices(range);
    double[][] units = standards.all().units();
    int own = standards.components().indexOf(steps.analyte());
    List<double[]> shapes = new ArrayList<>(Arrays.asList(units));
    int terms = choice(steps.settings(), Setting.BASELINE, BASELINES);
    if (BASELINES.get(terms).equals("turbidity")) {
      shapes.add(Upset.turbidity(standards.axis()));
      terms = BASELINES.indexOf("linear");
    }
    for (int power = 0; power < terms; power++) {
      int exponent = power;
      shapes.add(
          Vectors.of(
              standards.axis().size(),
              i ->
                  Math.pow(
                      (standards.axis().get(i) - range.from()) / range.width() - 0.5, exponent)));
    }
    Weights weights =
        weighting(steps.settings()).equals("gls")
            ? GeneralisedFit.weights(standards, shapes, own, points)
            : ordinary(steps, shapes, own, points);
    if (!Steps.isSeparated(weights.dot(units[own]))) {
      throw Unworkable.at(
          "range",
          "in "
              + range
              + " nm "
              + steps.analyte()
              + " cannot be told from the other components and the baseline. Widen the range.");
    }
    Readout concentration = steps.sample().weigh(weights);
    steps.requireSignal(steps.analyte(), concentration, standards.typical(steps.analyte()));
    steps.show(
        working -> {
          working.spectra(Setting.RANGE);
          working.unitSpectra();
        });
    return concentration;
  }

  private static Weights ordinary(Steps steps, List<double[]> shapes, int own, int[] points) {
    double[][] cut =
        shapes.stream()
            .map(shape -> Arrays.copyOfRange(shape, points[0], points[0] + points.length))
            .toArray(double[][]::new);
    if (weighting(steps.settings()).equals("none")) {
      return Weights.of(points[0], Matrices.fit(cut, cut)[own]);
    }
    double[] variances = steps.standards().noise().usableVariances();
    return Weights.of(
        points[0],
        Matrices.fit(cut, Vectors.of(points.length, n -> 1 / variances[points[n]]))[own]);
  }
}
