package org.assayj.resolve.model;

import org.assayj.Internal;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Vectors;

/** What may happen to a sample at the bench, and not to the standards. */
@Internal
public enum Upset {
  BASELINE("a shifted or sloping baseline"),
  TURBIDITY("turbidity, or a blank that was not subtracted"),
  SHIFT("a shift of the wavelengths, or another slit"),
  SPIKE("a spike"),
  FOREIGN("a foreign absorber, such as an impurity or an excipient");

  /** They scatter as the wavelength to this power. */
  private static final double RAYLEIGH = -4;

  private final String words;

  Upset(String words) {
    this.words = words;
  }

  @Override
  public String toString() {
    return words;
  }

  /** The absorbance of fine particles, from 1 at the first wavelength. */
  public static double[] turbidity(Axis axis) {
    return Vectors.of(
        axis.size(), i -> axis.get(0) > 0 ? Math.pow(axis.get(i) / axis.get(0), RAYLEIGH) : 0);
  }
}
