package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.Numbers;

/** Draws a figure: axes, curves, marks and a legend beside them. */
@Internal
public final class Chart implements Drawing {
  static final int BLUE = 0x0072b2;
  static final int RED = 0xd55e00;
  static final int GREEN = 0x009e73;
  static final int BLACK = 0x000000;

  /**
   * Okabe and Ito's colours for the colour-blind, the most distinct first. Their yellow is too pale
   * for a thin line, and their purple would look as grey as the green.
   */
  private static final int[] COLOURS = {BLUE, RED, BLACK, 0x56b4e9, 0xe69f00, GREEN};

  /** Each colour comes once solid and once dashed. */
  static final int DISTINCT_LINES = 2 * COLOURS.length;

  private static final int PALE = 0xb4b4b4;
  private static final int INK = 0x404040;
  private static final double TEXT = 12;
  private static final double LETTER = 0.6 * TEXT;
  private static final double LINE = 18;
  private static final double LEFT = 76;
  private static final int LONGEST_NAME = 28;
  private static final double REACH = 8;

  private final Figure figure;
  private final List<Figure.Series> legend = new ArrayList<>();
  private final Map<String, Integer> order = new HashMap<>();
  private final double[] xLimits;
  private final double[] yLimits;

  public Chart(Figure figure) {
    this.figure = figure;
    Set<String> listed = new HashSet<>();
    for (Figure.Series series : figure.series()) {
      if (series.style() != Figure.Style.FAINT) {
        order.putIfAbsent(series.name(), order.size());
      }
      if (!series.name().isEmpty() && listed.add(series.name())) {
        legend.add(series);
      }
    }
    boolean points = figure.series().stream().anyMatch(s -> s.style() == Figure.Style.POINTS);
    xLimits =
        Scale.limits(
            figure.series().stream().flatMapToDouble(s -> Arrays.stream(s.x)), points ? 0.04 : 0);
    yLimits =
        Scale.limits(
            figure.yLimits().length == 2
                ? Arrays.stream(figure.yLimits())
                : figure.series().stream().flatMapToDouble(s -> Arrays.stream(s.y)),
            0.06);
  }

  public Figure figure() {
    return figure;
  }

  /** The colour that a series is drawn in. */
  public int colour(Figure.Series series) {
    return series.style() == Figure.Style.FAINT
        ? PALE
        : figure.colours.getOrDefault(
            series.name(), COLOURS[order.getOrDefault(series.name(), 0) % COLOURS.length]);
  }

  @Override
  public boolean isWorking() {
    return figure.working;
  }

  @Override
  public String title() {
    return figure.title();
  }

  @Override
  public int width() {
    return 760;
  }

  @Override
  public int height() {
    return 420;
  }

  /** The index of the series that passes nearest to a pixel, if one comes within a few. */
  public OptionalInt seriesAt(double pixelX, double pixelY, double width, double height) {
    Scale x = xScale(width);
    Scale y = yScale(height);
    OptionalInt nearest = OptionalInt.empty();
    double least = REACH;
    for (int s = 0; s < figure.series().size(); s++) {
      Figure.Series series = figure.series().get(s);
      for (int i = 1; i < series.x.length; i++) {
        double distance =
            java.awt.geom.Line2D.ptSegDist(
                x.pixel(series.x[i - 1]),
                y.pixel(series.y[i - 1]),
                x.pixel(series.x[i]),
                y.pixel(series.y[i]),
                pixelX,
                pixelY);
        if (distance < least) {
          least = distance;
          nearest = OptionalInt.of(s);
        }
      }
    }
    return nearest;
  }

  private Scale yScale(double height) {
    return new Scale(yLimits, height - 46, figure.marks().isEmpty() ? 32 : 48);
  }

  /** The x value under a pixel column, when drawn at this width; empty beside the plot. */
  public OptionalDouble xAt(double pixel, double width) {
    Scale x = xScale(width);
    return x.shows(x.value(pixel)) ? OptionalDouble.of(x.value(pixel)) : OptionalDouble.empty();
  }

