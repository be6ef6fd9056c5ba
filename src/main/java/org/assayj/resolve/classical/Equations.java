package org.assayj.resolve.classical;

import java.util.List;
import java.util.function.IntFunction;
import org.assayj.Lists;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.resolve.model.Weights;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** Beer's law for as many readings as there are components, solved for the analyte. */
final class Equations {
  private Equations() {}

  /**
   * The analyte's concentration.
   *
   * @param responses for each component of the mixture, what a concentration of one adds to each
   *     reading
   * @param setting the one that placed the readings
   */
  static Readout solve(Steps steps, List<Readout> readings, double[][] responses, Setting setting) {
    int own = steps.mixture().indexOf(steps.analyte());
    double[] factors = Matrices.fit(responses, responses)[own];
    if (!Steps.isSeparated(Vectors.dot(factors, responses[own]))) {
      throw Unworkable.at(
          setting.key(),
          "the equations have no solution, since "
              + steps.analyte()
              + " does not differ from the others there. Choose "
              + setting.key()
              + " near each component's maximum.");
    }
    Readout concentration = readings.get(0).times(factors[0]);
    for (int n = 1; n < factors.length; n++) {
      concentration = concentration.plus(factors[n], readings.get(n));
    }
    steps.requireSignal(steps.analyte(), concentration, steps.standards().typical(steps.analyte()));
    return concentration;
  }

  /**
   * The same where the unit spectra give the responses; the analyte's are shown under the names.
   */
  static Readout onUnitSpectra(
      Steps steps, List<Weights> readings, Setting setting, IntFunction<String> name) {
    List<Component> mixture = steps.mixture();
    double[][] responses = new double[mixture.size()][];
    for (int k = 0; k < responses.length; k++) {
      double[] unit = steps.standards().unit(mixture.get(k));
      responses[k] = Vectors.of(readings.size(), n -> readings.get(n).dot(unit));
    }
    steps.show(
        working -> {
          working.spectra(setting);
          for (int n = 0; n < readings.size(); n++) {
            working.factor(name.apply(n), responses[mixture.indexOf(steps.analyte())][n]);
          }
        });
    return solve(steps, Lists.map(readings, steps.sample()::weigh), responses, setting);
  }
}
