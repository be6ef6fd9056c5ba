package org.assayj.resolve.classical;

import java.util.Arrays;
import java.util.List;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Signal;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** SE, Vierordt's method: Beer's law at as many wavelengths as there are components. */
public final class SimultaneousEquations extends Method {
  public SimultaneousEquations() {
    super("Simultaneous Equations", Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(plan.mixture().size());
  }

  @Override
  protected Signal steps(Steps steps) {
    return solve(steps);
  }

  static Signal solve(Steps steps) {
    List<Component> mixture = steps.mixture();
    double[] wavelengths = steps.settings().numbers(Setting.WAVELENGTHS);
    Axis axis = steps.standards().axis();
    double[][] absorptivities =
        mixture.stream()
            .map(
                c ->
                    Arrays.stream(wavelengths)
                        .map(at -> axis.read(steps.standards().unit(c), at))
                        .toArray())
            .toArray(double[][]::new);
    int own = mixture.indexOf(steps.analyte());
    double[] factors = Matrices.fit(absorptivities, absorptivities)[own];
    Signal concentration = steps.sample().at(wavelengths, factors);
    if (Math.abs(Vectors.dot(factors, absorptivities[own]) - 1) > 1e-6) {
      throw Unworkable.at(
          "wavelengths",
          "the equations have no solution, since "
              + steps.analyte()
              + " does not differ from the others there. Choose wavelengths near each component's"
              + " maximum.");
    }
    steps.requireSignal(steps.analyte(), concentration, steps.standards().typical(steps.analyte()));
    steps.show(
        working -> {
          working.spectra(Setting.WAVELENGTHS);
          for (int i = 0; i < wavelengths.length; i++) {
            working.factor(Steps.label("Absorptivity", wavelengths[i]), absorptivities[own][i]);
          }
        });
    return concentration;
  }
}
