package org.assayj.study;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.assayj.Internal;

/** A reason not to trust a result as it stands. The words are stable, for macros to test. */
public enum Flag {
  /** The calibrated components do not account for the spectrum. */
  UNEXPLAINED,
  /** Another component leaks into this result by more than 1 %, or the method is biased there. */
  INTERFERENCE,

  /** The result lies outside the range of the standards. */
  OUT_OF_RANGE,

  /** The result lies below the limit of detection. */
  BELOW_LOD,

  /** The result lies below the limit of quantification. */
  BELOW_LOQ,
  /** The detector was at its limit: too high an absorbance, or clipped pixels. */
  SATURATED,
  /** A standard that disagrees with the other standards. */
  OUTLIER,
  /** On a plate: the band overlaps its neighbour. */
  UNRESOLVED,
  /** On a plate: the lane has no band there. */
  NOT_FOUND,
  /** On a plate: the response lies beyond the top of the calibration curve. */
  BEYOND_CURVE,
  /** On a plate: origin or front was guessed from the picture. */
  RF_GUESSED,
  /** On a plate: the lanes that were found may not be those that were applied. */
  LANES_UNCERTAIN,
  /** On a plate: the area moves under a small change of its limits or of the plate's corners. */
  UNSTABLE,
  /** The standards behind this result disagree with each other. */
  DOUBTFUL_STANDARDS;

  /** {@return the word in the column Flags} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The words of a Flags cell.
   *
   * @hidden
   */
  @Internal
  public static String join(Collection<Flag> flags) {
    return flags.stream().sorted().map(Flag::toString).collect(Collectors.joining(";"));
  }
}
