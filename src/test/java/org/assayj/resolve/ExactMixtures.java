package org.assayj.resolve;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.assayj.study.Role;

/** For each method, a noise-free mixture that meets its precondition exactly, and its settings. */
final class ExactMixtures {
  private static final Axis AXIS = Axis.even(new Range(200, 360), 1);

  private ExactMixtures() {}

  /**
   * Parabolic bands, which end. x ends at 290 and y goes on to 350, symmetric about 280, so that it
   * is equal at 260 and 300 and level at 280. Both are equal at 250.
   */
  private static double[] band(double centre, double halfWidth, double height) {
    return Vectors.of(
        AXIS.size(),
        i -> height * Math.max(0, 1 - Math.pow((AXIS.get(i) - centre) / halfWidth, 2)));
  }

  static final Map<String, String> SETTINGS =
      Map.ofEntries(
          Map.entry("Dual Wavelength", "analyte=x wavelengths=260,300"),
          Map.entry("Induced Dual Wavelength", "wavelengths=235,275.5"),
          Map.entry("Induced Concentration Subtraction", "extended=y wavelengths=240,310"),
          Map.entry("Ratio Difference", "wavelengths=235,275.5"),
          Map.entry("Ratio Subtraction", "divisor=y8 plateau=300-320 read=240"),
          Map.entry(
              "Extended Ratio Subtraction", "extended=y plateau=300-320 plateau2=230-250 read=255"),
          Map.entry("Constant Center", "wavelengths=235,275 read=255"),
          Map.entry("Induced Amplitude Modulation", "divisor=y wavelengths=235,275"),
          Map.entry("Independent Concentration Extraction", "wavelengths=235,275"),
          Map.entry("Zero Order Extraction", "wavelengths=235,275 read=255"),
          Map.entry("Unity Subtraction", "wavelengths=235,275 read=255"),
          Map.entry("Mean Centering of Ratio Spectra", "range=215-300"),
          Map.entry("Concentration Value", "analyte=y order=1 delta=4 plateau=310-330"),
          Map.entry(
              "Derivative Subtraction",
              "extended=y order=1 delta=6 scaling=10 plateau=310-330 wavelengths=225,270"),
          Map.entry(
              "Unlimited Derivative Ratio",
              "analyte=x divisor=z order=2 delta=8 wavelengths=235,270"),
          Map.entry("Derivative Ratio", "analyte=x order=3 delta=10 read=228"),
          Map.entry("Derivative Zero Crossing", "analyte=x order=1 delta=4 read=280"),
          Map.entry("Double Divisor", "analyte=x order=1 delta=4 read=250"),
          Map.entry("Direct Absorbance", "analyte=y read=310"),
          Map.entry("Simultaneous Equations", "wavelengths=240,280"),
          Map.entry("Q-Absorbance Ratio", "wavelengths=250,280"),
          Map.entry("Absorbance Subtraction", "extended=y wavelengths=250,310"),
          Map.entry("Amplitude Modulation", "extended=y plateau=300-320 read=250"),
          Map.entry("Classical Least Squares", "range=210-320 baseline=linear"),
          Map.entry("Inverse Least Squares", "wavelengths=225,240,265,280,300"),
          Map.entry("Principal Component Regression", "factors=5"),
          Map.entry("Partial Least Squares", "factors=5"),
          Map.entry("Ridge Regression", "range=210-320"),
          Map.entry("H-Point Standard Addition", "analyte=x wavelengths=260,300"),
          Map.entry("Successive Derivative Ratio", "analyte=x divisor=z delta=4 read=235.5"),
          Map.entry("Area Under Curve", "ranges=230-250,270.5-300"),
          Map.entry("Bivariate Calibration", "wavelengths=240,310"),
          Map.entry("Interval Partial Least Squares", "range=210-320 intervals=4"),
          Map.entry("Multivariate Curve Resolution", "range=210-320"));

  static Mixtures of(String method, long seed) {
    Random random = new Random(seed);
    double[] y = band(280, 70, 0.02 + 0.04 * random.nextDouble());
    double[] x = band(240, 50, 1);
    x = Vectors.times(x, AXIS.read(y, 250) / AXIS.read(x, 250));
    double[][] units = {x, y};
    if (method.matches("(Unlimited|Successive) Derivative Ratio")) {
      units = new double[][] {x, y, Mixtures.bands(AXIS, 255, 40, 0.03)};
    } else if (method.equals("Double Divisor")) {
      // Both interferents are symmetric about 250, so each one's ratio to their sum is level there.
      units =
          new double[][] {
            band(225, 50, 0.04), band(250, 60, 0.03), Mixtures.bands(AXIS, 250, 20, 0.05)
          };
    } else if (method.matches("Mean.*|\\w+ Least.*|Principal.*|Multivariate.*")) {
      units =
          IntStream.range(0, 5)
              .mapToObj(
                  k ->
                      Mixtures.bands(
                          AXIS, 220 + 18 * k + 4 * random.nextDouble(), 25 + 3 * k, 0.02))
              .toArray(double[][]::new);
    }
    Mixtures mixtures = new Mixtures(AXIS, seed, units).standards(4, 8, 16);
    if (method.equals("Ridge Regression")) {
      mixtures.random(Role.STANDARD, 8, 2, 16);
    }
    return mixtures.random(Role.VALIDATION, 4, 0, 16);
  }
}
