package org.assayj.resolve.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.resolve.Standards;
import org.assayj.resolve.model.Bands;
import org.assayj.resolve.model.Weights;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * Generalised least squares on band means: a few standards cannot tell the covariance between
 * thousands of points.
 */
final class GeneralisedFit {
  /** Guarding against a wavelength shift may cost this factor in noise. */
  private static final double PRICE = 1.5;

  /** Or any factor, for as long as the noise stays below this share of a typical result. */
  private static final double HARMLESS = 3e-4;

  /** The guard is weakened tenfold at a time; at this share it would do nothing. */
  private static final double WEAKEST_GUARD = 1e-4;

  private GeneralisedFit() {}

  /** The weights that give one shape's coefficient, from a fit over these consecutive points. */
  static Weights weights(Standards standards, List<double[]> shapes, int own, int[] points) {
    Bands all = standards.noise().bands();
    Bands bands = all.within(points[0], points[points.length - 1] + 1);
    int first = all.bandOf(bands.edges()[0]);
    double[][] whole = standards.fittingCovariance();
    double[][] covariance =
        IntStream.range(first, first + bands.count())
            .mapToObj(band -> Arrays.copyOfRange(whole[band], first, first + bands.count()))
            .toArray(double[][]::new);
    double[][] means = shapes.stream().map(bands::means).toArray(double[][]::new);
    double[] plain = fit(means, covariance)[own];
    double allowed =
        Math.max(
            PRICE * sd(plain, covariance),
            HARMLESS * standards.typical(standards.components().get(own)));
    // Two spectra that differ by little more than a shift cannot be told apart and guarded at once.
    for (double share = 1; share > WEAKEST_GUARD; share /= 10) {
      double[][] guarded = Matrices.copy(covariance);
      for (double[] shift : standards.shifts()) {
        Matrices.addOuter(guarded, share, bands.means(shift));
      }
      double[] weights = fit(means, guarded)[own];
      if (sd(weights, covariance) <= allowed) {
        return bands.spread(weights);
      }
    }
    return bands.spread(plain);
  }

  private static double[][] fit(double[][] shapes, double[][] covariance) {
    return Matrices.fit(shapes, Matrices.times(shapes, Matrices.symmetricInverse(covariance)));
  }

  private static double sd(double[] weights, double[][] covariance) {
    return Math.sqrt(Vectors.dot(weights, Matrices.times(covariance, weights)));
  }
}
