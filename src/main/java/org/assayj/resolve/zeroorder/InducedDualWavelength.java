package org.assayj.resolve.zeroorder;

import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/** IDW: an equality factor makes the interferent absorb equally at any two wavelengths. */
public final class InducedDualWavelength extends Method {
  public InducedDualWavelength() {
    super("Induced Dual Wavelength", Trait.TWO_COMPONENTS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    Readout first = steps.sample().at(steps.wavelength(1));
    Readout second = steps.sample().at(steps.wavelength(2));
    double equalityFactor = steps.equalityFactor(steps.other(), first, second);
    steps.show(
        working -> {
          working.spectra(Setting.WAVELENGTHS);
          working.factor("F, equality factor of " + steps.other(), equalityFactor);
        });
    return steps.fromLine(
        first.plus(-equalityFactor, second), () -> steps.differenceLabel("A", "F"));
  }
}
