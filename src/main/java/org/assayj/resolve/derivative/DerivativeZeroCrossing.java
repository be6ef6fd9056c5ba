package org.assayj.resolve.derivative;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/** DZC: the derivative is read where that of the interferent crosses zero. */
public final class DerivativeZeroCrossing extends Method {
  public DerivativeZeroCrossing() {
    super("Derivative Zero Crossing");
  }

  @Override
  protected void plan(Plan plan) {
    plan.derivative(1);
    plan.search(Setting.READ);
  }

  @Override
  protected Readout steps(Steps steps) {
    Curve derivative = steps.derivative(steps.sample());
    steps.show(
        working ->
            working.curve(
                "Derivative spectra",
                steps.derivativeSymbol() + " of absorbance",
                derivative,
                Setting.READ));
    return steps.fromLine(
        derivative.at(steps.read()), () -> Steps.label(steps.derivativeSymbol(), steps.read()));
  }
}
