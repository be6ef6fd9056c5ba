package org.assayj.resolve.ratio;

import org.assayj.resolve.Curve;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.study.Component;

/** Z°E: the other component's spectrum, from its extracted concentration, is subtracted. */
public final class ZeroOrderExtraction extends Method {
  public ZeroOrderExtraction() {
    super("Zero Order Extraction", Trait.TWO_COMPONENTS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
    plan.readAtMaximum();
  }

  @Override
  protected Readout steps(Steps steps) {
    Component other = steps.other();
    Curve ofOther =
        steps
            .sample()
            .constantTimes(
                IndependentConcentrationExtraction.extract(steps, other),
                steps.standards().unit(other));
    Curve recovered = steps.sample().minus(ofOther);
    steps.show(
        working -> {
          working.recovered(other, ofOther);
          working.recovered(steps.analyte(), recovered, Setting.READ);
        });
    return steps.fromAbsorbanceLine(recovered);
  }
}
