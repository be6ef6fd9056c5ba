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

  public Segment(double x1, double y1, double x2, double y2) {
    this(x1, y1, x2, y2, 0);
  }

  /** A lane's centre line, with its width in pixels midway. */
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

  public double x1() {
    return x1;
  }

  public double y1() {
    return y1;
  }

  public double x2() {
    return x2;
  }

  public double y2() {
    return y2;
  }

  public double width() {
    return width;
  }

  /** Where the line, taken as endless, crosses a height. */
  @Internal
  public double xAt(double y) {
    return x1 + (x2 - x1) * (y - y1) / (y2 - y1);
  }
}
