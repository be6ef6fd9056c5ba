package org.assayj.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/** The dot products of mean-centred spectra with each other. */
@Internal
public final class Gram {
  private final double[] mean;
  private final double[][] centred;

  /** The mean of the centred spectra. It is zero, unless they are some of a larger set's. */
  private final double[] offset;

  /** None where there are many more spectra than points, which are then quicker to go through. */
  private final double[][] dots;

  /** The principal components of some of the spectra are the same for every analyte. */
  private final Map<List<Integer>, Axes> axes = new ConcurrentHashMap<>();

  /** Over the columns from the first up to, but without, the last. */
  public Gram(double[][] rows, int from, int to) {
    centred =
        Arrays.stream(rows).map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new);
    mean = Vectors.combine(Vectors.of(rows.length, i -> 1.0 / rows.length), centred);
    Arrays.stream(centred).forEach(row -> Vectors.addTo(row, -1, mean));
    offset = new double[mean.length];
    dots = new double[rows.length > 2 * mean.length ? 0 : rows.length][rows.length];
    IntStream.range(0, dots.length)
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

  private Gram(Gram all, int[] kept) {
    centred = Arrays.stream(kept).mapToObj(i -> all.centred[i]).toArray(double[][]::new);
    offset = Vectors.combine(Vectors.of(kept.length, i -> 1.0 / kept.length), centred);
    mean = Vectors.plus(Vectors.plus(all.mean, -1, all.offset), 1, offset);
    dots =
        Arrays.stream(kept)
            .limit(all.dots.length)
            .mapToObj(i -> Vectors.of(kept.length, n -> all.dots[i][kept[n]]))
            .toArray(double[][]::new);
  }

  /** The same for some of the spectra, without working out any product again. */
  public Gram of(int[] kept) {
    return new Gram(this, kept);
  }

  public double[] mean() {
    return mean.clone();
  }

  /** The centred spectra, each times its factor, added up. */
  double[] combine(double[] factors) {
    return Vectors.plus(Vectors.combine(factors, centred), -StatUtils.sum(factors), offset);
  }

  /** The sum of the squared lengths of the centred spectra. */
  double size() {
    return IntStream.range(0, centred.length)
            .mapToDouble(i -> dots.length > 0 ? dots[i][i] : Vectors.dot(centred[i], centred[i]))
            .sum()
        - centred.length * Vectors.dot(offset, offset);
  }

  /**
   * Every spectrum's dot product with a mix of the kept ones, all centred on the mean of those
   * kept.
   */
  double[] times(int[] kept, double[] mix) {
    double level = StatUtils.mean(mix);
    double[] factors = new double[centred.length];
    for (int n = 0; n < kept.length; n++) {
      factors[kept[n]] = mix[n] - level;
    }
    return products(kept, factors);
  }

  /**
   * The dot product of a spectrum that is left out with each kept one, all centred on the mean of
   * those kept.
   */
  double[] withKept(int leftOut, int[] kept) {
    double[] factors = new double[centred.length];
    for (int i : kept) {
      factors[i] = -1.0 / kept.length;
    }
    factors[leftOut] = 1;
    double[] all = products(kept, factors);
    return Vectors.of(kept.length, n -> all[kept[n]]);
  }

  private double[] products(int[] kept, double[] factors) {
    double[] products =
        dots.length > 0 ? Matrices.times(dots, factors) : Matrices.times(centred, combine(factors));
    double shift = 0;
    for (int i : kept) {
      shift += products[i] / kept.length;
    }
    for (int i = 0; i < products.length; i++) {
      products[i] -= shift;
    }
    return products;
  }

  /** The same for the kept ones alone. */
  double[] timesAmong(int[] kept, double[] mix) {
    double[] all = times(kept, mix);
    return Vectors.of(kept.length, n -> all[kept[n]]);
  }

  /** The leading principal components of the kept spectra. */
  Axes axes(int[] kept, int wanted) {
    List<Integer> key =
        IntStream.concat(IntStream.of(wanted), Arrays.stream(kept))
            .boxed()
            .collect(Collectors.toList());
    return axes.computeIfAbsent(
        key, same -> Axes.leading(mix -> timesAmong(kept, mix), kept.length, wanted));
  }
}
