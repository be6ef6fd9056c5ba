package org.assayj.plate;

import org.assayj.Internal;

/**
 * A straight line in the picture: the origin, the front, or with a width a lane. It is kept to a
 * tenth of a pixel, so that its numbers, written down, give the same result again.
 */
public final class Segment {
  private final double x1;
  private final double y1;
  private final double x2;
  private final double y2;
  private final double width;

  /**
   * Makes a line without a width, such as the origin or the front.
   *
   * @param x1 x of one end, in pixels from the picture's left
   * @param y1 y of that end, in pixels from the picture's top
   * @param x2 x of the other end
   * @param y2 y of the other end
   */
  public Segment(double x1, double y1, double x2, double y2) {
    this(x1, y1, x2, y2, 0);
  }

  /**
   * Makes the centre line of a lane.
   *
   * @param x1 x of one end, in pixels from the picture's left
   * @param y1 y of that end, in pixels from the picture's top
   * @param x2 x of the other end
   * @param y2 y of the other end
   * @param width the lane's width midway, in pixels
   */
  public Segment(double x1, double y1, double x2, double y2, double width) {
    this.x1 = tenth(x1);
    this.y1 = tenth(y1);
    this.x2 = tenth(x2);
    this.y2 = tenth(y2);
    this.width = tenth(width);
  }

  static double tenth(double pixels) {
    return Math.rint(10 * pixels) / 10;
  }

  /** {@return x of the first end, in pixels} */
  public double x1() {
    return x1;
  }

  /** {@return y of the first end, in pixels} */
  public double y1() {
    return y1;
  }

  /** {@return x of the second end, in pixels} */
  public double x2() {
    return x2;
  }

  /** {@return y of the second end, in pixels} */
  public double y2() {
    return y2;
  }

  /** {@return the width of a lane in pixels; zero for a plain line} */
  public double width() {
    return width;
  }

  /**
   * Where the line, taken as endless, crosses a height.
   *
   * @hidden
   */
  @Internal
  public double xAt(double y) {
    return x1 + (x2 - x1) * (y - y1) / (y2 - y1);
  }
}
