package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.spectrum.Axis;
import org.assayj.study.Component;

/** Where a method cannot work at all, and what to use in its place. */
final class Refusals {
  /** A result that is off by more than this in a typical mixture is no assay. */
  static final double HOPELESS = 0.1;

  /**
   * Another component may make up this share of a region that should be free of it. Part of that
   * cancels, so it is twice the above.
   */
  static final double HOPELESS_INTRUSION = 2 * HOPELESS;

  /**
   * No scan starts below this, so a smaller number is the decimals of a wavelength typed with a
   * comma.
   */
  private static final double LEAST_NM = 100;

  private Refusals() {}

  /** Other methods, which need nothing of so many components but spectra that differ. */
  static String alternatives(Method failed, int components) {
    String[] suited =
        components <= 1
            ? new String[] {"Direct Absorbance"}
            : components == 2
                ? new String[] {
                  "Ratio Difference",
                  "Induced Dual Wavelength",
                  "Independent Concentration Extraction"
                }
                : components == 3
                    ? new String[] {"Unlimited Derivative Ratio", "Mean Centering of Ratio Spectra"}
                    : new String[] {"Mean Centering of Ratio Spectra", "Partial Least Squares"};
    List<String> methods = new ArrayList<>(Arrays.asList(suited));
    methods.add("Classical Least Squares");
    methods.remove(failed.name());
    return "Methods that can work here: "
        + listed(methods, "or")
        + ". Rank Methods tries them all.";
  }

  /** As in "a, b and c". */
  static String listed(List<String> names, String conjunction) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " " + conjunction + " " + names.get(last);
  }

  static void checkMixture(Plan plan) {
    List<Component> mixture = plan.mixture();
    boolean either = plan.method.has(Method.Trait.TWO_OR_THREE_COMPONENTS);
    int needed =
        either
            ? Math.max(2, Math.min(3, mixture.size()))
            : plan.method.has(Method.Trait.TWO_COMPONENTS)
                ? 2
                : plan.method.has(Method.Trait.THREE_COMPONENTS) ? 3 : mixture.size();
    if (mixture.size() != needed) {
      throw new Unworkable(
          plan.method
              + " resolves "
              + (either ? "two or three" : needed == 2 ? "two" : "three")
              + " components, but here there "
              + (mixture.size() == 1 ? "is one" : "are " + mixture.size())
              + ": "
              + Standards.names(mixture)
              + ".",
          alternatives(plan.method, mixture.size())
              + (mixture.size() > needed
                  ? " If the samples lack some, name the others with analyte= and interferents=."
                  : ""));
    }
  }

  /** For a method whose error is hopeless even at the best settings that could be found. */
  static Unworkable hopeless(Steps best) {
    String why =
        best.method.has(Method.Trait.EXTENDED_REGION)
            ? "It needs an extended region, where one component absorbs and no other does, and"
                + " finds none that serves"
            : "It finds no settings at which the other components cancel";
    double bias = new Prediction(best).bias();
    return new Unworkable(
        best.method
            + " cannot give "
            + best.analyte
            + " here. "
            + why
            + (bias > HOPELESS
                ? ": at best a typical mixture is off by " + Numbers.rounded(100 * bias, 2) + " %."
                : "."),
        alternatives(best.method, best.mixture().size()));
  }

  /** Names the option whose wavelength lies outside the scan. */
  static void checkWithinScan(Settings given, Axis axis) {
    for (Setting setting : Setting.values()) {
      try {
        if (setting == Setting.WAVELENGTHS || setting == Setting.READ) {
          Arrays.stream(given.numbers(setting)).forEach(axis::position);
        }
        given.ranges(setting).forEach(axis::indices);
      } catch (InputException e) {
        boolean split =
            setting == Setting.WAVELENGTHS
                && Arrays.stream(given.numbers(setting)).anyMatch(at -> at < LEAST_NM);
        throw InputException.at(
                setting.key(),
                e.getMessage()
                    + (split
                        ? " Commas part wavelengths, so use decimal points, as in 249.5,281."
                        : ""))
            .because(e);
      }
    }
    double[] wavelengths = given.numbers(Setting.WAVELENGTHS);
    if (Arrays.stream(wavelengths).distinct().count() < wavelengths.length) {
      throw InputException.at(
          "wavelengths",
          given.text(Setting.WAVELENGTHS)
              + " has one wavelength twice, which gives no signal. Choose different ones.");
    }
  }
}
