package org.assayj.resolve.model;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;

/** A weight for each point of an axis; only those that are in use are kept. */
@Internal
public final class Weights {

  /** So few weights are quicker to sum one by one. */
  private static final int FEWEST_FOR_RUN = 8;

  public static final Weights NONE = new Weights(new int[0], new double[0]);

  private final int[] points;
  private final double[] values;

  /** Takes the arrays as they are; the points ascend. */
  private Weights(int[] points, double[] values) {
    this.points = points;
    this.values = values;
  }

  /** From weights for consecutive points, the first of them at start. */
  public static Weights of(int start, double[] dense) {
    int[] points = new int[dense.length];
    double[] values = new double[dense.length];
    int size = 0;
    for (int i = 0; i < dense.length; i++) {
      if (dense[i] != 0) {
        points[size] = start + i;
        values[size++] = dense[i];
      }
    }
    return new Weights(Arrays.copyOf(points, size), Arrays.copyOf(values, size));
  }

  /** The reading at a wavelength, by linear interpolation. */
  public static Weights at(Axis axis, double wavelength) {
    double position = axis.position(wavelength);
    int below = (int) position;
    return of(below, new double[] {1 - (position - below), position - below});
  }

  /** The mean over ascending points. */
  public static Weights mean(int[] points) {
    double[] values = new double[points.length];
    Arrays.fill(values, 1.0 / points.length);
    return new Weights(points.clone(), values);
  }

  /** The area by the trapezoid rule, from the first of these consecutive points to the last. */
  public static Weights area(Axis axis, int[] points) {
    int last = points.length - 1;
    return of(
        points[0],
        Vectors.of(
            points.length,
            n ->
                (axis.get(points[Math.min(last, n + 1)]) - axis.get(points[Math.max(0, n - 1)]))
                    / 2));
  }

  public int size() {
    return points.length;
  }

  /** The position on the axis of the nth weight. */
  public int point(int n) {
    return points[n];
  }

  public double value(int n) {
    return values[n];
  }

  public double sum() {
    return StatUtils.sum(values);
  }

  public double dot(double[] spectrum) {
    if (isUnbroken()) {
      return Vectors.dot(values, 0, spectrum, points[0], points.length);
    }
    double sum = 0;
    for (int n = 0; n < points.length; n++) {
      sum += values[n] * spectrum[points[n]];
    }
    return sum;
  }

  private boolean isUnbroken() {
    return points.length > FEWEST_FOR_RUN
        && points[points.length - 1] - points[0] == points.length - 1;
  }

  /** The dot products of these and other weights with a spectrum, in one pass where they can. */
  double[] dotWith(Weights other, double[] spectrum) {
    if (!isUnbroken()
        || !other.isUnbroken()
        || points[0] != other.points[0]
        || size() != other.size()) {
      return new double[] {dot(spectrum), other.dot(spectrum)};
    }
    int start = points[0];
    double[] theirs = other.values;
    double mineEven = 0;
    double mineOdd = 0;
    double theirsEven = 0;
    double theirsOdd = 0;
    int n = 0;
    for (; n < values.length - 1; n += 2) {
      double even = spectrum[start + n];
      double odd = spectrum[start + n + 1];
      mineEven += values[n] * even;
      mineOdd += values[n + 1] * odd;
      theirsEven += theirs[n] * even;
      theirsOdd += theirs[n + 1] * odd;
    }
    if (n < values.length) {
      mineEven += values[n] * spectrum[start + n];
      theirsEven += theirs[n] * spectrum[start + n];
    }
    return new double[] {mineEven + mineOdd, theirsEven + theirsOdd};
  }

  /** The variance of the weighted sum, where the points are independent with these variances. */
  public double variance(double[] variances) {
    double sum = 0;
    for (int n = 0; n < points.length; n++) {
      sum += values[n] * values[n] * variances[points[n]];
    }
    return sum;
  }

  public boolean touches(BitSet marked) {
    for (int n = 0; !marked.isEmpty() && n < points.length; n++) {
      if (marked.get(points[n])) {
        return true;
      }
    }
    return false;
  }

  public Weights times(double factor) {
    return new Weights(points, Vectors.times(values, factor));
  }

  /** Each weight times the factor of its point. */
  public Weights times(double[] factors) {
    double[] product = new double[values.length];
    for (int n = 0; n < product.length; n++) {
      product[n] = values[n] * factors[points[n]];
    }
    return new Weights(points, product);
  }

  /** These weights plus factor times the others. */
  public Weights plus(double factor, Weights other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other.times(factor) : this;
    }
    int[] merged = new int[size() + other.size()];
    double[] sums = new double[merged.length];
    int size = 0;
    int a = 0;
    int b = 0;
    while (a < points.length && b < other.points.length) {
      int mine = points[a];
      int theirs = other.points[b];
      merged[size] = Math.min(mine, theirs);
      sums[size++] =
          (mine <= theirs ? values[a++] : 0) + (theirs <= mine ? factor * other.values[b++] : 0);
    }
    for (; a < points.length; a++) {
      merged[size] = points[a];
      sums[size++] = values[a];
    }
    for (; b < other.points.length; b++) {
      merged[size] = other.points[b];
      sums[size++] = factor * other.values[b];
    }
    return new Weights(Arrays.copyOf(merged, size), Arrays.copyOf(sums, size));
  }

  /** A weight for each of so many points. */
  public double[] dense(int length) {
    double[] dense = new double[length];
    for (int n = 0; n < points.length; n++) {
      dense[points[n]] = values[n];
    }
    return dense;
  }

  /** The wavelengths from the first weight to the last. */
  Range span(Axis axis) {
    return new Range(axis.get(points[0]), axis.get(points[points.length - 1]));
  }

  /** The weights on another axis that give the same reading, by linear interpolation. */
  Weights movedTo(Axis own, Axis other) {
    double[] dense = new double[other.size()];
    for (int n = 0; n < size(); n++) {
      Weights reading = at(other, own.get(points[n]));
      for (int j = 0; j < reading.size(); j++) {
        dense[reading.points[j]] += values[n] * reading.values[j];
      }
    }
    return of(0, dense);
  }
}
