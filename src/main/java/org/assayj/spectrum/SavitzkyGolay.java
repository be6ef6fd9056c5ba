package org.assayj.spectrum;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Smoothing (order 0) and derivatives per nm (orders 1 to 4), by a polynomial fit over the points
 * within half of delta on either side, on the true wavelengths.
 */
@Internal
public final class SavitzkyGolay {
  /** From this many points in a window on, running sums are quicker than a sum per window. */
  private static final int WIDE = 256;

  /** Instruments and papers go up to the fourth derivative. */
  public static final int HIGHEST_ORDER = 4;

  /** Wavelengths that differ by less than this differ only by rounding. */
  private static final double SAME_NM = 1e-9;

  private final Axis axis;
  private final int order;
  private final double delta;
  private final int degree;
  private final boolean even;
  private final int[] first;
  private final int[] last;
  private @Nullable WideWindows wide;
  private final Map<Long, double[]> rows = new ConcurrentHashMap<>();

  public SavitzkyGolay(Axis axis, int order, double delta) {
    if (order < 0 || order > HIGHEST_ORDER) {
      throw InputException.at("order", order + " is not a derivative order. Choose 1, 2, 3 or 4.");
    }
    this.axis = axis;
    this.order = order;
    this.delta = delta;
    degree = degree(order);
    first =
        IntStream.range(0, axis.size()).map(i -> axis.firstFrom(axis.get(i) - delta / 2)).toArray();
    last =
        IntStream.range(0, axis.size()).map(i -> axis.lastUpTo(axis.get(i) + delta / 2)).toArray();
    even =
        IntStream.range(0, axis.size())
            .allMatch(i -> Math.abs(axis.get(i) - axis.get(0) - i * axis.meanStep()) < SAME_NM);
    if (IntStream.range(0, axis.size()).filter(i -> last[i] - first[i] >= degree).count() * 2
        < axis.size()) {
      throw tooFewPoints();
    }
  }

  private static int degree(int order) {
    return order <= 2 ? 2 : 4;
  }

  /** The smallest delta that holds enough points everywhere but at the very ends of the scan. */
  public static double smallestDelta(Axis axis, int order) {
    int side = degree(order) / 2;
    double reach = 0;
    for (int i = side; i < axis.size(); i++) {
      reach = Math.max(reach, axis.get(i) - axis.get(i - side));
    }
    // Twice the reach is rounded up to 0.01 nm, but not for a rounding error in the axis.
    return Math.ceil(200 * reach - 1e-5) / 100;
  }

  private InputException tooFewPoints() {
    return InputException.at(
        "delta",
        Numbers.nm(delta)
            + " holds fewer than the "
            + (degree + 1)
            + " points that order "
            + order
            + " needs. The smallest delta that works is "
            + Numbers.nm(smallestDelta(axis, order))
            + ".");
  }

  /** Whether the window of a point holds enough points; at the ends of a scan it may not. */
  public boolean covers(int index) {
    return last[index] - first[index] >= degree;
  }

  /** Where the window of a point starts. */
  public int first(int index) {
    return first[index];
  }

  /** The factors of the points in the window of a point. The array is shared: do not change it. */
  public double[] factors(int index) {
    if (!covers(index)) {
      throw new InputException(
          "At "
              + Numbers.nm(axis.get(index))
              + " there are too few points within delta for order "
              + order
              + ". Read further from the end of the scan, or take a delta above "
              + Numbers.nm(Math.max(delta, smallestDelta(axis, order)))
              + ".");
    }
    // On an even axis all windows of one shape have the same factors.
    long key = even ? (index - first[index]) * (long) axis.size() + last[index] - index : index;
    double[] known = rows.get(key);
    return known != null ? known : rows.computeIfAbsent(key, unused -> fit(index));
  }

  private double[] fit(int index) {
    double half =
        Math.max(axis.get(last[index]) - axis.get(index), axis.get(index) - axis.get(first[index]));
    double[] x = new double[last[index] - first[index] + 1];
    double[] moments = new double[2 * degree + 1];
    for (int j = 0; j < x.length; j++) {
      x[j] = (axis.get(first[index] + j) - axis.get(index)) / half;
      double power = 1;
      for (int k = 0; k < moments.length; k++) {
        moments[k] += power;
        power *= x[j];
      }
    }
    double[][] normal =
        IntStream.rangeClosed(0, degree)
            .mapToObj(k -> Arrays.copyOfRange(moments, k, k + degree + 1))
            .toArray(double[][]::new);
    RealVector wanted = new ArrayRealVector(degree + 1);
    wanted.setEntry(order, CombinatoricsUtils.factorial(order) / Math.pow(half, order));
    double[] polynomial =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
            .getSolver()
            .solve(wanted)
            .toArray();
    Arrays.setAll(
        x,
        j -> {
          double value = 0;
          for (int k = degree; k >= 0; k--) {
            value = value * x[j] + polynomial[k];
          }
          return value;
        });
    return x;
  }

  /** The noise of a point of the result, where that of each measured point is one. */
  public double noiseGain(int index) {
    if (isWide()) {
      return wide().noiseGain(index);
    }
    double squares = 0;
    for (double factor : factors(index)) {
      squares += factor * factor;
    }
    return Math.sqrt(squares);
  }

  private boolean isWide() {
    return last[last.length / 2] - first[first.length / 2] >= WIDE && delta < axis.range().width();
  }

  private synchronized WideWindows wide() {
    if (wide == null) {
      wide = new WideWindows(axis, first, last, degree, order, delta);
    }
    return wide;
  }

  /** The smoothed curve or derivative. A window that holds a gap gives a gap. */
  public double[] apply(double[] values) {
    if (isWide()) {
      return wide().apply(values);
    }
    double[] result = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      if (!covers(i)) {
        result[i] = Double.NaN;
        continue;
      }
      double[] factors = factors(i);
      double sum = 0;
      for (int j = 0; j < factors.length; j++) {
        sum += factors[j] * values[first[i] + j];
      }
      result[i] = sum;
    }
    return result;
  }

  /** The papers' symbol, such as D². */
  public static String symbol(int order) {
    return "D" + "⁰¹²³⁴".charAt(order);
  }
}
