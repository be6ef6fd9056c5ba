package org.assayj.stats;

/** The form of a calibration curve, with x the amount and y the response. */
public enum CurveModel {
  /** y = a + b x. */
  LINEAR("linear", 2),
  /** y = a + b x + c x². */
  QUADRATIC("quadratic", 3),
  /** y = a + b x/(1 + c x): Michaelis-Menten with an offset, its plateau b/c and constant 1/c. */
  MICHAELIS_MENTEN("Michaelis-Menten", 3);

  private final String label;
  final int terms;

  CurveModel(String label, int terms) {
    this.label = label;
    this.terms = terms;
  }

  /**
   * {@return the fewest different amounts that a calibration needs} A curved model needs a level to
   * spare, or nothing would show that it is wrong.
   */
  public int leastLevels() {
    return this == LINEAR ? 2 : terms + 1;
  }

  /** {@return the word for it in a macro option} */
  @Override
  public String toString() {
    return label;
  }
}