  private Scale xScale(double width) {
    int longest =
        legend.stream().mapToInt(s -> Math.min(LONGEST_NAME, s.name().length())).max().orElse(0);
    return new Scale(
        xLimits,
        LEFT,
        width - (longest == 0 ? 24 : Math.min(0.4 * width, 48 + LETTER * Math.max(8, longest))));
  }

  @Override
  public void paint(Surface surface, double width, double height) {
    Scale x = xScale(width);
    Scale y = yScale(height);
    surface.text(
        figure.title(),
        width / 2,
        20,
        Math.min(14, 1.7 * width / Math.max(1, figure.title().length())),
        Surface.Anchor.MIDDLE,
        false);
    paintAxes(surface, x, y);
    figure.series().stream()
        .sorted(Comparator.comparing(s -> s.style() != Figure.Style.FAINT))
        .forEach(s -> paintSeries(surface, s, x, y));
    paintMarks(surface, x, y);
    paintLegend(surface, x.end + 12, y, (int) ((width - x.end - 42) / LETTER));
  }

  private void paintAxes(Surface surface, Scale x, Scale y) {
    for (double tick : x.ticks(70)) {
      line(surface, x.pixel(tick), y.start, x.pixel(tick), y.start + 4, INK);
      surface.text(
          Numbers.rounded(tick, 8),
          x.pixel(tick),
          y.start + 18,
          TEXT,
          Surface.Anchor.MIDDLE,
          false);
    }
    double[] ticks =
        figure.counted == 0
            ? y.ticks(40)
            : Arrays.stream(y.ticks(12))
                .filter(tick -> tick >= 1 && tick <= figure.counted && tick == Math.rint(tick))
                .toArray();
    for (double tick : ticks) {
      line(surface, x.start, y.pixel(tick), x.end, y.pixel(tick), tick == 0 ? PALE : 0xf0f0f0);
      line(surface, x.start - 4, y.pixel(tick), x.start, y.pixel(tick), INK);
      surface.text(
          Numbers.rounded(tick, 8),
          x.start - 7,
          y.pixel(tick) + 4,
          TEXT,
          Surface.Anchor.END,
          false);
    }
    surface.stroke(
        new double[] {x.start, x.end, x.end, x.start, x.start},
        new double[] {y.start, y.start, y.end, y.end, y.start},
        INK,
        1,
        false);
    surface.text(
        figure.xLabel(),
        (x.start + x.end) / 2,
        y.start + 37,
        TEXT + 1,
        Surface.Anchor.MIDDLE,
        false);
    surface.text(
        figure.yLabel(),
        15,
        (y.start + y.end) / 2,
        Math.min(TEXT + 1, 1.9 * (y.start - y.end) / Math.max(1, figure.yLabel().length())),
        Surface.Anchor.MIDDLE,
        true);
  }

  /** Draws each unbroken stretch; a gap or a value beyond the limits breaks the curve. */
  private void paintSeries(Surface surface, Figure.Series series, Scale x, Scale y) {
    double[] px = new double[series.x.length];
    double[] py = new double[px.length];
    int size = 0;
    for (int i = 0; i <= px.length; i++) {
      if (i < px.length && x.shows(series.x[i]) && y.shows(series.y[i])) {
        px[size] = x.pixel(series.x[i]);
        py[size++] = y.pixel(series.y[i]);
      } else if (size > 0) {
        int kept = series.style() == Figure.Style.POINTS ? size : thin(px, py, size);
        paintShape(surface, series, Arrays.copyOf(px, kept), Arrays.copyOf(py, kept));
        size = 0;
      }
    }
  }

