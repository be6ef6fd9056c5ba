package org.assayj.resolve.noise;

import java.util.stream.IntStream;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * How the band means of spectra scatter beyond the noise of their points: a baseline that shifts
 * and tilts, shapes that recur among the standards' residuals, and what is left in each band.
 */
final class Wander {
  /** The standards' own residuals outweigh the assumed baseline: it counts as this many of them. */
  private static final double BASELINE_WEIGHT = 0.25;

  /** Doubling each band's own scatter keeps the fit from leaning on small details of shape. */
  private static final double CAUTION = 2;

  /** The noise of the points is itself an estimate, and may be too low by this factor. */
  private static final double UNDERRATED = 1.15;

  /** Wander that is not there would widen every interval, so it must show by so many SDs. */
  private static final int SIGMAS = 4;

  /** Each band's scatter changes the fit that it is taken from, and settles in so many rounds. */
  private static final int REFITS = 3;

  private final double[] noise;
  private final double[][] baseline;
  private final double[] own;
  private final double baselineVariance;
  private final boolean bandsScatter;

  /**
   * Estimates it from band means.
   *
   * @param positions each band's place in the scan, from -1 to 1
   */
  Wander(double[][] spectra, double[][] units, double[] noise, double[] positions) {
    this.noise = noise;
    int bands = noise.length;
    baseline = new double[][] {Vectors.of(bands, band -> 1), positions};
    double[][] shapes = withBaseline(units);
    int spare = spectra.length - units.length;
    double freedom = (double) spare * (bands - shapes.length);
    if (spare < 1 || bands <= shapes.length) {
      own = noise;
      baselineVariance = 0;
      bandsScatter = false;
      return;
    }
    // The tests must not take the noise of the unit spectra for wander.
    double[][] refined = Fits.refined(spectra, shapes, units.length, inverse(noise));
    bandsScatter =
        exceedsChance(chiSquare(residuals(spectra, withBaseline(refined), noise), noise), freedom);
    double[] variances = noise;
    for (int round = 0; bandsScatter && round < REFITS; round++) {
      double[][] left = Matrices.transpose(residuals(spectra, shapes, variances));
      double[] local =
          Vectors.runningMean(
              Vectors.of(bands, band -> Vectors.dot(left[band], left[band]) * bands / freedom), 1);
      variances = Vectors.of(bands, band -> Math.max(noise[band], local[band]));
    }
    own = variances;
    double[][] basis = bandsScatter ? units : Fits.refined(spectra, units, inverse(noise));
    double gained =
        chiSquare(residuals(spectra, basis, own), own)
            - chiSquare(residuals(spectra, withBaseline(basis), own), own);
    double byChance = 2.0 * spare;
    boolean shifts = bandsScatter || exceedsChance(gained, byChance);
    double visible = chiSquare(residuals(baseline, units, own), own);
    baselineVariance =
        shifts && visible > 0
            ? Math.max(0, gained - (bandsScatter ? 0 : byChance)) / spare / visible
            : 0;
  }

  /** The variance of a chi-square is twice its degrees of freedom. */
  private static boolean exceedsChance(double chiSquare, double freedom) {
    return chiSquare > UNDERRATED * freedom + SIGMAS * Math.sqrt(2 * freedom);
  }

  private double[][] withBaseline(double[][] units) {
    return Matrices.joined(units, baseline);
  }

  private static double[] inverse(double[] variances) {
    return Vectors.of(variances.length, band -> 1 / variances[band]);
  }

  private static double[][] residuals(double[][] spectra, double[][] shapes, double[] variances) {
    return Fits.residuals(spectra, shapes, inverse(variances));
  }

  private static double chiSquare(double[][] residuals, double[] variances) {
    double sum = 0;
    for (double[] residual : residuals) {
      for (int band = 0; band < residual.length; band++) {
        sum += residual[band] * residual[band] / variances[band];
      }
    }
    return sum;
  }

  /** The covariance to weight a fit with, given the standards' band means. */
  double[][] forFitting(Known standards) {
    return covariance(
        Vectors.times(own, bandsScatter ? CAUTION : 1),
        standards.residuals(),
        standards.degreesOfFreedom());
  }

  /**
   * The covariance beyond the noise of the points. It leaves out what looks like more or less of a
   * component: that is the error of preparing a solution, which no method can avoid.
   */
  double[][] beyondNoise(Known standards) {
    double[][] units = standards.units();
    double[][] fit =
        Matrices.fit(
            units, Matrices.times(units, Matrices.symmetricInverse(forFitting(standards))));
    double[][] foreign = Fits.residuals(standards.residuals(), units, fit);
    return covariance(Vectors.plus(own, -1, noise), foreign, standards.degreesOfFreedom());
  }

  private double[][] covariance(double[] diagonal, double[][] residuals, int freedom) {
    double[][] covariance = new double[diagonal.length][diagonal.length];
    IntStream.range(0, diagonal.length).forEach(band -> covariance[band][band] = diagonal[band]);
    double count = BASELINE_WEIGHT + (bandsScatter ? freedom : 0);
    for (double[] shape : baseline) {
      Matrices.addOuter(covariance, baselineVariance * BASELINE_WEIGHT / count, shape);
    }
    for (int i = 0; bandsScatter && i < residuals.length; i++) {
      Matrices.addOuter(covariance, 1 / count, residuals[i]);
    }
    return covariance;
  }
}
