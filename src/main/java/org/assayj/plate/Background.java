package org.assayj.plate;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.assayj.plate.bands.Profiles;
import org.assayj.stats.Vectors;

/** The light of the bare layer in one channel: a smooth surface that passes the bands by. */
final class Background {
  private static final int DEGREE = 4;
  private static final int TERMS = (DEGREE + 1) * (DEGREE + 2) / 2;

  private final Plane surface;

  Background(Plane light) {
    Plane cells = light.reduced(32, 40);
    double[][] powers = new double[cells.values.length][];
    for (int i = 0; i < powers.length; i++) {
      int row = i / cells.width;
      powers[i] = powers((i % cells.width + 0.5) / cells.width, (row + 0.5) / cells.height);
    }
    double[] weights = new double[powers.length];
    Arrays.fill(weights, 1);
    double[] terms = {};
    for (int round = 0; round < 6; round++) {
      terms = fit(powers, cells.values, weights);
      double[] misses = new double[powers.length];
      for (int i = 0; i < misses.length; i++) {
        misses[i] = Math.abs(cells.values[i] - dot(terms, powers[i]));
      }
      double limit = 4 * Vectors.median(misses) + Float.MIN_NORMAL;
      Arrays.setAll(
          weights, i -> 1e-6 + Math.pow(1 - Math.pow(Math.min(1, misses[i] / limit), 2), 2));
    }
    // Held within what was seen, for a polynomial may run away in a corner.
    double[] seen = cells.sample();
    double lowest = Vectors.quantile(seen, 0);
    double highest = Profiles.max(seen);
    surface = new Plane(65, 65);
    for (int i = 0; i < surface.values.length; i++) {
      int row = i / 65;
      double level = dot(terms, powers(i % 65 / 64.0, row / 64.0));
      double slack = 0.1 * Math.min(Math.abs(lowest), highest - lowest);
      surface.values[i] = (float) Math.max(lowest - slack, level);
    }
  }

  double at(double u, double v) {
    return surface.at(64 * u, 64 * v);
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
        add(normal[j], powers[i], weights[i] * powers[i][j]);
      }
      add(right, powers[i], weights[i] * values[i]);
    }
    return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .toArray();
  }

  private static void add(double[] sums, double[] powers, double factor) {
    for (int k = 0; k < TERMS; k++) {
      sums[k] += factor * powers[k];
    }
  }

  private static double dot(double[] terms, double[] powers) {
    double sum = 0;
    for (int k = 0; k < TERMS; k++) {
      sum += terms[k] * powers[k];
    }
    return sum;
  }
}