  /**
   * Keeps of each pixel column its highest and lowest point, or one where they are close. That
   * looks the same, spikes too. Returns how many points are left at the start of the arrays.
   */
  private static int thin(double[] x, double[] y, int size) {
    int kept = 1;
    int from = 1;
    while (from < size) {
      int top = from;
      int bottom = from;
      int end = from;
      for (; end < size - 1 && Math.abs(x[end] - x[from]) < 1; end++) {
        top = y[end] < y[top] ? end : top;
        bottom = y[end] > y[bottom] ? end : bottom;
      }
      int first = Math.min(top, bottom);
      int second = Math.max(top, bottom);
      boolean both = y[bottom] - y[top] > 1;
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

  private void paintShape(Surface surface, Figure.Series series, double[] x, double[] y) {
    Figure.Style style = series.style();
    if (style == Figure.Style.POINTS) {
      for (int i = 0; i < x.length; i++) {
        surface.dot(x[i], y[i], 3.5, colour(series));
      }
    } else if (style == Figure.Style.SHADED) {
      surface.fill(x, y, colour(series), 0.35);
    } else {
      // The colours come round again after six series; dashes keep those apart.
      boolean secondRound =
          style == Figure.Style.LINE
              && order.getOrDefault(series.name(), 0) / COLOURS.length % 2 == 1;
      surface.stroke(
          x,
          y,
          colour(series),
          style == Figure.Style.FAINT ? 0.8 : 1.5,
          style == Figure.Style.DASHED || secondRound);
    }
  }

  private void paintMarks(Surface surface, Scale x, Scale y) {
    List<Figure.Mark> marks = new ArrayList<>(figure.marks());
    marks.sort(Comparator.comparingDouble(mark -> mark.from() + mark.to()));
    double taken = 0;
    for (Figure.Mark mark : marks) {
      double from = Math.max(x.start, x.pixel(mark.from()));
      double to = Math.min(x.end, x.pixel(mark.to()));
      if (from > to) {
        continue;
      }
      if (to - from < 1) {
        surface.stroke(new double[] {from, from}, new double[] {y.start, y.end}, INK, 1, true);
      } else if (to - from < x.end - x.start - 1) {
        // A tint over the whole plot would set nothing apart.
        surface.fill(
            new double[] {from, to, to, from},
            new double[] {y.start, y.start, y.end, y.end},
            INK,
            0.13);
      }
      double middle = (from + to) / 2;
      double half = LETTER * mark.label().length() / 2;
      if (middle - half >= taken) {
        surface.text(mark.label(), middle, y.end - 5, TEXT - 1, Surface.Anchor.MIDDLE, false);
        taken = middle + half;
      } else {
        surface.text(mark.label(), middle + 12, y.end + 4, TEXT - 1, Surface.Anchor.END, true);
      }
    }
  }

  private void paintLegend(Surface surface, double left, Scale y, int letters) {
    int room = Math.max(1, (int) ((y.start - y.end) / LINE));
    for (int i = 0; i < Math.min(room, legend.size()); i++) {
      double at = y.end + 8 + i * LINE;
      Figure.Series series = legend.get(i);
      String name = series.name();
      if (i == room - 1 && legend.size() > room) {
        name = (legend.size() - i) + " more";
      } else if (series.style() == Figure.Style.POINTS) {
        paintShape(surface, series, new double[] {left + 10}, new double[] {at});
      } else if (series.style() == Figure.Style.SHADED) {
        paintShape(
            surface,
            series,
            new double[] {left, left + 20, left + 20, left},
            new double[] {at - 5, at - 5, at + 5, at + 5});
      } else {
        paintShape(surface, series, new double[] {left, left + 20}, new double[] {at, at});
      }
      String shown =
          name.length() > letters && letters > 1 ? name.substring(0, letters - 1) + "…" : name;
      surface.text(shown, left + 26, at + 4, TEXT, Surface.Anchor.START, false);
    }
  }

  private static void line(
      Surface surface, double x1, double y1, double x2, double y2, int colour) {
    surface.stroke(new double[] {x1, x2}, new double[] {y1, y2}, colour, 1, false);
  }
}
