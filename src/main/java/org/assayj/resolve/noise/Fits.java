package org.assayj.resolve.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/** Weighted fits of many spectra with the same shapes. */
final class Fits {
  private Fits() {}

  static double[][] residuals(double[][] spectra, double[][] shapes, double[] weights) {
    return residuals(spectra, shapes, Matrices.fit(shapes, weights));
  }

  static double[][] residuals(double[][] spectra, double[][] shapes, double[][] fit) {
    return Arrays.stream(spectra)
        .map(s -> Vectors.residual(s, Matrices.times(fit, s), shapes))
        .toArray(double[][]::new);
  }

  static double[][] refined(double[][] spectra, double[][] units, double[] weights) {
    return refined(spectra, units, units.length, weights);
  }

  /**
   * The first shapes, which are unit spectra, fitted again from all these spectra. Otherwise their
   * own noise would turn up in every sample's residual.
   */
  static double[][] refined(double[][] spectra, double[][] shapes, int units, double[] weights) {
    double[][] fit = Matrices.fit(shapes, weights);
    double[][] amounts = Matrices.dots(Arrays.copyOf(fit, units), spectra);
    double[][] corrections =
        Matrices.times(Matrices.fit(amounts, amounts), residuals(spectra, shapes, fit));
    return IntStream.range(0, units)
        .mapToObj(k -> Vectors.plus(shapes[k], 1, corrections[k]))
        .toArray(double[][]::new);
  }
}
