package org.assayj.resolve;

import java.util.Locale;

/** The settings that methods can have, by their option keys. */
public enum Setting {
  /** The name of the component to find. */
  ANALYTE,
  /** The names of the components to cancel, parted by semicolons. */
  INTERFERENTS,
  /** The component whose unit spectrum is the divisor, or the name of one of its pure standards. */
  DIVISOR,
  /** The component that absorbs where the other does not. */
  EXTENDED,
  /** The order of the derivative, up to 4. */
  ORDER,
  /** The width of the derivative's window, in nm. */
  DELTA,
  /**
   * The factor that the derivative is multiplied by. It changes the plots, and no concentration.
   */
  SCALING,
  /** The range of wavelengths to use, in nm. */
  RANGE,
  /** The range in which the ratio spectrum is flat, in nm. */
  PLATEAU,
  /** The plateau of the second ratio spectrum in Extended Ratio Subtraction, in nm. */
  PLATEAU2,
  /** The wavelengths that are read together, in nm. */
  WAVELENGTHS,
  /** The single wavelength at which the last curve is read, in nm. */
  READ,
  /** The number of factors of PLS or PCR. */
  FACTORS,
  /**
   * The baseline that Classical Least Squares fits: none, offset, linear, quadratic or turbidity.
   */
  BASELINE,
  /** How Classical Least Squares weights the points: none, noise or gls. */
  WEIGHTING,
  /** Several ranges in nm: those of the areas, or the intervals for PLS. */
  RANGES,
  /** The number of intervals that Interval Partial Least Squares chooses from. */
  INTERVALS,
  /** The number of foreign components in Multivariate Curve Resolution. */
  FOREIGN,
  /** The most that foreign matter may add to the area under a spectrum, in percent of that area. */
  SHARE;

  /** {@return the key of the option in macros and on the command line} */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
