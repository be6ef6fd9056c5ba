package org.assayj.resolve.ratio;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.study.Component;

/** IAM: the constant gives the divisor's component; what is left is modulated into a flat line. */
public final class InducedAmplitudeModulation extends Method {
  public InducedAmplitudeModulation() {
    super(
        "Induced Amplitude Modulation",
        Trait.TWO_COMPONENTS,
        Trait.SHARED_SETTINGS,
        Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.DIVISOR, plan.mixture());
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    Component y = steps.divisorComponents().get(0);
    Component x = steps.partnerOf(y);
    double first = steps.wavelength(1);
    Divisor divisor = steps.soleDivisor(y);
    Curve ratio = steps.sample().dividedBy(divisor);
    steps.show(working -> working.ratio(ratio, divisor, Setting.WAVELENGTHS));
    Readout constant = ConstantCenter.constant(steps, ratio, x);
    if (y.equals(steps.analyte())) {
      return steps.line(y, ratio.at(first), () -> Steps.label("P", first)).readBack(constant);
    }
    Divisor own = steps.unitDivisor(x);
    Curve modulated = ratio.minus(constant).times(divisor.values()).dividedBy(own);
    steps.show(
        working -> {
          working.curve(
              "After subtracting the constant",
              "A / " + divisor.name() + " − k",
              ratio.minus(constant));
          working.curve(
              "Modulated amplitude", "Concentration of " + x, modulated, Setting.WAVELENGTHS);
        });
    return steps
        .line(x, steps.sample().dividedBy(own).at(first), () -> Steps.label("A / " + x, first))
        .readBack(modulated.at(first));
  }
}
