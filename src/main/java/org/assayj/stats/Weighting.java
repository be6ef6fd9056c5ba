package org.assayj.stats;

/**
 * How much each standard counts in a calibration, by its amount x. A standard of zero gets the
 * weight of the lowest one above it.
 */
public enum Weighting {

  /** All standards count alike, which suits a scatter that is the same at every amount. */
  NONE("none", 0),

  /** A weight of 1/x, which suits a variance that grows in step with the amount. */
  INVERSE("1/x", 1),

  /** A weight of 1/x², which suits a constant relative standard deviation. */
  INVERSE_SQUARE("1/x2", 2);

  private final String label;
  final int power;

  Weighting(String label, int power) {
    this.label = label;
    this.power = power;
  }

  /** {@return the word for it in a macro option} */
  @Override
  public String toString() {
    return label;
  }
}
