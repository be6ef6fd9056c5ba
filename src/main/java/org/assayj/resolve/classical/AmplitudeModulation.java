package org.assayj.resolve.classical;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/**
 * AM: divided by the extended component's unit spectrum, a mixture shows that concentration on the
 * plateau and the total at the isoabsorptive point.
 */
public final class AmplitudeModulation extends Method {
  public AmplitudeModulation() {
    super(
        "Amplitude Modulation", Trait.TWO_COMPONENTS, Trait.EXTENDED_REGION, Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.EXTENDED, plan.mixture());
    plan.isoabsorptive(Setting.READ);
    plan.search(Setting.PLATEAU);
  }

  @Override
  protected Readout steps(Steps steps) {
    Divisor divisor = steps.unitDivisor(steps.extended());
    Curve ratio = steps.sample().dividedBy(divisor);
    Readout ofExtended = steps.plateauConstant(ratio, steps.extended());
    Readout total = ratio.at(steps.read());
    steps.show(
        working -> {
          working.ratio(ratio, divisor, Setting.PLATEAU, Setting.READ);
          working.plateau("Concentration of " + steps.extended(), ratio, Setting.PLATEAU);
          working.constant("Total concentration", total);
        });
    return steps.analyte().equals(steps.extended()) ? ofExtended : total.minus(ofExtended);
  }
}
