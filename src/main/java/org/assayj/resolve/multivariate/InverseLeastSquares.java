package org.assayj.resolve.multivariate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/** ILS: concentration regressed on the absorbances at a few wavelengths, without intercept. */
public final class InverseLeastSquares extends Method {

  /**
   * From this condition number on, an error of 0.1 % in the absorbances can change the coefficients
   * wholly.
   */
  private static final double ILL_CONDITIONED = 1000;

  /** Beyond this, the condition number is itself rounding error. */
  private static final double SINGULAR = 1e12;

  public InverseLeastSquares() {
    super("Inverse Least Squares", Trait.MULTIVARIATE, Trait.INVERSE, Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    int components = plan.standards().components().size();
    int standards = plan.standards().spectra().length;
    int given = plan.settings().numbers(Setting.WAVELENGTHS).length;
    if (given > standards || (given > 0 && given < components)) {
      throw InputException.at(
          "wavelengths",
          "Inverse Least Squares needs at least as many as components ("
              + components
              + ") and no more than standards ("
              + standards
              + "), but got "
              + given
              + ".");
    }
    plan.wavelengths(components, Math.max(components, Math.min(components + 1, standards - 2)));
  }

  @Override
  protected Readout steps(Steps steps) {
    double[] wavelengths = steps.settings().numbers(Setting.WAVELENGTHS);
    Axis axis = steps.standards().axis();
    double[][] absorbances =
        Arrays.stream(steps.standards().spectra())
            .map(
                spectrum ->
                    Vectors.of(wavelengths.length, i -> axis.read(spectrum, wavelengths[i])))
            .toArray(double[][]::new);
    double[] coefficients =
        Matrices.times(
            Matrices.pseudoInverse(absorbances), steps.standards().concentrations(steps.analyte()));
    steps.show(
        working -> {
          working.spectra(Setting.WAVELENGTHS);
          IntStream.range(0, wavelengths.length)
              .forEach(
                  i -> working.factor(Steps.label("Coefficient", wavelengths[i]), coefficients[i]));
          double condition = Matrices.condition(absorbances);
          working.factor("Condition number", condition);
          if (!(condition < ILL_CONDITIONED)) {
            working.warn(
                "The absorbances at these wavelengths are nearly collinear (condition number "
                    + (condition < SINGULAR ? Numbers.rounded(condition, 2) : "over 1e12")
                    + "), so the coefficients fit noise. Use fewer wavelengths, or Partial Least"
                    + " Squares.");
          }
        });
    return steps.sample().at(wavelengths, coefficients);
  }
}
