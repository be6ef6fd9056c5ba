package org.assayj.report;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.stats.Vectors;

/** The rectangle of a plot with its two scales. It cuts curves and areas off at its edges. */
@Internal
public final class PlotArea {
  public final Scale x;
  public final Scale y;

  PlotArea(Scale x, Scale y) {
    this.x = x;
    this.y = y;
  }

  public boolean contains(double pixelX, double pixelY) {
    return x.covers(pixelX) && y.covers(pixelY);
  }

  /**
   * Hands on the pixels of each piece of a series that lies inside.
   *
   * @param grain the finest detail that can be seen, in pixels
   */
  void trace(Figure.Series series, double grain, BiConsumer<double[], double[]> piece) {
    double[] values = series.values();
    if (series.style() == Figure.Style.POINTS || series.style() == Figure.Style.SHADED) {
      List<double[]> points =
          Lists.filter(
              Lists.of(values.length, i -> new double[] {x.pixel(series.x[i]), y.pixel(values[i])}),
              point -> Double.isFinite(point[0] + point[1]));
      List<double[]> inside =
          series.style() == Figure.Style.POINTS
              ? Lists.filter(points, point -> contains(point[0], point[1]))
              : cut(
                  cut(cut(cut(points, 0, x.start, 1), 0, x.end, -1), 1, y.end, 1), 1, y.start, -1);
      if (!inside.isEmpty()) {
        piece.accept(
            Vectors.of(inside.size(), i -> inside.get(i)[0]),
            Vectors.of(inside.size(), i -> inside.get(i)[1]));
      }
    } else {
      traceLine(series.x, values, grain, piece);
    }
  }

  /** The part of a polygon on one side of an edge. */
  private static List<double[]> cut(List<double[]> corners, int axis, double edge, int side) {
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      double[] from = corners.get(i);
      double[] to = corners.get((i + 1) % corners.size());
      boolean inside = side * (from[axis] - edge) >= 0;
      if (inside) {
        kept.add(from);
      }
      if (inside != (side * (to[axis] - edge) >= 0)) {
        double share = (edge - from[axis]) / (to[axis] - from[axis]);
        kept.add(
            new double[] {
              from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])
            });
      }
    }
    return kept;
  }

  /** A gap ends a piece, and so does an edge, up to which the line is drawn. */
  private void traceLine(
      double[] xs, double[] ys, double grain, BiConsumer<double[], double[]> piece) {
    double[] px = new double[xs.length];
    double[] py = new double[xs.length];
    double[] shares = new double[2];
    int size = 0;
    for (int i = 1; i < xs.length; i++) {
      double dx = xs[i] - xs[i - 1];
      double dy = ys[i] - ys[i - 1];
      shares[0] = 0;
      shares[1] = 1;
      boolean seen =
          Double.isFinite(dx + dy)
              && narrow(shares, x, xs[i - 1], dx)
              && narrow(shares, y, ys[i - 1], dy);
      if (seen) {
        for (int end = size == 0 ? 0 : 1; end < 2; end++) {
          px[size] = x.pixel(xs[i - 1] + shares[end] * dx);
          py[size++] = y.pixel(ys[i - 1] + shares[end] * dy);
        }
      }
      if (size > 0 && (!seen || shares[1] < 1 || i == xs.length - 1)) {
        int kept = thin(px, py, size, grain);
        piece.accept(Arrays.copyOf(px, kept), Arrays.copyOf(py, kept));
        size = 0;
      }
    }
  }

  /** Narrows the shares of a step between which it is on a scale, and says whether any is left. */
  private static boolean narrow(double[] shares, Scale scale, double from, double step) {
    if (scale.shows(from) && scale.shows(from + step)) {
      return true;
    }
    double one = (scale.lowest - from) / step;
    double other = (scale.highest - from) / step;
    shares[0] = Math.max(shares[0], Math.min(one, other));
    shares[1] = Math.min(shares[1], Math.max(one, other));
    return shares[0] < shares[1];
  }

  /**
   * Keeps of each column as wide as the grain its highest and lowest point, or one where they are
   * close. That looks the same, spikes too. Returns how many points are left at the start of the
   * arrays.
   */
  private static int thin(double[] x, double[] y, int size, double grain) {
    int kept = 1;
    int from = 1;
    while (from < size) {
      int top = from;
      int bottom = from;
      int end = from;
      for (; end < size - 1 && Math.abs(x[end] - x[from]) < grain; end++) {
        top = y[end] < y[top] ? end : top;
        bottom = y[end] > y[bottom] ? end : bottom;
      }
      int first = Math.min(top, bottom);
      int second = Math.max(top, bottom);
      boolean both = y[bottom] - y[top] > grain;
      x[kept] = x[first];
      y[kept++] = y[first];
      if (both) {
        x[kept] = x[second];
        y[kept++] = y[second];
      }
      from = Math.max(end, from + 1);
    }
    return kept;
  }

  /** The series and its measured point nearest to a pixel, if the series passes within reach. */
  public Optional<Hit> nearest(
      List<Figure.Series> all, double pixelX, double pixelY, double reach) {
    double[] near = x.between(pixelX - reach, pixelX + reach);
    Hit best = null;
    double least = reach;
    for (Figure.Series series : all) {
      double[] xs = series.x;
      double[] ys = series.values();
      int back = series.style() == Figure.Style.POINTS ? 0 : 1;
      for (int i = back; i < xs.length && series.style() != Figure.Style.SHADED; i++) {
        int before = i - back;
        if ((xs[i] < near[0] && xs[before] < near[0])
            || (xs[i] > near[1] && xs[before] > near[1])) {
          continue;
        }
        double distance =
            Line2D.ptSegDist(
                x.pixel(xs[before]),
                y.pixel(ys[before]),
                x.pixel(xs[i]),
                y.pixel(ys[i]),
                pixelX,
                pixelY);
        if (distance < least) {
          least = distance;
          int point =
              Math.abs(x.pixel(xs[i]) - pixelX) < Math.abs(x.pixel(xs[before]) - pixelX)
                  ? i
                  : before;
          best = new Hit(series, xs[point], ys[point]);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A point of a series. */
  public static final class Hit {
    public final Figure.Series series;
    public final double x;
    public final double y;

    private Hit(Figure.Series series, double x, double y) {
      this.series = series;
      this.x = x;
      this.y = y;
    }
  }
}
