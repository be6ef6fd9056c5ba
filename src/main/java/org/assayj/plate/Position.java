package org.assayj.plate;

import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Numbers;

/** Where the origin or the front lies: a height in pixels or in mm, or a line that may slope. */
public final class Position {
  /** One number for a height, four for a line. */
  final double[] numbers;

  final boolean inMm;

  private Position(boolean inMm, double... numbers) {
    this.inMm = inMm;
    this.numbers = numbers;
  }

  /**
   * Gives a line by its height in the picture. It runs parallel to the plate's lower edge, or to
   * the rows of bands where rows and lanes are tilted alike.
   *
   * @param y in pixels from the top of the picture, at the middle of the plate
   * @return the position
   */
  public static Position pixels(double y) {
    return new Position(false, y);
  }

  /**
   * Gives a line by its distance, which needs a scale. It runs as for {@link #pixels}.
   *
   * @param distance in mm from the plate's lower edge
   * @return the position
   */
  public static Position mm(double distance) {
    return new Position(true, distance);
  }

  /**
   * Gives a line that may slope.
   *
   * @param line any stretch of it, across the lanes; its width is ignored
   * @return the position
   */
  public static Position line(Segment line) {
    return new Position(false, line.x1(), line.y1(), line.x2(), line.y2());
  }

  /**
   * Reads {@code 923}, {@code 8mm}, {@code 0.8cm} or {@code x1,y1,x2,y2}.
   *
   * @hidden
   */
  @Internal
  public static Position parse(String option, String text) {
    String plain = Numbers.ascii(text);
    if (plain.endsWith("mm") || plain.endsWith("cm")) {
      return mm(millimetres(option, plain));
    }
    plain = plain.replaceFirst(" ?px$", "");
    if (Numbers.parse(plain).isPresent()) {
      return pixels(Numbers.require(option, plain));
    }
    double[] line = plain.matches(".*[,; ].*") ? Numbers.requireList(option, plain) : new double[0];
    if (line.length != 4) {
      throw InputException.at(
          option,
          "cannot read \""
              + text
              + "\". Give y in pixels, a distance from the lower edge such as 8mm, or a line as"
              + " x1,y1,x2,y2.");
    }
    return new Position(false, line);
  }

  /**
   * Reads a length in mm, which may be followed by mm, or be given in cm.
   *
   * @hidden
   */
  @Internal
  public static double millimetres(String option, String text) {
    String plain = Numbers.ascii(text);
    return (plain.endsWith("cm") ? 10 : 1)
        * Numbers.require(option, plain.replaceFirst(" ?[cm]m$", ""));
  }
}
