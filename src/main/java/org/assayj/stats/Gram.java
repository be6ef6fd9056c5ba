package org.assayj.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/** The dot products of mean-centred spectra with each other. */
@Internal
public final class Gram {
  private final double[] mean;
  private final double[][] centred;
  private final double[][] dots;

  /** Over the columns from the first up to, but without, the last. */
  public Gram(double[][] rows, int from, int to) {
    centred =
        Arrays.stream(rows).map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new);
    mean = Vectors.combine(Vectors.of(rows.length, i -> 1.0 / rows.length), centred);
    Arrays.stream(centred).forEach(row -> Vectors.addTo(row, -1, mean));
    dots = new double[rows.length][rows.length];
    IntStream.range(0, rows.length)
        .parallel()
        .forEach(
            i -> {
              // Each row takes half of the others, so that all rows are equal work.
              for (int step = 0; step <= rows.length / 2; step++) {
                int j = (i + step) % rows.length;
                dots[i][j] = Vectors.dot(centred[i], centred[j]);
                dots[j][i] = dots[i][j];
              }
            });
  }

  public double[] mean() {
    return mean.clone();
  }

  /** The centred spectra, each times its factor, added up. */
  double[] combine(double[] factors) {
    return Vectors.combine(factors, centred);
  }

  /** Every spectrum's dot products with the kept ones, all centred on the mean of those kept. */
  double[][] centredOn(int[] kept) {
    double[][] rows = new double[dots.length][kept.length];
    double[] rowMeans = new double[dots.length];
    for (int i = 0; i < dots.length; i++) {
      double sum = 0;
      for (int n = 0; n < kept.length; n++) {
        rows[i][n] = dots[i][kept[n]];
        sum += rows[i][n];
      }
      rowMeans[i] = sum / kept.length;
    }
    double[] columnMeans = Vectors.of(kept.length, n -> rowMeans[kept[n]]);
    double grand = StatUtils.mean(columnMeans);
    for (int i = 0; i < dots.length; i++) {
      double shift = grand - rowMeans[i];
      for (int n = 0; n < kept.length; n++) {
        rows[i][n] += shift - columnMeans[n];
      }
    }
    return rows;
  }
}
