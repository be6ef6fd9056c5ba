package org.assayj.resolve.classical;

import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.resolve.zeroorder.InducedConcentrationSubtraction;

/** AS: induced concentration subtraction at the isoabsorptive point, where one line serves both. */
public final class AbsorbanceSubtraction extends Method {
  public AbsorbanceSubtraction() {
    super(
        "Absorbance Subtraction",
        Trait.TWO_COMPONENTS,
        Trait.EXTENDED_REGION,
        Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.EXTENDED, plan.mixture());
    plan.isoabsorptive(Setting.WAVELENGTHS);
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    return InducedConcentrationSubtraction.subtract(steps, 1);
  }
}
