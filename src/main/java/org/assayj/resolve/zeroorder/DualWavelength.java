package org.assayj.resolve.zeroorder;

import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/** DW: the difference between two wavelengths at which every interferent absorbs equally. */
public final class DualWavelength extends Method {
  public DualWavelength() {
    super("Dual Wavelength");
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    steps.show(working -> working.spectra(Setting.WAVELENGTHS));
    return steps.fromLine(steps.difference(steps.sample()), () -> steps.differenceLabel("A", ""));
  }
}
