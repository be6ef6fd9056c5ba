package org.assayj.validation;

import org.assayj.Numbers;

/** The values that pass. One that lies on the limit does, as in USP General Notices 7.10. */
public final class Limit {
  /** The most that a limit is printed with. */
  private static final int DIGITS = 10;

  /** A double has no more. */
  private static final int ALL_DIGITS = 17;

  private final double low;
  private final double high;
  private final String text;

  private Limit(double low, double high, String text) {
    this.low = low;
    this.high = high;
    this.text = text;
  }

  static Limit atMost(double high) {
    double printed = Numbers.significant(high, DIGITS);
    return new Limit(Double.NEGATIVE_INFINITY, printed, "≤ " + Numbers.exact(printed));
  }

  static Limit atLeast(double low) {
    double printed = Numbers.significant(low, DIGITS);
    return new Limit(printed, Double.POSITIVE_INFINITY, "≥ " + Numbers.exact(printed));
  }

  static Limit between(double low, double high) {
    return new Limit(low, high, Numbers.exact(low) + " to " + Numbers.exact(high));
  }

  /** Either side of zero; the unit may be empty. */
  static Limit plusMinus(double bound, String unit) {
    return new Limit(-bound, bound, ("± " + Numbers.exact(bound) + " " + unit).trim());
  }

  public boolean holds(double value) {
    return Protocol.inside(value, low, high);
  }

  /** Rounded to so many digits, or to as many more as keep it on its side of the limit. */
  String shown(double value, int digits) {
    return digits >= ALL_DIGITS || holds(Numbers.significant(value, digits)) == holds(value)
        ? Numbers.rounded(value, digits)
        : shown(value, digits + 1);
  }

  @Override
  public String toString() {
    return text;
  }
}
