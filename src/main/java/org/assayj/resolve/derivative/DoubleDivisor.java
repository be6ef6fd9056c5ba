package org.assayj.resolve.derivative;

import java.util.List;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.study.Component;

/**
 * DD: a derivative ratio with the sum of both interferents as divisor. It is exact only in places.
 */
public final class DoubleDivisor extends Method {
  public DoubleDivisor() {
    super("Double Divisor", Trait.THREE_COMPONENTS, Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.derivative(1);
    plan.search(Setting.READ);
  }

  @Override
  protected Readout steps(Steps steps) {
    if (steps.divisorComponents().contains(steps.analyte())) {
      throw Unworkable.at(
          "divisor", steps.analyte() + " is the analyte. Name a standard of each interferent.");
    }
    List<Component> both = steps.interferents();
    return DerivativeRatio.read(steps, steps.divisor(both.get(0)).plus(steps.divisor(both.get(1))));
  }
}
