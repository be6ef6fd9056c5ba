package org.assayj.resolve.ratio;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.study.Component;

/** RSM: the plateau of the ratio spectrum tells how much of the extended component to subtract. */
public final class RatioSubtraction extends Method {
  public RatioSubtraction() {
    super(
        "Ratio Subtraction",
        Trait.TWO_COMPONENTS,
        Trait.EXTENDED_REGION,
        Trait.LEAST_EXTENDED_ANALYTE,
        Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.EXTENDED, plan.interferents());
    plan.search(Setting.PLATEAU);
    plan.readAtMaximum();
  }

  @Override
  protected Readout steps(Steps steps) {
    if (steps.extended().equals(steps.analyte())) {
      throw new Unworkable(
          "Ratio Subtraction gives the component that is not extended. For "
              + steps.analyte()
              + " use Extended Ratio Subtraction.");
    }
    return steps.fromAbsorbanceLine(withoutExtended(steps));
  }

  /** The spectrum of the component that is not extended. */
  static Curve withoutExtended(Steps steps) {
    Component extended = steps.extended();
    Component other = steps.partnerOf(extended);
    Divisor divisor = steps.soleDivisor(extended);
    Curve ratio = steps.sample().dividedBy(divisor);
    Readout constant = steps.plateauConstant(ratio, extended);
    // (A/Y′ − k)·Y′ multiplied out, so that it holds where the divisor is zero too.
    Curve recovered = steps.sample().minus(ratio.constantTimes(constant, divisor.values()));
    steps.show(
        working -> {
          working.ratio(ratio, divisor, Setting.PLATEAU);
          working.plateau("k", ratio, Setting.PLATEAU);
          working.curve(
              "After subtracting the constant",
              "A / " + divisor.name() + " − k",
              ratio.minus(constant));
          working.recovered(
              other,
              recovered,
              other.equals(steps.analyte()) ? new Setting[] {Setting.READ} : new Setting[0]);
        });
    return recovered;
  }
}
