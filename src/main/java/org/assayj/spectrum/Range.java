package org.assayj.spectrum;

import org.assayj.Internal;
import org.assayj.Numbers;

/** A wavelength range in nm, ends included. */
public final class Range {

  private final double from;
  private final double to;

  /**
   * Makes a range from its ends, in either order.
   *
   * @param one an end, in nm
   * @param other the other end, in nm
   */
  public Range(double one, double other) {
    from = Math.min(one, other);
    to = Math.max(one, other);
  }

  /**
   * Reads a range typed for an option, such as "515-525".
   *
   * @hidden
   */
  @Internal
  public static Range parse(String option, String text) {
    double[] ends = Numbers.requireRange(option, text, "280-290");
    return new Range(ends[0], ends[1]);
  }

  /** {@return the lower end, in nm} */
  public double from() {
    return from;
  }

  /** {@return the upper end, in nm} */
  public double to() {
    return to;
  }

  /** {@return the distance between the ends, in nm} */
  public double width() {
    return to - from;
  }

  /**
   * Tells whether a wavelength lies in the range. A rounding error of up to 1e-7 nm is allowed for.
   *
   * @param wavelength the wavelength in nm
   * @return true if it lies on or between the ends
   */
  public boolean contains(double wavelength) {
    return wavelength >= from - Axis.TOLERANCE && wavelength <= to + Axis.TOLERANCE;
  }

  /** {@return the range as it is typed in an option} */
  @Override
  public String toString() {
    return Numbers.rounded(from, 9) + "-" + Numbers.rounded(to, 9);
  }
}
