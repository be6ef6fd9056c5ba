package org.assayj.resolve.ratio;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;

/**
 * EXRSM: after ratio subtraction, a second plateau gives back the extended component's spectrum.
 */
public final class ExtendedRatioSubtraction extends Method {
  public ExtendedRatioSubtraction() {
    super(
        "Extended Ratio Subtraction",
        Trait.TWO_COMPONENTS,
        Trait.EXTENDED_REGION,
        Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.EXTENDED, plan.mixture());
    plan.search(Setting.PLATEAU);
    plan.search(
        Setting.PLATEAU2,
        settings ->
            plan.standards()
                .component(Setting.EXTENDED, settings.text(Setting.EXTENDED))
                .equals(plan.analyte()));
    plan.readAtMaximum();
  }

  @Override
  protected Readout steps(Steps steps) {
    Curve first = RatioSubtraction.withoutExtended(steps);
    if (!steps.extended().equals(steps.analyte())) {
      return steps.fromAbsorbanceLine(first);
    }
    Divisor divisor = steps.unitDivisor(steps.other());
    Curve ratio = first.dividedBy(divisor);
    Readout constant = ratio.mean(steps.settings().range(Setting.PLATEAU2));
    Curve recovered = steps.sample().minus(ratio.constantTimes(constant, divisor.values()));
    steps.show(
        working -> {
          working.curve(
              "Second ratio spectra",
              "Recovered " + steps.other() + " / " + divisor.name(),
              ratio,
              Setting.PLATEAU2);
          working.plateau("k2", ratio, Setting.PLATEAU2);
          working.recovered(steps.analyte(), recovered, Setting.READ);
        });
    return steps.fromAbsorbanceLine(recovered);
  }
}
