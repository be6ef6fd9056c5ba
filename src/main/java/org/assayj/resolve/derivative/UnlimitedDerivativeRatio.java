package org.assayj.resolve.derivative;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.study.Component;

/** UDD: the derivative ratio removes one interferent, and an equality factor the other. */
public final class UnlimitedDerivativeRatio extends Method {
  public UnlimitedDerivativeRatio() {
    super("Unlimited Derivative Ratio", Trait.THREE_COMPONENTS, Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.DIVISOR, plan.interferents());
    plan.derivative(1);
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    Curve derivative =
        DerivativeRatio.of(steps, DerivativeRatio.interferentDivisor(steps), Setting.WAVELENGTHS);
    Component third = DerivativeRatio.otherInterferent(steps);
    Readout first = derivative.at(steps.wavelength(1));
    Readout second = derivative.at(steps.wavelength(2));
    double equalityFactor = steps.equalityFactor(third, first, second);
    steps.show(working -> working.factor("F, equality factor of " + third, equalityFactor));
    return steps.fromLine(
        first.plus(-equalityFactor, second),
        () -> steps.differenceLabel(steps.derivativeSymbol() + "P", "F"));
  }
}
