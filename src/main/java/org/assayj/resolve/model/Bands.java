package org.assayj.resolve.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.stats.Vectors;

/**
 * A scan cut into a few dozen adjacent bands. Their means carry a UV spectrum's shape with little
 * noise, so that covariances can be estimated from a handful of spectra.
 */
@Internal
public final class Bands {
  private final int[] edges;
  private final double[] shares;

  /**
   * Makes the bands.
   *
   * @param edges where each band starts, and after them where the last one ends
   * @param variances each point's noise; infinite for a point to leave out
   */
  public Bands(int[] edges, double[] variances) {
    this.edges = edges.clone();
    shares = Vectors.of(variances.length, i -> 1 / variances[i]);
    for (int band = 0; band < count(); band++) {
      double total = StatUtils.sum(shares, edges[band], edges[band + 1] - edges[band]);
      for (int i = edges[band]; i < edges[band + 1]; i++) {
        shares[i] /= total;
      }
    }
  }

  public int count() {
    return edges.length - 1;
  }

  public int[] edges() {
    return edges.clone();
  }

  /** The band that holds a point. */
  public int bandOf(int point) {
    int found = Arrays.binarySearch(edges, point);
    return found >= 0 ? found : -found - 2;
  }

  /** The bands, and the parts of bands, from one point up to but without another. */
  public Bands within(int from, int to) {
    int[] inside =
        IntStream.range(Math.max(from, edges[0]), Math.min(to, edges[count()]))
            .filter(i -> shares[i] > 0)
            .toArray();
    if (inside.length == 0) {
      throw InputException.at("range", "the spectra are saturated all through it. Choose another.");
    }
    int first = inside[0];
    int end = inside[inside.length - 1] + 1;
    return new Bands(
        Arrays.stream(edges).map(edge -> Math.max(first, Math.min(end, edge))).distinct().toArray(),
        Vectors.of(shares.length, i -> 1 / shares[i]));
  }

  /** Each band's mean, in which quiet points count more. */
  public double[] means(double[] spectrum) {
    double[] means = new double[count()];
    for (int band = 0; band < means.length; band++) {
      means[band] =
          Vectors.dot(shares, edges[band], spectrum, edges[band], edges[band + 1] - edges[band]);
    }
    return means;
  }

  /** The noise of each band's mean, from that of the points. */
  public double[] variances(double[] pointVariances) {
    return means(
        Vectors.of(shares.length, i -> shares[i] == 0 ? 0 : shares[i] * pointVariances[i]));
  }

  /** The sum of the weights in each band: how a result follows a change in that band's level. */
  double[] sums(Weights weights) {
    double[] dense = weights.dense(shares.length);
    return Vectors.of(
        count(), band -> StatUtils.sum(dense, edges[band], edges[band + 1] - edges[band]));
  }

  /** The weights on the points that give the same sum as these weights on the band means. */
  public Weights spread(double[] bandWeights) {
    double[] dense = new double[shares.length];
    for (int band = 0; band < count(); band++) {
      for (int i = edges[band]; i < edges[band + 1]; i++) {
        dense[i] = bandWeights[band] * shares[i];
      }
    }
    return Weights.of(0, dense);
  }
}
