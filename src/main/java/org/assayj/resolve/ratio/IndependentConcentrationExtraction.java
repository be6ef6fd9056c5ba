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

/** ICE: with a unit spectrum as divisor the constant is a concentration, and needs no line. */
public final class IndependentConcentrationExtraction extends Method {
  public IndependentConcentrationExtraction() {
    super("Independent Concentration Extraction", Trait.TWO_COMPONENTS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    return extract(steps, steps.analyte());
  }

  /** The concentration of a component: half of the amplitude sum less the other's share of it. */
  static Readout extract(Steps steps, Component component) {
    Divisor divisor = steps.unitDivisor(component);
    Curve ratio = steps.sample().dividedBy(divisor);
    Readout sum = ratio.at(steps.wavelength(1)).plus(ratio.at(steps.wavelength(2)));
    Readout difference = steps.difference(ratio);
    Line line = steps.auxiliaryLine(steps.partnerOf(component), sum, difference);
    Readout concentration =
        sum.minus(difference.plus(-line.intercept()).times(1 / line.slope())).times(0.5);
    steps.show(
        working -> {
          working.ratio(ratio, divisor, Setting.WAVELENGTHS);
          working.auxiliaryLine("ΔP against ΣP", line);
          working.constant("Concentration of " + component, concentration);
        });
    return concentration;
  }
}
