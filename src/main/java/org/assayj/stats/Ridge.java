package org.assayj.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.Internal;

/**
 * Ridge regression with an intercept on one set of rows, for any penalty and any known values. One
 * decomposition serves them all, and the errors of leaving rows out follow in closed form.
 */
@Internal
public final class Ridge {
  /** A component with less than this share of the whole variance is rounding. */
  private static final double NOTHING = 1e-13;

  private final double[] mean;

  /** Of the principal components: unit scores and loadings, and the share of the variance. */
  private final double[][] scores;

  private final double[][] loadings;
  private final double[] shares;
  private final double total;

  /** Rows that all are equal give a model that finds the mean. */
  public Ridge(double[][] rows) {
    mean = Vectors.combine(Vectors.of(rows.length, i -> 1.0 / rows.length), rows);
    double[][] centred =
        Arrays.stream(rows).map(row -> Vectors.plus(row, -1, mean)).toArray(double[][]::new);
    double[][] columns = Matrices.transpose(centred);
    boolean wide = rows.length <= mean.length;
    double[][] shorter = wide ? centred : columns;
    total = Arrays.stream(centred).mapToDouble(row -> Vectors.dot(row, row)).sum();
    Axes axes = Axes.of(Matrices.dots(shorter, shorter));
    int count =
        (int)
            Math.min(
                rows.length - 1,
                Arrays.stream(axes.variances)
                    .filter(variance -> variance > NOTHING * total)
                    .count());
    shares = Vectors.of(count, k -> axes.variances[k] / total);
    double[][] found = Arrays.copyOf(axes.directions, count);
    double[][] other =
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    Vectors.times(
                        Vectors.combine(found[k], shorter), 1 / Math.sqrt(axes.variances[k])))
            .toArray(double[][]::new);
    scores = wide ? found : other;
    loadings = wide ? other : found;
  }

  public double[] mean() {
    return mean.clone();
  }

  /**
   * The vector whose dot product with a centred row is the centred value.
   *
   * @param weights how much each penalty counts; they add up to the vector's share
   * @param penalties as shares of the mean squared length of a centred row
   */
  public double[] vector(double[] known, double[] penalties, double[] weights) {
    double[] vector = new double[mean.length];
    double[] centred = Vectors.centred(known);
    for (int k = 0; k < shares.length; k++) {
      int component = k;
      double kept =
          IntStream.range(0, penalties.length)
              .mapToDouble(p -> weights[p] * (1 - lost(component, penalties[p])))
              .sum();
      Vectors.addTo(
          vector,
          kept * Vectors.dot(scores[k], centred) / Math.sqrt(shares[k] * total),
          loadings[k]);
    }
    return vector;
  }

  /** For each penalty, found minus known of each row when its group is left out. */
  public double[][] leftOutErrors(double[] known, double[] penalties, List<int[]> groups) {
    double[] centred = Vectors.centred(known);
    double[] along = Matrices.times(scores, centred);
    boolean spanned = shares.length == known.length - 1;
    double[][] errors = new double[penalties.length][known.length];
    for (int[] group : groups) {
      double[][] own =
          Arrays.stream(group)
              .mapToObj(i -> Vectors.of(shares.length, k -> scores[k][i]))
              .toArray(double[][]::new);
      // What no penalty could fit is kept apart, since the rest may be far smaller than its
      // rounding.
      double[][] beyond = Matrices.dots(own, own);
      for (int a = 0; a < group.length; a++) {
        for (int b = 0; b < group.length; b++) {
          beyond[a][b] = spanned ? 0 : (a == b ? 1 : 0) - 1.0 / known.length - beyond[a][b];
        }
      }
      double[] unfitted =
          Vectors.of(
              group.length, a -> spanned ? 0 : centred[group[a]] - Vectors.dot(own[a], along));
      for (int p = 0; p < penalties.length; p++) {
        double[] missed = missed(own, along, beyond, unfitted, penalties[p]);
        for (int a = 0; a < group.length; a++) {
          errors[p][group[a]] = -missed[a];
        }
      }
    }
    return errors;
  }

  /** A group's errors when it is left out: its residuals, divided by one minus its leverage. */
  private double[] missed(
      double[][] own, double[] along, double[][] beyond, double[] unfitted, double penalty) {
    double[][] loosened =
        Arrays.stream(own)
            .map(row -> Vectors.of(row.length, k -> row[k] * lost(k, penalty)))
            .toArray(double[][]::new);
    double[][] free = Matrices.dots(loosened, own);
    Arrays.setAll(free, a -> Vectors.plus(free[a], 1, beyond[a]));
    double[] residuals = Vectors.plus(unfitted, 1, Matrices.times(loosened, along));
    return free.length == 1
        ? new double[] {residuals[0] / free[0][0]}
        : Matrices.times(Matrices.symmetricInverse(free), residuals);
  }

  /** The share of a component that a penalty takes out of the fit. */
  private double lost(int component, double penalty) {
    return penalty / (penalty + shares[component] * scores[component].length);
  }
}
