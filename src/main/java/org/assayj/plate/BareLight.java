package org.assayj.plate;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** The light of the bare layer in one channel: a smooth surface that passes the bands by. */
final class BareLight {

  /**
   * A polynomial of this degree can follow a lamp on either side and the dark corners of a lens.
   */
  private static final int DEGREE = 4;

  private static final int TERMS = (DEGREE + 1) * (DEGREE + 2) / 2;

  /** The surface is fitted to the means of so many cells. */
  private static final int COLUMNS = 32;

  private static final int ROWS = 40;

  /**
   * The fit is repeated so many times with Tukey's weights, which let the cells with bands drop
   * out.
   */
  private static final int ROUNDS = 6;

  /** A cell drops out when it misses the surface by so many times the median miss. */
  private static final double OUTLYING = 4;

  /**
   * A polynomial may run away in a corner, so it may fall only this share below the darkest cell.
   */
  private static final double MOST_UNDERSHOOT = 0.1;

  /** No point loses all its weight, so that the surface can always be solved for. */
  private static final double LEAST_WEIGHT = 1e-6;

  private final double[] terms;
  private final double least;

  BareLight(Plane light) {
    Plane cells = light.reduced(COLUMNS, ROWS);
    double[][] powers = new double[cells.values.length][];
    for (int i = 0; i < powers.length; i++) {
      int row = i / cells.width;
      powers[i] = powers((i % cells.width + 0.5) / cells.width, (row + 0.5) / cells.height);
    }
    double[] weights = Vectors.of(powers.length, i -> 1);
    double[] fitted = {};
    for (int round = 0; round < ROUNDS; round++) {
      fitted = fit(powers, cells.values, weights);
      double[] misses = new double[powers.length];
      for (int i = 0; i < misses.length; i++) {
        misses[i] = Math.abs(cells.values[i] - Vectors.dot(fitted, powers[i]));
      }
      double limit = OUTLYING * Vectors.median(misses) + Float.MIN_NORMAL;
      Arrays.setAll(
          weights,
          i -> LEAST_WEIGHT + Math.pow(1 - Math.pow(Math.min(1, misses[i] / limit), 2), 2));
    }
    terms = fitted;
    double[] seen = cells.sample();
    double lowest = StatUtils.min(seen);
    least = lowest - MOST_UNDERSHOOT * Math.min(Math.abs(lowest), StatUtils.max(seen) - lowest);
  }

  /** Beyond the plate, the light at its edge. */
  double at(double u, double v) {
    return Math.max(
        least,
        Vectors.dot(terms, powers(Math.max(0, Math.min(1, u)), Math.max(0, Math.min(1, v)))));
  }

  /** A new plane from each pixel of one that covers the plate, and the layer's light there. */
  Plane under(Plane light, DoubleBinaryOperator pixel) {
    Plane bare = new Plane(light.width, light.height);
    double[] middles = middles(bare.width);
    for (int y = 0; y < bare.height; y++) {
      bare.setRow(y, row((y + 0.5) / bare.height, middles));
    }
    return light.with(bare, pixel);
  }

  /** The middles of so many columns, from -1 at the left edge to 1 at the right. */
  static double[] middles(int columns) {
    return Vectors.of(columns, x -> (2.0 * x + 1) / columns - 1);
  }

  /** The light at one height, at the {@link #middles} of the columns. */
  double[] row(double v, double[] middles) {
    double[] powers = powers(1, v);
    double[] row = new double[middles.length];
    // Horner's rule, for all columns at once.
    for (int power = DEGREE, end = TERMS; power >= 0; power--) {
      int count = DEGREE + 1 - power;
      end -= count;
      multiplyAndAdd(row, middles, Vectors.dot(terms, end, powers, end, count));
    }
    Profiles.raiseTo(row, least);
    return row;
  }

  private static void multiplyAndAdd(double[] values, double[] factors, double added) {
    for (int i = 0; i < values.length; i++) {
      values[i] = factors[i] * values[i] + added;
    }
  }

  private static double[] powers(double u, double v) {
    double[] powers = new double[TERMS];
    int term = 0;
    double across = 1;
    for (int i = 0; i <= DEGREE; i++, across *= 2 * u - 1) {
      double power = across;
      for (int j = 0; i + j <= DEGREE; j++, power *= 2 * v - 1) {
        powers[term++] = power;
      }
    }
    return powers;
  }

  private static double[] fit(double[][] powers, float[] values, double[] weights) {
    double[][] normal = new double[TERMS][TERMS];
    double[] right = new double[TERMS];
    for (int i = 0; i < powers.length; i++) {
      for (int j = 0; j < TERMS; j++) {
        Vectors.addTo(normal[j], weights[i] * powers[i][j], powers[i]);
      }
      Vectors.addTo(right, weights[i] * values[i], powers[i]);
    }
    return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .toArray();
  }
}
