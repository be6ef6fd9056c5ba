package org.assayj.resolve.ratio;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.stats.Line;
import org.assayj.study.Component;

/**
 * CC: divided by its own spectrum the analyte is a constant. The amplitude difference tells the
 * interferent's share of the amplitude, and the rest is that constant.
 */
public final class ConstantCenter extends Method {
  public ConstantCenter() {
    super("Constant Center", Trait.TWO_COMPONENTS, Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
    plan.readAtMaximum();
  }

  @Override
  protected Readout steps(Steps steps) {
    Divisor divisor = steps.soleDivisor(steps.analyte());
    Curve ratio = steps.sample().dividedBy(divisor);
    steps.show(working -> working.ratio(ratio, divisor, Setting.WAVELENGTHS));
    Curve recovered = ratio.constantTimes(constant(steps, ratio, steps.other()), divisor.values());
    steps.show(working -> working.recovered(steps.analyte(), recovered, Setting.READ));
    return steps.fromAbsorbanceLine(recovered);
  }

  /** The recorded amplitude less the one postulated for the component that is not the divisor. */
  static Readout constant(Steps steps, Curve ratio, Component varying) {
    Readout amplitude = ratio.at(steps.wavelength(1));
    Readout difference = steps.difference(ratio);
    Line line = steps.auxiliaryLine(varying, amplitude, difference);
    Readout constant = amplitude.minus(difference.plus(-line.intercept()).times(1 / line.slope()));
    steps.show(
        working -> {
          working.auxiliaryLine("ΔP against " + Steps.label("P", steps.wavelength(1)), line);
          working.constant("k", constant);
        });
    return constant;
  }
}
