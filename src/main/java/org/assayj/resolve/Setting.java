package org.assayj.resolve;

import java.util.Locale;

/** The settings that methods can have, by their option keys. */
public enum Setting {
  ANALYTE,
  INTERFERENTS,
  DIVISOR,
  EXTENDED,
  ORDER,
  DELTA,
  SCALING,
  RANGE,
  PLATEAU,
  PLATEAU2,
  WAVELENGTHS,
  READ,
  FACTORS,
  BASELINE,
  WEIGHTING,
  RANGES,
  INTERVALS,
  FOREIGN,
  SHARE;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
