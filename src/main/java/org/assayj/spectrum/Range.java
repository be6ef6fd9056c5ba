package org.assayj.spectrum;

import org.assayj.Internal;
import org.assayj.Numbers;

/** A wavelength range in nm, ends included. */
public final class Range {

  private final double from;
  private final double to;

  /** The ends may come in either order. */
  public Range(double one, double other) {
    from = Math.min(one, other);
    to = Math.max(one, other);
  }

  /** Reads a range typed for an option, such as "515-525". */
  @Internal
  public static Range parse(String option, String text) {
    double[] ends = Numbers.requireRange(option, text, "280-290");
    return new Range(ends[0], ends[1]);
  }

  public double from() {
    return from;
  }

  public double to() {
    return to;
  }

  public double width() {
    return to - from;
  }

  public boolean contains(double wavelength) {
    return wavelength >= from - Axis.TOLERANCE && wavelength <= to + Axis.TOLERANCE;
  }

  /** The range as it is typed in an option. */
  @Override
  public String toString() {
    return Numbers.rounded(from, 9) + "-" + Numbers.rounded(to, 9);
  }
}
