package org.assayj.resolve.ratio;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/**
 * CV: divided by its unit spectrum, the most extended component shows as a plateau at its own
 * concentration. Without it, the remainder is a simpler mixture for any other method.
 */
public final class ConcentrationValue extends Method {
  public ConcentrationValue() {
    super("Concentration Value", Trait.EXTENDED_REGION, Trait.MOST_EXTENDED_ANALYTE);
  }

  @Override
  protected void plan(Plan plan) {
    plan.derivative(0);
    plan.search(Setting.PLATEAU);
  }

  @Override
  protected Readout steps(Steps steps) {
    Divisor unit = steps.unitDivisor(steps.analyte());
    boolean plain = steps.order() == 0;
    Divisor divisor = plain ? unit : steps.derivative(unit);
    Curve curve = plain ? steps.sample() : steps.derivative(steps.sample());
    Curve ratio = curve.dividedBy(divisor);
    Readout concentration = steps.plateauConstant(ratio, steps.analyte());
    steps.show(
        working -> {
          Curve recovered = ratio.constantTimes(concentration, unit.values());
          working.curve(
              "Ratio spectra",
              (plain ? "A" : steps.derivativeSymbol()) + " / " + divisor.name(),
              ratio,
              Setting.PLATEAU);
          working.plateau("Concentration value", ratio, Setting.PLATEAU);
          working.recovered(steps.analyte(), recovered);
          working.remainder(steps.sample().minus(recovered));
        });
    return concentration;
  }
}
