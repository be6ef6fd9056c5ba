package org.assayj.report;

import org.assayj.stats.Vectors;

/** Another surface, with the origin moved to one of its points. */
final class MovedSurface implements Surface {
  private final Surface surface;
  private final double left;
  private final double top;

  MovedSurface(Surface surface, double left, double top) {
    this.surface = surface;
    this.left = left;
    this.top = top;
  }

  private static double[] moved(double[] values, double by) {
    return Vectors.of(values.length, i -> values[i] + by);
  }

  @Override
  public void stroke(double[] x, double[] y, int colour, double width, Dash dash) {
    surface.stroke(moved(x, left), moved(y, top), colour, width, dash);
  }

  @Override
  public void fill(double[] x, double[] y, int colour, double opacity) {
    surface.fill(moved(x, left), moved(y, top), colour, opacity);
  }

  @Override
  public void dot(double x, double y, double radius, int colour) {
    surface.dot(x + left, y + top, radius, colour);
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, boolean upright) {
    surface.text(text, x + left, y + top, size, anchor, upright);
  }

  @Override
  public void label(
      String text, double x, double y, double size, Anchor anchor, int colour, boolean bold) {
    surface.label(text, x + left, y + top, size, anchor, colour, bold);
  }
}
