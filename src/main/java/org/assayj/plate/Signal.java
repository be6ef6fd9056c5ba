package org.assayj.plate;

import org.assayj.Internal;

/** How the light I of a pixel becomes a signal, against the light I0 of the bare layer. */
public enum Signal {
  /** Dark bands: -log10(I/I0). */
  ABSORBANCE("Absorbance"),
  /** Dark bands: (1 - R)²/2R, with R = I/I0. */
  KUBELKA_MUNK("Kubelka-Munk"),
  /** Dark bands: I0 - I. */
  DIFFERENCE("Darkening"),
  /** Bright bands, or a map of concentrations: I - I0. */
  FLUORESCENCE("Intensity");

  /** The least share of the layer's light that counts: black would give an endless signal. */
  private static final double DARKEST = 0.002;

  /** The natural logarithm times this is quicker than Math.log10, and every pixel needs one. */
  private static final double LOG10_OF_E = 0.4342944819032518;

  private final String label;

  Signal(String label) {
    this.label = label;
  }

  /**
   * For an axis.
   *
   * @hidden
   */
  @Internal
  public String label() {
    return label;
  }

  boolean isRatio() {
    return this == ABSORBANCE || this == KUBELKA_MUNK;
  }

  /**
   * The signal of one pixel; NaN for black, where nobody knows how much more was absorbed.
   *
   * @hidden
   */
  @Internal
  public double ofPixel(double light, double layer) {
    return isRatio() && !(layer > 0 && light > DARKEST * layer) ? Double.NaN : of(light, layer);
  }

  double of(double light, double layer) {
    if (!isRatio()) {
      return this == FLUORESCENCE ? light - layer : layer - light;
    }
    double ratio = Math.max(DARKEST, light / layer);
    // Signed, so that noise about the layer's own level averages out.
    return this == ABSORBANCE
        ? -LOG10_OF_E * Math.log(ratio)
        : (1 - ratio) * Math.abs(1 - ratio) / (2 * ratio);
  }
}
