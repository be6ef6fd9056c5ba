package org.assayj.report.pictogram;

import java.util.Arrays;
import org.assayj.report.Dash;
import org.assayj.report.Surface;

/** Draws in a pictogram's own units, x from its middle. Angles run clockwise from 12 o'clock. */
final class Pen {
  static final int BLACK = 0x000000;
  static final int WHITE = 0xffffff;
  static final int GREY = 0x666666;
  static final int PALE = 0xe8e8e8;

  private final Surface surface;
  private final double left;
  private final double top;
  private final double scale;

  Pen(Surface surface, double left, double top, double scale) {
    this.surface = surface;
    this.left = left;
    this.top = top;
    this.scale = scale;
  }

  /** A pen whose origin is at this point. */
  Pen at(double x, double y) {
    return new Pen(surface, left + scale * x, top + scale * y, scale);
  }

  /** A pen that draws so many times as large. */
  Pen times(double factor) {
    return new Pen(surface, left, top, scale * factor);
  }

  Pen at(double[] point) {
    return at(point[0], point[1]);
  }

  static double[] polar(double radius, double degrees) {
    return new double[] {
      radius * Math.sin(Math.toRadians(degrees)), -radius * Math.cos(Math.toRadians(degrees))
    };
  }

  /** The point so far along the way from one point to another. */
  static double[] between(double[] from, double[] to, double fraction) {
    return new double[] {
      from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])
    };
  }

  static double[] middle(double[]... corners) {
    return new double[] {
      Arrays.stream(corners).mapToDouble(corner -> corner[0]).sum() / corners.length,
      Arrays.stream(corners).mapToDouble(corner -> corner[1]).sum() / corners.length
    };
  }

  /** A filled shape with a black outline of this width, if above 0. */
  void shape(int colour, double outline, double[]... corners) {
    // Going on past the first corner joins the outline there.
    double[] x = new double[corners.length + 2];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = left + scale * corners[i % corners.length][0];
      y[i] = top + scale * corners[i % corners.length][1];
    }
    surface.fill(x, y, colour, 1);
    if (outline > 0) {
      surface.stroke(x, y, BLACK, outline * scale, Dash.SOLID);
    }
  }

  void box(int colour, double outline, double x, double y, double width, double height) {
    shape(
        colour,
        outline,
        new double[] {x, y},
        new double[] {x + width, y},
        new double[] {x + width, y + height},
        new double[] {x, y + height});
  }

  void disc(int colour, double outline, double radius) {
    surface.dot(left, top, scale * (radius + outline / 2), BLACK);
    surface.dot(left, top, scale * (radius - outline / 2), colour);
  }

  /** A sector of a ring. */
  void arc(int colour, double outline, double inner, double outer, double from, double to) {
    int steps = 1 + (int) ((to - from) / 2);
    double[][] corners = new double[2 * steps + 2][];
    for (int i = 0; i <= steps; i++) {
      double angle = from + (to - from) * i / steps;
      corners[i] = polar(outer, angle);
      corners[corners.length - 1 - i] = polar(inner, angle);
    }
    shape(colour, outline, corners);
  }

  /** A dial that opens downward and fills clockwise up to a score out of 100. */
  void gauge(int colour, double inner, double outer, double score) {
    arc(PALE, 0, inner, outer, -135, 135);
    arc(colour, 0, inner, outer, -135, -135 + 2.7 * Math.max(0, score));
  }

  /** Text centred on the origin. */
  void centred(String text, double size, int colour, boolean bold) {
    surface.label(
        text, left, top + 0.36 * size * scale, size * scale, Surface.Anchor.MIDDLE, colour, bold);
  }

  /** Text that starts or ends at the origin, made smaller if it would be wider than the room. */
  void beside(String text, double size, Surface.Anchor anchor, double room) {
    double fitted = Surface.fitted(text, size, room) * scale;
    surface.label(text, left, top + 0.36 * fitted, fitted, anchor, BLACK, false);
  }

  /** Black or white, whichever reads better on the colour. */
  static int inkOn(int colour) {
    return 0.299 * (colour >> 16) + 0.587 * (colour >> 8 & 255) + 0.114 * (colour & 255) < 100
        ? WHITE
        : BLACK;
  }

  static int rgb(double red, double green, double blue) {
    return channel(red) << 16 | channel(green) << 8 | channel(blue);
  }

  private static int channel(double fraction) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, fraction)));
  }
}
