package org.assayj.resolve.classical;

import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/** DA: the absorbance at a wavelength where only the analyte absorbs. */
public final class DirectAbsorbance extends Method {
  public DirectAbsorbance() {
    super("Direct Absorbance");
  }

  @Override
  protected void plan(Plan plan) {
    plan.search(Setting.READ);
  }

  @Override
  protected Readout steps(Steps steps) {
    steps.show(working -> working.spectra(Setting.READ));
    return steps.fromAbsorbanceLine(steps.sample());
  }
}
