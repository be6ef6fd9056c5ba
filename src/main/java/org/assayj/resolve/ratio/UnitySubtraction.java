package org.assayj.resolve.ratio;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/**
 * US: divided by the other component's share of itself, a mixture is the analyte's part plus one.
 */
public final class UnitySubtraction extends Method {

  /**
   * Below this share of its usual amount the other component is absent, and cannot be divided by.
   */
  private static final double TRACE = 0.02;

  public UnitySubtraction() {
    super("Unity Subtraction", Trait.TWO_COMPONENTS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
    plan.readAtMaximum();
  }

  @Override
  protected Readout steps(Steps steps) {
    Component other = steps.other();
    Readout concentration = IndependentConcentrationExtraction.extract(steps, other);
    Divisor unit = steps.unitDivisor(other);
    // (A/(c·y) − 1)·c·y multiplied out, so that it holds for a sample without the other too.
    Curve recovered =
        steps.sample().minus(steps.sample().constantTimes(concentration, unit.values()));
    UnaryOperator<double[]> byOwnShare =
        a -> {
          double held = concentration.of(a);
          return Vectors.times(
              steps.sample().dividedBy(unit).of(a),
              held > TRACE * steps.standards().typical(other) ? 1 / held : Double.NaN);
        };
    steps.show(
        working -> {
          working.drawn(
              "Divided by the sample's own " + other, "A / (c·" + other + ")", byOwnShare);
          working.drawn(
              "After subtracting unity",
              "A / (c·" + other + ") − 1",
              a -> Arrays.stream(byOwnShare.apply(a)).map(value -> value - 1).toArray());
          working.recovered(steps.analyte(), recovered, Setting.READ);
        });
    return steps.fromAbsorbanceLine(recovered);
  }
}
