package org.assayj.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/** Arithmetic on plain arrays, for inner loops. Nothing here changes its arguments but addTo. */
@Internal
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** Over so many elements, from a position in each. */
  public static double dot(double[] a, int inA, double[] b, int inB, int count) {
    // Four sums keep the processor's adders busy; one would wait on itself.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += a[inA + i] * b[inB + i];
      s1 += a[inA + i + 1] * b[inB + i + 1];
      s2 += a[inA + i + 2] * b[inB + i + 2];
      s3 += a[inA + i + 3] * b[inB + i + 3];
    }
    for (; i < count; i++) {
      s0 += a[inA + i] * b[inB + i];
    }
    return s0 + s1 + s2 + s3;
  }

  /** Adds factor times b to the target. */
  public static void addTo(double[] target, double factor, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * b[i];
    }
  }

  /** Returns a + factor times b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  public static double[] times(double[] a, double factor) {
    double[] product = new double[a.length];
    addTo(product, factor, a);
    return product;
  }

  /** An array whose elements are a function of their index. */
  public static double[] of(int length, IntToDoubleFunction element) {
    double[] values = new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = element.applyAsDouble(i);
    }
    return values;
  }

  /** The rows, each times its factor, added up. */
  public static double[] combine(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < factors.length; i++) {
      addTo(sum, factors[i], rows[i]);
    }
    return sum;
  }

  /** What is left of the values when the rows, each times its factor, are taken away. */
  public static double[] residual(double[] values, double[] factors, double[][] rows) {
    double[] left = combine(factors, rows);
    for (int i = 0; i < left.length; i++) {
      left[i] = values[i] - left[i];
    }
    return left;
  }

  /** The median of the finite values; NaN if there is none. */
  public static double median(double[] values) {
    double[] finite = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        finite[count++] = value;
      }
    }
    return count == 0 ? Double.NaN : quantile(Arrays.copyOf(finite, count), 0.5);
  }

  /** The value that this fraction of the others lie below, by linear interpolation. */
  public static double quantile(double[] values, double fraction) {
    double[] work = values.clone();
    double place = fraction * (work.length - 1);
    int below = (int) place;
    // Selecting leaves all that is larger behind the value, at a fraction of a sort's cost.
    double value = select(work, below);
    return place == below
        ? value
        : value
            + (place - below) * (StatUtils.min(work, below + 1, work.length - below - 1) - value);
  }

  /** Hoare's selection. */
  private static double select(double[] values, int rank) {
    int from = 0;
    int to = values.length - 1;
    while (from < to) {
      double pivot = values[(from + to) >>> 1];
      int i = from;
      int j = to;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      from = j < rank ? i : from;
      to = rank < i ? j : to;
    }
    return values[rank];
  }

  /** The mean over each element's neighbours, so many on either side. */
  public static double[] runningMean(double[] values, int reach) {
    return of(
        values.length,
        i -> {
          int from = Math.max(0, i - reach);
          int to = Math.min(values.length, i + reach + 1);
          double sum = 0;
          for (int j = from; j < to; j++) {
            sum += values[j];
          }
          return sum / (to - from);
        });
  }

  /** Less their mean. */
  public static double[] centred(double[] values) {
    double mean = StatUtils.mean(values);
    return of(values.length, i -> values[i] - mean);
  }

  /** The root mean square of the finite values; NaN if there is none. */
  public static double rms(double[] values) {
    return Math.sqrt(
        Arrays.stream(values)
            .filter(Double::isFinite)
            .map(value -> value * value)
            .average()
            .orElse(Double.NaN));
  }
}
