package org.assayj.resolve.derivative;

import java.util.List;
import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.study.Component;

/** DR: the divisor's component is a constant in the ratio spectrum, and has no derivative. */
public final class DerivativeRatio extends Method {
  public DerivativeRatio() {
    super("Derivative Ratio", Trait.TWO_OR_THREE_COMPONENTS, Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    plan.oneComponentOf(Setting.DIVISOR, plan.interferents());
    plan.derivative(1);
    plan.search(Setting.READ);
  }

  @Override
  protected Readout steps(Steps steps) {
    return read(steps, interferentDivisor(steps));
  }

  /** The divisor that the settings name, which must be one interferent's. */
  static Divisor interferentDivisor(Steps steps) {
    Component named = steps.divisorComponents().get(0);
    return steps.soleDivisor(named.equals(steps.analyte()) ? steps.other() : named);
  }

  /** Of two interferents, the one that is not the divisor. */
  static Component otherInterferent(Steps steps) {
    List<Component> left = steps.interferents();
    left.removeAll(steps.divisorComponents());
    return left.get(0);
  }

  /** The concentration from the derivative ratio at one wavelength. */
  static Readout read(Steps steps, Divisor divisor) {
    return steps.fromLine(
        of(steps, divisor, Setting.READ).at(steps.read()),
        () -> Steps.label(steps.derivativeSymbol() + "P", steps.read()));
  }

  /** The derivative of the ratio spectrum. */
  static Curve of(Steps steps, Divisor divisor, Setting... readBy) {
    Curve ratio = steps.sample().dividedBy(divisor);
    Curve derivative = steps.derivative(ratio);
    steps.show(
        working -> {
          working.ratio(ratio, divisor);
          working.curve(
              "Derivative ratio spectra",
              steps.derivativeSymbol() + " of A / " + divisor.name(),
              derivative,
              readBy);
        });
    return derivative;
  }
}
