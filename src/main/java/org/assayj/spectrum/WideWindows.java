package org.assayj.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * Savitzky and Golay's fit where a window holds hundreds of points. A point's factors are a
 * polynomial in wavelength, so running sums of powers give every window at a fixed cost.
 */
final class WideWindows {
  private final Axis axis;
  private final int[] first;
  private final int[] last;
  private final double half;
  private final int terms;

  /** Where each block of points starts. Sums start anew there, to keep the powers small. */
  private final List<Integer> starts = new ArrayList<>();

  private final double[][] polynomials;
  private final double[] gains;

  WideWindows(Axis axis, int[] first, int[] last, int degree, int order, double delta) {
    this.axis = axis;
    this.first = first;
    this.last = last;
    half = delta / 2;
    terms = degree + 1;
    polynomials = new double[axis.size()][];
    gains = new double[axis.size()];
    for (int start = 0; start < axis.size(); start = last[start] + 1) {
      starts.add(start);
    }
    double[][] sums = roomForSums(2 * degree + 1);
    for (int start : starts) {
      runningSums(sums, start, j -> 1);
      for (int i = start; i <= last[start]; i++) {
        if (last[i] - first[i] >= degree) {
          fit(i, start, sums, order);
        }
      }
    }
  }

  private double place(int index, int start) {
    return (axis.get(index) - axis.get(start)) / half - 0.5;
  }

  /** One set of arrays serves each block in turn. */
  private double[][] roomForSums(int powers) {
    int longest =
        starts.stream().mapToInt(start -> last[last[start]] - first[start]).max().orElse(0);
    return new double[powers][longest + 2];
  }

  /**
   * For each power, the sums of value times place to that power, from the block's first window on.
   */
  private void runningSums(double[][] sums, int start, IntToDoubleFunction value) {
    int from = first[start];
    for (int j = from; j <= last[last[start]]; j++) {
      double term = value.applyAsDouble(j);
      double place = place(j, start);
      for (double[] sum : sums) {
        sum[j - from + 1] = sum[j - from] + term;
        term *= place;
      }
    }
  }

  private double overWindow(double[] sum, int index, int start) {
    return sum[last[index] + 1 - first[start]] - sum[first[index] - first[start]];
  }

  private void fit(int index, int start, double[][] sums, int order) {
    double[][] normal = new double[terms][terms];
    RealVector wanted = new ArrayRealVector(terms);
    for (int k = 0; k < terms; k++) {
      for (int l = 0; l < terms; l++) {
        normal[k][l] = overWindow(sums[k + l], index, start);
      }
      double derivative = k < order ? 0 : Math.pow(place(index, start), k - order);
      for (int n = 0; n < order; n++) {
        derivative *= (k - n) / half;
      }
      wanted.setEntry(k, derivative);
    }
    RealVector polynomial =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0).getSolver().solve(wanted);
    polynomials[index] = polynomial.toArray();
    gains[index] = Math.sqrt(Math.abs(polynomial.dotProduct(wanted)));
  }

  double noiseGain(int index) {
    return gains[index];
  }

  double[] apply(double[] values) {
    double[] result = new double[values.length];
    double[][] sums = roomForSums(terms);
    double[][] gaps = roomForSums(1);
    for (int start : starts) {
      runningSums(sums, start, j -> Double.isFinite(values[j]) ? values[j] : 0);
      runningSums(gaps, start, j -> Double.isFinite(values[j]) ? 0 : 1);
      for (int i = start; i <= last[start]; i++) {
        boolean whole = last[i] - first[i] >= terms - 1 && overWindow(gaps[0], i, start) == 0;
        result[i] = whole ? 0 : Double.NaN;
        for (int k = 0; whole && k < terms; k++) {
          result[i] += polynomials[i][k] * overWindow(sums[k], i, start);
        }
      }
    }
    return result;
  }
}
