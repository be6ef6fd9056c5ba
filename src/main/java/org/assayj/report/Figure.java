package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.jspecify.annotations.Nullable;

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
    private final String sample;
    private final String description;
    final double[] x;
    private final Supplier<double[]> source;
    private double @Nullable [] y;

    private Series(
        String name,
        Style style,
        String sample,
        String description,
        double[] x,
        Supplier<double[]> y) {
      this.name = name;
      this.style = style;
      this.sample = sample;
      this.description = description;
      this.x = x;
      source = y;
    }

    /** The same curve with a legend entry of its own. */
    Series alone(String entry, Style look) {
      return new Series(entry, look, sample, description, x, this::values);
    }

    /** The sample or lane that it belongs to; empty if there is none. */
    public String sample() {
      return sample;
    }

    /** What the sample holds, or else its name. */
    public String description() {
      return description;
    }

    /** Of a thousand samples few are shown, so a curve is worked out when it is first needed. */
    synchronized double[] values() {
      if (y == null) {
        y = source.get();
      }
      return y;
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
      return values().clone();
    }
  }

  /** A labelled place on the x axis: a line where both ends are equal, else a tinted range. */
  public static final class Mark {
    private final double from;
    private final double to;
    private final String label;

    private final String option;

    private Mark(double from, double to, String label, String option) {
      this.option = option;
      this.from = from;
      this.to = to;
      this.label = label;
    }

    /** The key of the option that has put it there; empty if none has. */
    public String option() {
      return option;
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
  final double[] yLimits;
  final Map<String, Integer> colours;

  /** The samples that are shown unless others are asked for, and how; none stands for all. */
  final Map<String, Style> leads;

  /** The points of each series that may set the axes; none stands for all. */
  final boolean[] signal;

  final Optional<String> black;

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
    leads = new HashMap<>(builder.leads);
    signal = builder.signal;
    black = builder.black;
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

  /** Whether the other has the same words, marks and numbers. */
  public boolean sameAs(Figure other) {
    return words().equals(other.words())
        && IntStream.range(0, series.size())
            .allMatch(
                i ->
                    Arrays.equals(series.get(i).x, other.series.get(i).x)
                        && Arrays.equals(series.get(i).values(), other.series.get(i).values()));
  }

  private List<List<String>> words() {
    return Arrays.asList(
        Arrays.asList(title, xLabel, yLabel),
        Lists.map(marks, mark -> mark.label + mark.from + mark.to),
        Lists.map(series, one -> one.name + one.sample + one.description));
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
    private final Map<String, Style> leads = new HashMap<>();
    private boolean[] signal = {};
    private Optional<String> black = Optional.empty();
    private int counted;
    boolean working;

    private Builder(String title, String xLabel, String yLabel) {
      this.title = title;
      this.xLabel = xLabel;
      this.yLabel = yLabel;
    }

    public Builder add(String name, Style style, double[] x, double[] y) {
      double[] kept = y.clone();
      return addSample(name, style, "", "", x, () -> kept);
    }

    /** A sample's curve, which can be named and picked by itself. The supplier's array is kept. */
    Builder addSample(
        String name,
        Style style,
        String sample,
        String description,
        double[] x,
        Supplier<double[]> y) {
      double[] last = series.isEmpty() ? new double[0] : series.get(series.size() - 1).x;
      series.add(
          new Series(
              name, style, sample, description, Arrays.equals(last, x) ? last : x.clone(), y));
      return this;
    }

    /** The entry that gets the strongest colour, however many come before it. */
    Builder inBlack(String name) {
      black = Optional.of(name);
      return this;
    }

    Builder lead(String sample, Style style) {
      leads.put(sample, style);
      return this;
    }

    /** For series that share their x values. */
    Builder signalAt(boolean[] points) {
      signal = points.clone();
      return this;
    }

    public Builder mark(double x, String label) {
      return mark(x, x, label);
    }

    public Builder mark(double from, double to, String label) {
      return mark(from, to, label, "");
    }

    /** A mark that a dialog lets the user drag, to change this option. */
    public Builder mark(double from, double to, String label, String option) {
      marks.add(new Mark(from, to, label, option));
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
