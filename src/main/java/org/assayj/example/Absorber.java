package org.assayj.example;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Vectors;

/**
 * A simulated drug, impurity or preservative. Its unit spectrum is a sum of Gaussian bands, in
 * absorbance per µg/mL. No measured curve is used.
 */
final class Absorber {
  static final Absorber PARACETAMOL =
      new Absorber("paracetamol", 198, 8, 0.10, 243, 15, 0.065, 284, 11, 0.009);
  static final Absorber CAFFEINE =
      new Absorber("caffeine", 205, 9, 0.14, 230, 10, 0.024, 273, 11.5, 0.0538);
  static final Absorber AMINOPHENOL =
      new Absorber("4-aminophenol", 200, 8, 0.12, 232, 10, 0.068, 301, 14, 0.021);

  // These follow the maxima, absorptivities and factors that the papers state.
  static final Absorber CHLORPHENIRAMINE =
      new Absorber("chlorpheniramine", 198, 10, 0.07, 224, 7, 0.028, 261.6, 9, 0.0145);
  static final Absorber LEVOCLOPERASTINE =
      new Absorber("levocloperastine", 200, 13, 0.085, 249.9, 13, 0.034, 288, 17, 0.014);
  static final Absorber IPRATROPIUM =
      new Absorber("ipratropium", 202.9, 10.8, 0.03153, 225, 8, 0.001);
  static final Absorber FENOTEROL =
      new Absorber("fenoterol", 194.8, 7.7, 0.08244, 221.3, 9.4, 0.04876, 277, 9, 0.01096);
  static final Absorber CHLORPHENOXAMINE =
      new Absorber(
          "chlorphenoxamine", 198, 8, 0.09, 222.9, 8, 0.0408, 260, 6, 0.0017, 274, 2.2, 0.0009);
  static final Absorber ACECLOFENAC =
      new Absorber(
              "aceclofenac",
              202,
              11.9,
              0.1099,
              221.7,
              9.6,
              0.0297,
              250.2,
              14.1,
              0.00381,
              277.7,
              15.3,
              0.03591)
          .endingAt(323);
  static final Absorber DICLOFENAC =
      new Absorber(
              "diclofenac", 203, 12.3, 0.118, 223, 9.6, 0.027, 251, 14.3, 0.005, 281, 15, 0.042)
          .endingAt(323);
  static final Absorber PARACETAMOL_IN_METHANOL =
      new Absorber("paracetamol", 200, 8, 0.11, 248.6, 14.3, 0.09457, 289, 12, 0.00796)
          .endingAt(320);

  // The five-component case, under the names of its published design.
  static final List<Absorber> SYRUP =
      Collections.unmodifiableList(
          Arrays.asList(
              new Absorber("PA", 198, 8, 0.10, 243, 15, 0.065, 284, 11, 0.009),
              new Absorber(
                  "PS", 206, 9, 0.05, 251, 2.2, 0.0005, 257, 2.2, 0.0007, 263, 2.2, 0.0005, 256, 9,
                  0.0004),
              new Absorber("MP", 200, 9, 0.09, 255, 13, 0.102),
              new Absorber("PP", 201, 9.5, 0.078, 256.5, 13.4, 0.086),
              new Absorber("CH", 198, 10, 0.07, 224, 7, 0.028, 261.6, 9, 0.0145)));

  /** A spectrum that ends fades out over this many nm. */
  private static final double FADE = 20;

  final String name;
  private final double[] bands;
  private final double end;

  /** Each band is its centre and standard deviation in nm, and its height. */
  private Absorber(String name, double... bands) {
    this(name, bands, Double.POSITIVE_INFINITY);
  }

  private Absorber(String name, double[] bands, double end) {
    this.name = name;
    this.bands = bands;
    this.end = end;
  }

  private Absorber endingAt(double wavelength) {
    return new Absorber(name, bands, wavelength);
  }

  double[] on(Axis axis) {
    return Vectors.of(
        axis.size(),
        i -> {
          double sum = 0;
          for (int b = 0; b < bands.length; b += 3) {
            sum +=
                bands[b + 2] * Math.exp(-Math.pow((axis.get(i) - bands[b]) / bands[b + 1], 2) / 2);
          }
          double left = Math.max(0, Math.min(1, (end - axis.get(i)) / FADE));
          return sum * left * left * (3 - 2 * left);
        });
  }
}
