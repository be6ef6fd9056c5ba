package org.assayj.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;

/** One axis of a plot: from data values to pixels, with round ticks. */
@Internal
public final class Scale {
  public final double lowest;
  public final double highest;
  public final double start;
  public final double end;

  Scale(double[] limits, double start, double end) {
    lowest = limits[0];
    highest = limits[1];
    this.start = start;
    this.end = end;
  }

  /** Limits that hold the values, with a share of their span to spare on either side. */
  static double[] limits(DoubleSummaryStatistics all, double spare) {
    if (all.getCount() == 0) {
      return new double[] {0, 1};
    }
    double span = all.getMax() - all.getMin();
    double size = Math.abs(all.getMax());
    double margin = span > 1e-9 * size ? spare * span : size > 0 ? size / 10 : 1;
    return new double[] {all.getMin() - margin, all.getMax() + margin};
  }

  public double pixel(double value) {
    return start + (value - lowest) / (highest - lowest) * (end - start);
  }

  public double value(double pixel) {
    return lowest + (pixel - start) / (end - start) * (highest - lowest);
  }

  /** The limits that two pixels enclose. */
  public double[] between(double pixel, double other) {
    return new double[] {
      Math.min(value(pixel), value(other)), Math.max(value(pixel), value(other))
    };
  }

  /** The limits after the span has grown by a factor, with the value at a pixel staying there. */
  public double[] zoomed(double pixel, double factor) {
    return between(pixel + factor * (start - pixel), pixel + factor * (end - pixel));
  }

  /** The limits after the curves have been pushed along by so many pixels. */
  public double[] shifted(double pixels) {
    return between(start - pixels, end - pixels);
  }

  /** The pixel of the axis that is nearest to this one. */
  public double clamp(double pixel) {
    return Math.max(Math.min(start, end), Math.min(Math.max(start, end), pixel));
  }

  public boolean covers(double pixel) {
    return pixel >= Math.min(start, end) && pixel <= Math.max(start, end);
  }

  /** A value with as many decimals as tell one pixel from the next. */
  public String reading(double value) {
    return Numbers.fixed(value, decimals((highest - lowest) / Math.abs(end - start)));
  }

  private static int decimals(double step) {
    return (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-6));
  }

  /** The ticks as text, all with the same decimals. */
  static List<String> labels(double[] ticks) {
    return Lists.of(
        ticks.length,
        i ->
            (ticks.length < 2
                    ? Numbers.rounded(ticks[i], 8)
                    : Numbers.fixed(ticks[i], decimals(ticks[1] - ticks[0])))
                .replace('-', '−'));
  }

  /** Whether limits lie far enough apart for an axis, whose ticks must differ in their digits. */
  public static boolean isUsable(double[] limits) {
    double span = limits[1] - limits[0];
    return Double.isFinite(span) && span > 1e-12 && span > 1e-6 * Math.abs(limits[0]);
  }

  boolean shows(double value) {
    return value >= lowest && value <= highest;
  }

  double[] ticks(double pixelsApart) {
    double rough = (highest - lowest) / Math.max(2, Math.abs(end - start) / pixelsApart);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    double first = Math.ceil(lowest / step);
    return IntStream.range(0, 50)
        .mapToDouble(i -> (first + i) * step)
        .filter(tick -> tick <= highest)
        .toArray();
  }
}
