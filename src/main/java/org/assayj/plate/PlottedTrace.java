package org.assayj.plate;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;
import org.jspecify.annotations.Nullable;

/** One curve read off the picture of a plot, past its grid, ticks and labels. */
@Internal
public final class PlottedTrace {

  /** In pixels: a smaller rectangle is a slip of the mouse, not a plot. */
  private static final int SMALLEST = 20;

  /**
   * The pen's width shows where the curve is flattest, which is among this share of its strokes.
   */
  private static final double THINNEST = 0.2;

  /** A row is an axis or a grid line if no more than this share of it is blank. */
  private static final double RULED_ROW = 0.03;

  /** The same for a column, which is shorter and may have more gaps. */
  private static final double RULED_COLUMN = 0.1;

  /** In columns: the curve is followed over gaps as long as the dashes of a dashed line leave. */
  private static final int LONGEST_GAP = 4;

  /** Each column that is skipped costs as much as a jump of so many pixels. */
  private static final int GAP_COST = 3;

  /**
   * The cost of a stroke at the very bottom. It is under one pixel, and so only decides between
   * strokes that are otherwise as good.
   */
  private static final double LOWNESS_COST = 0.2;

  /**
   * A pixel is ink from this share of the strongest colour on. That takes in a pale curve beside
   * black axes, and leaves out a light grid.
   */
  private static final float INK = 0.36f;

  /**
   * A curve may lie on an axis, and so partly outside. The picture is read so many pixels beyond
   * the top and bottom.
   */
  private static final int BEYOND_AXES = 3;

  /** An upright run of ink in one column, and the best way to it from the left. */
  private static final class Stroke {
    final int column;
    final double top;
    final double bottom;
    double cost;
    @Nullable Stroke before;

    Stroke(int column, double top, double bottom, double cost) {
      this.column = column;
      this.top = top;
      this.bottom = bottom;
      this.cost = cost;
    }
  }

  private final double[] x;
  private final double[] y;

  /**
   * Follows the curve from left to right.
   *
   * @param axes the rectangle, in pixels, whose sides lie at the limits
   * @param limits the values at its left, right, bottom and top
   */
  public PlottedTrace(PlateImage picture, Rectangle2D axes, double... limits) {
    if (limits.length != 4 || !(limits[1] > limits[0] && limits[3] > limits[2])) {
      throw new InputException("xaxis, yaxis: give each axis's two limits, the lower first.");
    }
    Rectangle whole = new Rectangle(picture.width(), picture.height());
    if (axes.getWidth() < SMALLEST || axes.getHeight() < SMALLEST || !whole.contains(axes)) {
      throw InputException.at(
          "axes",
          "the rectangle must lie within "
              + picture.name()
              + ", and be 20 pixels or more each way.");
    }
    Rectangle area = axes.getBounds();
    area.grow(-1, BEYOND_AXES);
    area = area.intersection(whole);
    List<Stroke> path = follow(ink(picture.pixels.binned(area, 1, 1)));
    if (path.size() < area.width / 2) {
      throw new InputException(
          picture.name() + ": no curve runs through the rectangle. Draw it on the plot's axes.");
    }
    double pen =
        Vectors.quantile(path.stream().mapToDouble(s -> s.bottom - s.top).toArray(), THINNEST);
    x = new double[path.size()];
    y = new double[path.size()];
    for (int i = 0; i < x.length; i++) {
      double across = (area.x + path.get(i).column + 0.5 - axes.getX()) / axes.getWidth();
      double up = (axes.getMaxY() - area.y - middle(path, i, pen)) / axes.getHeight();
      x[i] = limits[0] + across * (limits[1] - limits[0]);
      y[i] = limits[2] + up * (limits[3] - limits[2]);
    }
  }

  public double[] x() {
    return x.clone();
  }

  public double[] y() {
    return y.clone();
  }

