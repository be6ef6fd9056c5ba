package org.assayj.resolve.derivative;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.study.Component;

/** Two derivative ratios in turn, each of which removes one interferent. */
public final class SuccessiveDerivativeRatio extends Method {
  public SuccessiveDerivativeRatio() {
    super("Successive Derivative Ratio", Trait.THREE_COMPONENTS, Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.DIVISOR, plan.interferents());
    plan.firstDerivative();
    plan.search(Setting.READ);
  }

  @Override
  protected Readout steps(Steps steps) {
    Divisor first = DerivativeRatio.interferentDivisor(steps);
    Component third = DerivativeRatio.otherInterferent(steps);
    Divisor second = steps.derivative(steps.unitDivisor(third).dividedBy(first)).awayFromZero();
    Curve ratio = DerivativeRatio.of(steps, first).dividedBy(second);
    Curve derivative = steps.derivative(ratio);
    steps.show(
        working -> {
          working.curve("Ratio spectra, step 2", "Previous step / " + second.name(), ratio);
          working.curve(
              "Derivative ratio spectra, step 2",
              "D¹ of the second ratio",
              derivative,
              Setting.READ);
        });
    return steps.fromLine(
        derivative.at(steps.read()), () -> Steps.label("D¹ of the second ratio", steps.read()));
  }
}
