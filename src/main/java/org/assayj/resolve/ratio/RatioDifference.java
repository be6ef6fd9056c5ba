package org.assayj.resolve.ratio;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/** RD: divided by its own spectrum the interferent is a constant, which a difference cancels. */
public final class RatioDifference extends Method {
  public RatioDifference() {
    super("Ratio Difference", Trait.TWO_COMPONENTS, Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    Divisor divisor = steps.soleDivisor(steps.other());
    Curve ratio = steps.sample().dividedBy(divisor);
    steps.show(working -> working.ratio(ratio, divisor, Setting.WAVELENGTHS));
    return steps.fromLine(steps.difference(ratio), () -> steps.differenceLabel("P", ""));
  }
}
