package org.assayj.plate.amounts;

import java.util.Locale;
import org.assayj.plate.bands.Band;

/** What is measured of a band. */
public enum Response {
  /** The area above the baseline, in signal times Rf. */
  AREA,

  /** The height above the baseline, in the unit of the signal. */
  HEIGHT;

  double of(Band band) {
    return this == AREA ? band.area() : band.height();
  }

  /** {@return the word for it in a macro option} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
