package org.assayj.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The eigenvalues and eigenvectors of a matrix of dot products, the largest first. */
final class Axes {
  /** Up to this size a whole decomposition is quick. */
  private static final int SMALL = 80;

  /** Lanczos's method needs some steps for each axis that is wanted, and some to spare. */
  private static final int STEPS_PER_AXIS = 4;

  private static final int SPARE_STEPS = 20;

  /** A step that keeps less than this share of its squared length has found only rounding error. */
  private static final double EXHAUSTED = 1e-28;

  final double[] variances;
  final double[][] directions;

  private Axes(double[] variances, double[][] directions) {
    this.variances = variances;
    this.directions = directions;
  }

  static Axes of(double[][] dots) {
    // Commons Math takes a matrix that rounding has left a hair off symmetric for a general one.
    RealMatrix matrix = new Array2DRowRealMatrix(dots, false);
    EigenDecomposition all =
        new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
    return new Axes(all.getRealEigenvalues(), all.getVT().getData());
  }

  /** At least so many, where there are as many, of a matrix that is known by its products alone. */
  static Axes leading(UnaryOperator<double[]> times, int size, int wanted) {
    int steps = STEPS_PER_AXIS * wanted + SPARE_STEPS;
    if (size <= Math.max(SMALL, steps)) {
      return of(
          IntStream.range(0, size)
              .mapToObj(i -> times.apply(Vectors.of(size, j -> i == j ? 1 : 0)))
              .toArray(double[][]::new));
    }
    List<double[]> basis = new ArrayList<>();
    List<double[]> products = new ArrayList<>();
    double[] next = new Random(size).doubles(size, -1, 1).toArray();
    while (basis.size() < steps) {
      double before = Vectors.dot(next, next);
      // Twice, since once leaves too much where nearly all cancels.
      for (int round = 0; round < 2; round++) {
        for (double[] earlier : basis) {
          Vectors.addTo(next, -Vectors.dot(next, earlier), earlier);
        }
      }
      double left = Vectors.dot(next, next);
      if (!(left > EXHAUSTED * before)) {
        break;
      }
      basis.add(Vectors.times(next, 1 / Math.sqrt(left)));
      next = times.apply(basis.get(basis.size() - 1));
      products.add(next.clone());
    }
    double[][] rows = basis.toArray(new double[0][]);
    Axes small = of(Matrices.dots(rows, products.toArray(new double[0][])));
    return new Axes(
        small.variances,
        Matrices.times(Arrays.copyOf(small.directions, Math.min(wanted, rows.length)), rows));
  }
}
