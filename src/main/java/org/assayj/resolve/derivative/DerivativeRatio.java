package org.assayj.resolve.derivative;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.study.Component;

/** DR: the divisor's component is a constant in the ratio spectrum, and has no derivative. */
public final class DerivativeRatio extends Method {
  public DerivativeRatio() {
    super("Derivative Ratio", Trait.TWO_OR_THREE_COMPONENTS, Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.DIVISOR, plan.interferents());
    plan.derivative(1);
    plan.search(Setting.READ);
  }

  @Override
  protected Readout steps(Steps steps) {
    Curve derivative = of(steps, interferentDivisor(steps), Setting.READ);
    return steps.fromLine(
        derivative.at(steps.read()),
        () -> Steps.label(steps.derivativeSymbol() + "P", steps.read()));
  }

  /** The divisor that the settings name, which must be one interferent's. */
  static Divisor interferentDivisor(Steps steps) {
    Component named = steps.divisorComponents().get(0);
    return steps.soleDivisor(named.equals(steps.analyte()) ? steps.other() : named);
  }

  /** The derivative of the ratio spectrum. */
  static Curve of(Steps steps, Divisor divisor, Setting... readBy) {
    Curve ratio = steps.sample().dividedBy(divisor);
    Curve derivative = steps.derivative(ratio);
    steps.show(
        working -> {
          working.ratio(ratio, divisor);
          working.curve(
              "Derivative ratio spectra",
              steps.derivativeSymbol() + " of A / " + divisor.name(),
              derivative,
              readBy);
        });
    return derivative;
  }
}