  /** The pen's middle. Ink that goes on further down is shading, or a drop line. */
  private static double middle(List<Stroke> path, int i, double pen) {
    Stroke stroke = path.get(i);
    double slope =
        Math.abs(path.get(Math.min(path.size() - 1, i + 1)).top - path.get(Math.max(0, i - 1)).top)
            / 2;
    return Math.min(
        (stroke.top + stroke.bottom) / 2, stroke.top + pen / 2 * Math.hypot(1, slope) + slope / 4);
  }

  /** How far each pixel is from the colour of the paper; from 1 up it is ink. */
  private static Plane ink(Plane[] planes) {
    Plane ink = new Plane(planes[0].width, planes[0].height);
    float strongest = Float.MIN_NORMAL;
    for (Plane plane : planes) {
      float paper = (float) Vectors.median(plane.sample());
      for (int i = 0; i < ink.values.length; i++) {
        ink.values[i] = Math.max(ink.values[i], Math.abs(plane.values[i] - paper));
        strongest = Math.max(strongest, ink.values[i]);
      }
    }
    for (int i = 0; i < ink.values.length; i++) {
      ink.values[i] /= INK * strongest;
    }
    return ink;
  }

  /** The way through the columns with the fewest jumps, which leaves ruled lines where it can. */
  private static List<Stroke> follow(Plane ink) {
    boolean[] ruled = new boolean[ink.height];
    for (int row = 0; row < ink.height; row++) {
      ruled[row] = Vectors.quantile(ink.row(row), RULED_ROW) >= 1;
    }
    List<List<Stroke>> recent = new ArrayList<>();
    for (int column = 0; column < ink.width; column++) {
      double[] values = ink.column(column);
      List<Stroke> strokes = strokes(column, values, ruled);
      if (Vectors.quantile(values, RULED_COLUMN) < 1 && !strokes.isEmpty()) {
        strokes.forEach(stroke -> link(stroke, recent));
        recent.add(strokes);
        recent.subList(0, Math.max(0, recent.size() - LONGEST_GAP)).clear();
      }
    }
    List<Stroke> path = new ArrayList<>();
    Stroke end =
        recent.isEmpty()
            ? null
            : recent.get(recent.size() - 1).stream()
                .min(Comparator.comparingDouble(s -> s.cost))
                .orElse(null);
    for (Stroke stroke = end; stroke != null; stroke = stroke.before) {
      path.add(0, stroke);
    }
    return path;
  }

  private static void link(Stroke stroke, List<List<Stroke>> recent) {
    double least = recent.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (int back = 0; back < recent.size(); back++) {
      for (Stroke before : recent.get(recent.size() - 1 - back)) {
        double jump = Math.max(0, Math.max(stroke.top - before.bottom, before.top - stroke.bottom));
        if (before.cost + jump + GAP_COST * back < least) {
          least = before.cost + jump + GAP_COST * back;
          stroke.before = before;
        }
      }
    }
    stroke.cost += least;
  }

  private static List<Stroke> strokes(int column, double[] ink, boolean[] ruled) {
    List<Stroke> strokes = new ArrayList<>();
    int row = 0;
    while (row < ink.length) {
      int start = row;
      boolean onRule = true;
      for (; row < ink.length && ink[row] >= 1; row++) {
        onRule &= ruled[row];
      }
      if (row == start) {
        row++;
      } else {
        // The paler pixel at either end is ink in part.
        double full = Profiles.max(Arrays.copyOfRange(ink, start, row));
        double top = start + 1 - (ink[start] + (start > 0 ? ink[start - 1] : 0)) / full;
        double bottom = row - 1 + (ink[row - 1] + (row < ink.length ? ink[row] : 0)) / full;
        // Of a curve and the baseline drawn under it, the curve is the higher.
        strokes.add(
            new Stroke(column, top, bottom, (onRule ? 1 : 0) + LOWNESS_COST * top / ink.length));
      }
    }
    return strokes;
  }
}
