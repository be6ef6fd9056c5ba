package org.assayj.resolve.noise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.resolve.model.Bands;
import org.assayj.resolve.model.SpectrumScreen;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * The noise covariance of a study's spectra: independent noise at each point, plus smooth wander
 * across bands. Samples other than standards lend their spectra to it, never their known values.
 */
public final class Noise {

  /**
   * Enough for the shape of a UV spectrum, and few enough for a handful of standards to show their
   * scatter.
   */
  private static final int USUAL_BANDS = 24;

  /** Where the points are this many times noisier than is typical, the detector has no light. */
  private static final double USELESS = 10;

  /** Many components get more bands, so that a fit always has some to spare. */
  private static final int BANDS_PER_COMPONENT = 6;

  /** Along the empty baseline, bands are ten times as wide as where something absorbs. */
  private static final double EMPTY_DENSITY = 0.1;

  /** A component counts as absorbing in full from a twentieth of its maximum. */
  private static final int FULL_DENSITY = 20;

  /**
   * In points to either side: a unit spectrum is smoothed over a hundredth of the scan, but no
   * more.
   */
  private static final int MOST_SMOOTHING = 20;

  private final Axis axis;
  private final BitSet saturated;
  private final double[] variances;
  private final Bands bands;
  private final double[] bandNoise;
  private final double[] positions;
  private final Wander wander;
  private final double[][] smooth;
  private final int[] bandBelow;
  private final double[] shareAbove;
  private final Screening screening;

  /**
   * Saturated marks the points to leave out; the other spectra must be below the ceiling elsewhere.
   */
  public Noise(Axis axis, Known standards, double[][] blanks, double[][] others, BitSet saturated) {
    this.axis = axis;
    this.saturated = saturated;
    double[][] all = Matrices.joined(standards.spectra(), blanks, others);
    variances = Roughness.afterFit(all, standards.units(), saturated);
    bands = new Bands(edges(standards.units()), usableVariances());
    bandNoise = bands.variances(variances);
    double[] centres = bands.means(axis.toArray());
    double span = Math.max(1e-9, centres[centres.length - 1] - centres[0]);
    positions = Vectors.of(centres.length, band -> 2 * (centres[band] - centres[0]) / span - 1);
    Known banded = standards.map(bands::means);
    screening =
        new Screening(
            banded,
            means(blanks),
            means(others),
            spectra -> new Wander(spectra, banded.units(), bandNoise, positions));
    wander =
        new Wander(
            Matrices.joined(banded.spectra(), means(blanks), screening.usualSamples()),
            banded.units(),
            bandNoise,
            positions);

    bandBelow = new int[axis.size()];
    shareAbove = new double[axis.size()];
    Axis between = new Axis(centres);
    for (int i = 0; i < axis.size(); i++) {
      double position =
          between.position(
              Math.max(centres[0], Math.min(centres[centres.length - 1], axis.get(i))));
      bandBelow[i] = (int) position;
      shareAbove[i] = position - bandBelow[i];
    }
    // Wander runs in straight lines between the bands' centres, through values that give its means.
    double[][] ramps =
        IntStream.range(0, centres.length)
            .mapToObj(
                band ->
                    bands.means(
                        Vectors.of(
                            axis.size(),
                            i ->
                                bandBelow[i] == band
                                    ? 1 - shareAbove[i]
                                    : bandBelow[i] == band - 1 ? shareAbove[i] : 0)))
            .toArray(double[][]::new);
    double[][] toCentres = Matrices.pseudoInverse(Matrices.transpose(ramps));
    smooth = Matrices.dots(Matrices.times(toCentres, wander.beyondNoise(banded)), toCentres);
  }

  private double[][] means(double[][] spectra) {
    return Arrays.stream(spectra).map(bands::means).toArray(double[][]::new);
  }

  /** Bands are narrow where something absorbs, and wide along the empty baseline. */
  private int[] edges(double[][] units) {
    int[] usable = IntStream.range(0, axis.size()).filter(i -> !saturated.get(i)).toArray();
    double[] density = Vectors.of(usable.length, n -> EMPTY_DENSITY);
    for (double[] unit : units) {
      double[] size =
          Vectors.runningMean(
              Vectors.of(usable.length, n -> Math.abs(unit[usable[n]])),
              Math.min(MOST_SMOOTHING, usable.length / 100));
      double top = StatUtils.max(size);
      Arrays.setAll(
          density,
          n -> Math.max(density[n], top > 0 ? Math.min(1, FULL_DENSITY * size[n] / top) : 0));
    }
    double width =
        StatUtils.sum(density) / Math.max(USUAL_BANDS, BANDS_PER_COMPONENT * units.length);
    IntStream.Builder edges = IntStream.builder();
    double reached = 0;
    int band = -1;
    for (int n = 0; n < usable.length; n++) {
      if ((int) ((reached + density[n] / 2) / width) > band) {
        band = (int) ((reached + density[n] / 2) / width);
        edges.add(usable[n]);
      }
      reached += density[n];
    }
    return edges.add(usable[usable.length - 1] + 1).build().toArray();
  }

  /** The noise of each point. The array is shared: do not change it. */
  public double[] variances() {
    return variances;
  }

  /** The same, but infinite at the saturated points. */
  public double[] usableVariances() {
    return Vectors.of(
        variances.length, i -> saturated.get(i) ? Double.POSITIVE_INFINITY : variances[i]);
  }

  /** The points at which the standards, or most samples, are saturated. Do not change it. */
  public BitSet saturated() {
    return saturated;
  }

  /** The points that are far noisier than the rest. */
  public BitSet useless() {
    double limit = USELESS * USELESS * Vectors.median(usableVariances());
    BitSet useless = new BitSet();
    IntStream.range(0, variances.length)
        .filter(i -> variances[i] > limit && !saturated.get(i))
        .forEach(useless::set);
    return useless;
  }

  public Bands bands() {
    return bands;
  }

  public SpectrumScreen screen() {
    return screening.screen();
  }

  /** The standards whose spectra have a shape that the other standards do not explain. */
  public int[] oddStandards() {
    return screening.oddStandards();
  }

  /** The variance of a weighted sum that comes from wander, not from the noise of the points. */
  public double wanderVariance(Weights weights) {
    double[] onBands = new double[bands.count() + 1];
    for (int n = 0; n < weights.size(); n++) {
      int point = weights.point(n);
      onBands[bandBelow[point]] += weights.value(n) * (1 - shareAbove[point]);
      onBands[bandBelow[point] + 1] += weights.value(n) * shareAbove[point];
    }
    double variance = 0;
    for (int band = 0; band < smooth.length; band++) {
      variance += onBands[band] == 0 ? 0 : onBands[band] * Vectors.dot(smooth[band], onBands);
    }
    return Math.max(0, variance);
  }

  /** The covariance of band means to weight a fit with, given the standards at hand. */
  public double[][] forFitting(Known bandedStandards) {
    return wander.forFitting(bandedStandards);
  }
}
