package org.assayj.resolve.classical;

import java.util.function.DoubleUnaryOperator;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.spectrum.Axis;

/** QA: two simultaneous equations, one of them at the isoabsorptive point. */
public final class QAbsorbanceRatio extends Method {
  /** At an isoabsorptive point the two absorptivities agree within this share. */
  private static final double EQUAL = 0.03;

  public QAbsorbanceRatio() {
    super("Q-Absorbance Ratio", Trait.TWO_COMPONENTS, Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.isoabsorptive(Setting.WAVELENGTHS);
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    steps.show(
        working -> {
          Axis axis = steps.standards().axis();
          double[] own = steps.standards().unit(steps.analyte());
          double[] other = steps.standards().unit(steps.other());
          DoubleUnaryOperator mismatch =
              at -> Math.abs(axis.read(own, at) / axis.read(other, at) - 1);
          int iso =
              mismatch.applyAsDouble(steps.wavelength(1))
                      <= mismatch.applyAsDouble(steps.wavelength(2))
                  ? 1
                  : 2;
          working.factor(
              "Q, absorptivity over that at the isoabsorptive point",
              axis.read(own, steps.wavelength(3 - iso)) / axis.read(own, steps.wavelength(iso)));
          if (!(mismatch.applyAsDouble(steps.wavelength(iso)) <= EQUAL)) {
            working.warn(
                "Neither wavelength is an isoabsorptive point, so these are results of Simultaneous"
                    + " Equations. Inspect Spectra lists the isoabsorptive points.");
          }
        });
    return SimultaneousEquations.solve(steps);
  }
}
