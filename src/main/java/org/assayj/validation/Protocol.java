package org.assayj.validation;

/** The acceptance limits and choices of a validation. ICH leaves them to the laboratory. */
public final class Protocol {
  /** How far each wavelength is moved for robustness, in nm, unless the user says otherwise. */
  public static final double USUAL_SHIFT = 1;

  /**
   * A value that misses a limit by this share of itself is on it, but for rounding in the
   * arithmetic.
   */
  private static final double ROUNDING = 1e-12;

  public double lowestRecovery = 98;
  public double highestRecovery = 102;
  public double rsd = 2;
  public double r = 0.999;

  /** The most that a sample without the analyte may read, in percent of the test concentration. */
  public double interference = 2;

  /** The test concentration that the range must span from 80 to 120 %; NaN for none. */
  public double target = Double.NaN;

  /** One of residual, intercept, blank and din32645. */
  public String lod = "residual";

  /** For DIN 32645 and for an amount read from the curve. */
  public double alpha = 0.05;

  Limit recoveryLimit() {
    return Limit.between(lowestRecovery, highestRecovery);
  }

  Limit rsdLimit() {
    return Limit.atMost(rsd);
  }

  /** How far a recovery may lie from 100 %, on the nearer side. */
  double tolerance() {
    return Math.min(100 - lowestRecovery, highestRecovery - 100);
  }

  /** A value on a limit is inside, whatever the last binary digit says. */
  static boolean inside(double value, double low, double high) {
    double slack = ROUNDING * Math.abs(value);
    return value >= low - slack && value <= high + slack;
  }
}
