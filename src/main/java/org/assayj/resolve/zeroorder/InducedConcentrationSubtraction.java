package org.assayj.resolve.zeroorder;

import org.assayj.resolve.CalibrationLine;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.spectrum.Axis;
import org.assayj.study.Component;

/**
 * ICS: one unified line, that of the extended component at the first wavelength, gives that
 * component from the second wavelength and the total from the first.
 */
public final class InducedConcentrationSubtraction extends Method {
  public InducedConcentrationSubtraction() {
    super(
        "Induced Concentration Subtraction",
        Trait.TWO_COMPONENTS,
        Trait.EXTENDED_REGION,
        Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.EXTENDED, plan.mixture());
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    Axis axis = steps.standards().axis();
    Component extended = steps.extended();
    double f2 =
        axis.read(steps.standards().unit(steps.partnerOf(extended)), steps.wavelength(1))
            / axis.read(steps.standards().unit(extended), steps.wavelength(1));
    steps.show(
        working -> working.factor("F2, ratio of the unit spectra at the first wavelength", f2));
    return subtract(steps, f2);
  }

  /** The steps for a given F2, which is 1 at an isoabsorptive point. */
  public static Readout subtract(Steps steps, double f2) {
    Component extended = steps.extended();
    Readout peak = steps.sample().at(steps.wavelength(1));
    Readout alone = steps.sample().at(steps.wavelength(2));
    steps.expectAlone(extended, alone);
    double f1 = steps.equalityFactor(extended, peak, alone);
    CalibrationLine unified =
        steps.line(extended, peak, () -> Steps.label("A", steps.wavelength(1)));
    Readout ofExtended = unified.readBack(alone.times(f1));
    Readout total = unified.readBack(peak);
    steps.show(
        working -> {
          working.spectra(Setting.WAVELENGTHS);
          working.factor("F1, absorbance factor of " + extended, f1);
          working.constant("Total, as " + extended, total);
        });
    return steps.analyte().equals(extended) ? ofExtended : total.minus(ofExtended).times(1 / f2);
  }
}
