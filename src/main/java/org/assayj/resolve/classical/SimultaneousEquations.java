package org.assayj.resolve.classical;

import org.assayj.Lists;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.resolve.model.Weights;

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
  protected Readout steps(Steps steps) {
    return solve(steps);
  }

  static Readout solve(Steps steps) {
    double[] wavelengths = steps.settings().numbers(Setting.WAVELENGTHS);
    return Equations.onUnitSpectra(
        steps,
        Lists.of(wavelengths.length, n -> Weights.at(steps.standards().axis(), wavelengths[n])),
        Setting.WAVELENGTHS,
        n -> Steps.label("Absorptivity", wavelengths[n]));
  }
}
