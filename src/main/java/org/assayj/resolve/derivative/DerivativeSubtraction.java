package org.assayj.resolve.derivative;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.study.Component;

/** DS-CM: ratio subtraction on derivatives, each component read from peak to peak. */
public final class DerivativeSubtraction extends Method {
  public DerivativeSubtraction() {
    super(
        "Derivative Subtraction",
        Trait.TWO_COMPONENTS,
        Trait.EXTENDED_REGION,
        Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.EXTENDED, plan.mixture());
    plan.derivative(1);
    plan.search(Setting.PLATEAU);
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    Component extended = steps.extended();
    Divisor divisor = steps.derivative(steps.soleDivisor(extended));
    Curve derivative = steps.derivative(steps.sample());
    Curve ratio = derivative.dividedBy(divisor);
    Curve ofExtended =
        ratio.constantTimes(steps.plateauConstant(ratio, extended), divisor.values());
    Curve recovered = extended.equals(steps.analyte()) ? ofExtended : derivative.minus(ofExtended);
    String symbol = steps.derivativeSymbol();
    steps.show(
        working -> {
          working.curve("Derivative spectra", symbol + " of absorbance", derivative);
          working.curve(
              "Ratio of derivatives", symbol + " / " + divisor.name(), ratio, Setting.PLATEAU);
          working.plateau("k", ratio, Setting.PLATEAU);
          working.recoveredDerivative(steps.analyte(), recovered, Setting.WAVELENGTHS);
        });
    return steps
        .line(
            steps.analyte(), steps.difference(derivative), () -> steps.differenceLabel(symbol, ""))
        .readBack(steps.difference(recovered));
  }
}
