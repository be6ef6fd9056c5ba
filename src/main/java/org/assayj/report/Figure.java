package org.assayj.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assayj.Internal;
import org.assayj.Lists;

/** A plot as plain values: curves, points and marks on labelled axes. */
@Internal
public final class Figure {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    /** A thin pale line behind the others, for the many curves that are not the point. */
    FAINT,
    POINTS,
    /** A filled polygon, such as a peak over its baseline. */
    SHADED
  }

  /** Series of one name share a colour and a legend entry; an empty name has none. NaN is a gap. */
  public static final class Series {
    private final String name;
    private final Style style;
    final double[] x;
    final double[] y;

    private Series(String name, Style style, double[] x, double[] y) {
      this.name = name;
      this.style = style;
      this.x = x.clone();
      this.y = y.clone();
    }

    public String name() {
      return name;
    }

    public Style style() {
      return style;
    }

    public double[] x() {
      return x.clone();
    }

    public double[] y() {
      return y.clone();
    }
  }

  /** A labelled place on the x axis: a line where both ends are equal, else a tinted range. */
  public static final class Mark {
    private final double from;
    private final double to;
    private final String label;

    private Mark(double from, double to, String label) {
      this.from = from;
      this.to = to;
      this.label = label;
    }

    public double from() {
      return from;
    }

    public double to() {
      return to;
    }

    public String label() {
      return label;
    }
  }

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series;
  private final List<Mark> marks;
  private final double[] yLimits;
  final Map<String, Integer> colours;

  /** The things that the y axis counts; 0 where it measures. */
  final int counted;

  final boolean working;

  private Figure(Builder builder) {
    title = builder.title;
    xLabel = builder.xLabel;
    yLabel = builder.yLabel;
    series = Lists.copy(builder.series);
    marks = Lists.copy(builder.marks);
    yLimits = builder.yLimits;
    counted = builder.counted;
    working = builder.working;
    colours = new HashMap<>(builder.colours);
  }

  public static Builder builder(String title, String xLabel, String yLabel) {
    return new Builder(title, xLabel, yLabel);
  }

  public String title() {
    return title;
  }

  public String xLabel() {
    return xLabel;
  }

  public String yLabel() {
    return yLabel;
  }

  public List<Series> series() {
    return series;
  }

  public List<Mark> marks() {
    return marks;
  }

  /** The lowest and highest y to show; no values where the data decide. */
  public double[] yLimits() {
    return yLimits.clone();
  }

  /** Collects a figure's parts. */
  public static final class Builder {
    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, Integer> colours = new HashMap<>();
    private double[] yLimits = {};
    private int counted;
    boolean working;

    private Builder(String title, String xLabel, String yLabel) {
      this.title = title;
      this.xLabel = xLabel;
      this.yLabel = yLabel;
    }

    public Builder add(String name, Style style, double[] x, double[] y) {
      series.add(new Series(name, style, x, y));
      return this;
    }

    public Builder mark(double x, String label) {
      return mark(x, x, label);
    }

    public Builder mark(double from, double to, String label) {
      marks.add(new Mark(from, to, label));
      return this;
    }

    /** For series whose name is a colour. */
    Builder colour(String name, int rgb) {
      colours.put(name, rgb);
      return this;
    }

    Builder countY(int things) {
      counted = things;
      return this;
    }

    public Builder limitY(double lowest, double highest) {
      yLimits = new double[] {lowest, highest};
      return this;
    }

    public Figure build() {
      return new Figure(this);
    }
  }
}
