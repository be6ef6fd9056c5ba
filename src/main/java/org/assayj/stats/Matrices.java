package org.assayj.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/** Small matrices as arrays of rows; the decompositions are Commons Math's. */
@Internal
public final class Matrices {
  /** Singular values below this share of the largest are rounding error. */
  private static final double NEGLIGIBLE = 1e-11;

  /** With a diagonal of ones, a pivot this small is all rounding error. */
  private static final double SINGULAR = 1e-14;

  private Matrices() {}

  /** Each row's dot product with a vector. */
  public static double[] times(double[][] rows, double[] vector) {
    double[] products = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      products[i] = Vectors.dot(rows[i], vector);
    }
    return products;
  }

  public static double[][] times(double[][] a, double[][] b) {
    return Arrays.stream(a).map(row -> Vectors.combine(row, b)).toArray(double[][]::new);
  }

  /** The dot products of every row of a with every row of b. */
  public static double[][] dots(double[][] a, double[][] b) {
    return Arrays.stream(a).map(row -> times(b, row)).toArray(double[][]::new);
  }

  public static double[][] transpose(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }

  public static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** Adds factor times the outer product of a vector with itself to the target. */
  public static void addOuter(double[][] target, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      Vectors.addTo(target[i], factor * vector[i], vector);
    }
  }

  public static double[][] pseudoInverse(double[][] rows) {
    SingularValueDecomposition svd =
        new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false));
    double[] values = svd.getSingularValues();
    double[][] left = svd.getUT().getData();
    for (int i = 0; i < values.length; i++) {
      left[i] = Vectors.times(left[i], values[i] > NEGLIGIBLE * values[0] ? 1 / values[i] : 0);
    }
    return times(svd.getV().getData(), left);
  }

  /** The largest singular value over the smallest. */
  public static double condition(double[][] rows) {
    return new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false))
        .getConditionNumber();
  }

  /** The inverse of a covariance or Gram matrix, whose rows may differ in scale by any amount. */
  public static double[][] symmetricInverse(double[][] matrix) {
    double[] scale =
        Vectors.of(matrix.length, i -> matrix[i][i] > 0 ? 1 / Math.sqrt(matrix[i][i]) : 1);
    double[][] scaled = rescale(matrix, scale);
    RealMatrix wrapped = new Array2DRowRealMatrix(scaled, false);
    DecompositionSolver solver = new LUDecomposition(wrapped, SINGULAR).getSolver();
    return rescale(
        solver.isNonSingular() ? solver.getInverse().getData() : pseudoInverse(scaled), scale);
  }

  /** The logarithm of the determinant of a covariance or Gram matrix. */
  public static double logDeterminant(double[][] matrix) {
    double[] scale = Vectors.of(matrix.length, i -> 1 / Math.sqrt(matrix[i][i]));
    double scaled =
        new LUDecomposition(new Array2DRowRealMatrix(rescale(matrix, scale), false), 0)
            .getDeterminant();
    return Math.log(Math.max(Double.MIN_NORMAL, scaled)) - 2 * StatUtils.sumLog(scale);
  }

  private static double[][] rescale(double[][] matrix, double[] scale) {
    double[][] scaled = new double[scale.length][scale.length];
    for (int i = 0; i < scale.length; i++) {
      for (int j = 0; j < scale.length; j++) {
        scaled[i][j] = matrix[i][j] * scale[i] * scale[j];
      }
    }
    return scaled;
  }

  /**
   * The rows that give each shape's coefficient in a least-squares fit of a vector by all shapes.
   *
   * @param weighted the shapes times the inverse noise covariance, or the shapes themselves
   */
  public static double[][] fit(double[][] shapes, double[][] weighted) {
    double[][] rows = times(symmetricInverse(dots(weighted, shapes)), weighted);
    // The normal equations square the condition number; one refinement wins the digits back.
    double[][] again = times(dots(rows, shapes), rows);
    return IntStream.range(0, rows.length)
        .mapToObj(i -> Vectors.plus(Vectors.times(rows[i], 2), -1, again[i]))
        .toArray(double[][]::new);
  }

  /** The same, where each element has its own weight. */
  public static double[][] fit(double[][] shapes, double[] weights) {
    return fit(
        shapes,
        Arrays.stream(shapes)
            .map(shape -> Vectors.of(shape.length, i -> shape[i] * weights[i]))
            .toArray(double[][]::new));
  }

  /** The rows of all, in turn. */
  public static double[][] joined(double[][]... parts) {
    return Arrays.stream(parts).flatMap(Arrays::stream).toArray(double[][]::new);
  }
}
