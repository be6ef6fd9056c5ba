package org.assayj.report;

import org.assayj.Internal;

/** What a figure is drawn on. Colours are 0xRRGGBB; y runs downward. */
@Internal
public interface Surface {
  /** Which part of a text stands at its position. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    /** The share of the text's width that lies before the position. */
    final double share;

    Anchor(double share) {
      this.share = share;
    }
  }

  void stroke(double[] x, double[] y, int colour, double width, Dash dash);

  void fill(double[] x, double[] y, int colour, double opacity);

  void dot(double x, double y, double radius, int colour);

  /** Text on the baseline y; upright text reads from the bottom up. */
  void text(String text, double x, double y, double size, Anchor anchor, boolean upright);

  /** Level text in a colour, bold if need be. */
  void label(String text, double x, double y, double size, Anchor anchor, int colour, boolean bold);

  /** About how wide a text is. It is an estimate, because SVG is written without fonts. */
  static double widthOf(String text, double size) {
    return size
        * text.codePoints()
            .mapToDouble(
                c ->
                    c >= 0x2e80 || "mwMW".indexOf(c) >= 0
                        ? 1
                        : Character.isUpperCase(c) ? 0.75 : 0.58)
            .sum();
  }

  /** The size of a text, made smaller if it would be wider than the room. */
  static double fitted(String text, double size, double room) {
    return Math.min(size, room / Math.max(1, widthOf(text, 1)));
  }
}
