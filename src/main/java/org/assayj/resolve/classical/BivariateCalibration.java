package org.assayj.resolve.classical;

import java.util.List;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Roles;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Steps;
import org.assayj.stats.Line;
import org.assayj.stats.Vectors;

/** Two equations from four lines: each component's at each of two wavelengths, with intercepts. */
public final class BivariateCalibration extends Method {
  /** Kaiser's search tries every pair, so of a very fine scan it takes so many points. */
  private static final int MOST_POINTS = 2000;

  public BivariateCalibration() {
    super("Bivariate Calibration", Trait.TWO_COMPONENTS, Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    if (!plan.settings().has(Setting.WAVELENGTHS)) {
      plan.vary(fixed -> Stream.of(fixed.with(Setting.WAVELENGTHS, kaiser(plan))));
    }
    plan.wavelengths(2);
  }

  /** The pair of wavelengths at which the slopes have the largest determinant. */
  private static double[] kaiser(Plan plan) {
    Standards standards = plan.standards();
    int[] points = standards.axis().indices(standards.quiet());
    int every = (points.length + MOST_POINTS - 1) / MOST_POINTS;
    double[] at = Vectors.of(points.length / every, n -> standards.axis().get(points[n * every]));
    double[][] slopes = slopes(lines(plan, at));
    double[] best = {at[0], at[at.length - 1]};
    double largest = 0;
    for (int i = 0; i < at.length; i++) {
      for (int j = i + 1; j < at.length; j++) {
        double size = Math.abs(determinant(slopes, i, j));
        if (size > largest) {
          largest = size;
          best = new double[] {at[i], at[j]};
        }
      }
    }
    return best;
  }

  /** By component and wavelength. */
  private static List<List<Line>> lines(Roles roles, double[] wavelengths) {
    Standards standards = roles.standards();
    return Lists.map(
        roles.mixture(),
        component ->
            Lists.of(
                wavelengths.length,
                n -> standards.line(component, standards.sample().at(wavelengths[n]))));
  }

  private static double[][] slopes(List<List<Line>> lines) {
    return lines.stream()
        .map(own -> own.stream().mapToDouble(Line::slope).toArray())
        .toArray(double[][]::new);
  }

  private static double determinant(double[][] slopes, int first, int second) {
    return slopes[0][first] * slopes[1][second] - slopes[0][second] * slopes[1][first];
  }

  @Override
  protected Readout steps(Steps steps) {
    double[] wavelengths = steps.settings().numbers(Setting.WAVELENGTHS);
    List<List<Line>> lines = lines(steps, wavelengths);
    double[][] slopes = slopes(lines);
    List<Readout> lessIntercepts =
        Lists.of(
            2,
            n ->
                steps
                    .sample()
                    .at(wavelengths[n])
                    .plus(-lines.get(0).get(n).intercept() - lines.get(1).get(n).intercept()));
    steps.show(
        working -> {
          working.spectra(Setting.WAVELENGTHS);
          List<Line> own = lines.get(steps.mixture().indexOf(steps.analyte()));
          for (int n = 0; n < 2; n++) {
            working.auxiliaryLine(
                Steps.label("A", wavelengths[n]) + " against " + steps.analyte().header(),
                own.get(n));
          }
          working.factor("Determinant of the slopes", determinant(slopes, 0, 1));
        });
    return Equations.solve(steps, lessIntercepts, slopes, Setting.WAVELENGTHS);
  }
}
