package org.assayj.resolve.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * Fits a whole spectrum with the unit spectra, whatever the method reads. That estimates what else
 * is in the sample, and shows whether the calibrated components explain it.
 */
@Internal
public final class SpectrumScreen {
  /** Samples scatter more than standards made on one day: the limit is this times their misfit. */
  public static final double ALLOWANCE = 6;

  /** With about 20 bands to spare, chance very seldom gives this many times the usual misfit. */
  private static final double BEYOND_CHANCE = 2.5;

  /** A smooth foreign spectrum spreads its visible part over about this many independent shapes. */
  private static final double FOREIGN_SHAPES = 3;

  /** A residual below this share of the spectrum is too small to matter, however certain. */
  private static final double NEGLIGIBLE = 0.002;

  final double[][] covariance;
  final double[][] leverage;
  final double limit;
  private final double[][] units;
  private final int[] bands;
  private final double[][] fit;
  private final double[][] precision;

  /**
   * Makes the screen.
   *
   * @param units the unit spectra's band means; NaN in a band that is to be left out
   * @param covariance how the band means of a clean sample scatter
   * @param leverage gives the variance added by the error of the unit spectra, as a quadratic form
   * @param limit the largest misfit of a clean sample
   */
  public SpectrumScreen(
      double[][] units, double[][] covariance, double[][] leverage, double limit) {
    this.covariance = Matrices.copy(covariance);
    this.leverage = Matrices.copy(leverage);
    this.limit = limit;
    bands =
        IntStream.range(0, covariance.length)
            .filter(band -> Double.isFinite(units[0][band]))
            .toArray();
    this.units = Arrays.stream(units).map(this::covered).toArray(double[][]::new);
    precision =
        Matrices.symmetricInverse(
            Arrays.stream(bands)
                .mapToObj(band -> covered(covariance[band]))
                .toArray(double[][]::new));
    fit = Matrices.fit(this.units, Matrices.times(this.units, precision));
  }

  public double[][] covariance() {
    return Matrices.copy(covariance);
  }

  public double limit() {
    return limit;
  }

  private double[] covered(double[] means) {
    return bands.length == means.length ? means : Vectors.of(bands.length, i -> means[bands[i]]);
  }

  /** A spectrum's band means fitted with the unit spectra. */
  public final class Fit {
    final double[] composition;
    final double[] residual;

    /** So many times a standard's scatter is to be expected, for the error of the unit spectra. */
    final double looseness;

    private final double misfit;
    private final boolean negligible;

    private Fit(double[] means) {
      composition = Matrices.times(fit, means);
      residual = Vectors.residual(means, composition, units);
      looseness = 1 + Vectors.dot(composition, Matrices.times(leverage, composition));
      misfit = Vectors.dot(residual, weigh(residual)) / looseness / freedom();
      negligible =
          Vectors.dot(residual, residual) <= NEGLIGIBLE * NEGLIGIBLE * Vectors.dot(means, means);
    }

    /** The squared residual in units of a clean sample's scatter; about 1 for a clean sample. */
    public double misfit() {
      return misfit;
    }

    double squares() {
      return misfit * freedom();
    }

    /** Whether the residual is beyond a limit, and large enough to matter. */
    public boolean exceeds(double someLimit) {
      return !negligible && misfit > someLimit;
    }

    /**
     * The part of a foreign absorbance that looks like a component cannot be seen. This is its
     * likely size, squared and in units of scatter, going by the part that can.
     */
    double hidden() {
      return isBeyondChance() ? (misfit - usual()) * freedom() / FOREIGN_SHAPES : 0;
    }

    boolean isBeyondChance() {
      return misfit > BEYOND_CHANCE * usual();
    }

    /** However small the residual: a spectrum much like a component's leaves little of one. */
    boolean isBeyondLimit() {
      return misfit > limit;
    }
  }

  public Fit fit(double[] means) {
    return new Fit(covered(means));
  }

  /** A clean sample's misfit. */
  double usual() {
    return limit / ALLOWANCE;
  }

  /** The bands that the unit spectra cover. Do not change them. */
  int[] bands() {
    return bands;
  }

  /** The variance of a component's fitted amount in a clean sample. */
  double variance(int component) {
    return usual()
        * Matrices.symmetricInverse(Matrices.dots(Matrices.times(units, precision), units))[
            component][component];
  }

  double[] weigh(double[] residual) {
    return Matrices.times(precision, residual);
  }

  int freedom() {
    return Math.max(1, bands.length - units.length);
  }

  /** The variance of a result, with these summed weights per band, from one unit of scatter. */
  double sensitivity(double[] bandWeights) {
    return IntStream.range(0, bands.length)
        .mapToDouble(i -> Math.pow(bandWeights[bands[i]], 2) / precision[i][i])
        .sum();
  }
}
