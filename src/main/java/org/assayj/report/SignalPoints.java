package org.assayj.report;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.stats.Vectors;

/**
 * Tells a step's signal from its noise. Where a divisor fades, a ratio magnifies the noise of the
 * spectrum without bound, and would flatten the part that is read if it set the axes.
 */
final class SignalPoints {
  /** Noise beyond this share of the plot's height shows as fuzz. */
  private static final double VISIBLE_NOISE = 0.01;

  /** With noise up to this share of its own height, a peak still has a shape. */
  private static final double NOISE_OF_A_PEAK = 0.25;

  /** A noisy peak that is higher than so many times the signal would flatten what is marked. */
  private static final double TALLEST_PEAK = 4;

  /** Points whose noise is within this factor of the quietest quarter's are always signal. */
  private static final double QUIET = 3;

  /** No spectrophotometer is quieter, in absorbance; computed spectra can be. */
  private static final double LEAST_NOISE = 1e-4;

  private static final int TRIALS = 8;

  /** The noise is averaged over this share of the scan, on either side of a point. */
  private static final double NEIGHBOURHOOD = 0.005;

  /** More would only slow a scan of very many points. */
  private static final int MOST_NEIGHBOURS = 20;

  private SignalPoints() {}

  /**
   * For each wavelength, whether the step gives signal there.
   *
   * @param noise the standard deviation of a point of the spectra
   * @param read the ends of each range that the method reads, which is shown whatever it holds
   */
  static boolean[] of(
      UnaryOperator<double[]> step,
      List<double[]> spectra,
      double noise,
      double[] wavelengths,
      List<double[]> read) {
    int size = wavelengths.length;
    List<double[]> curves = Lists.map(spectra, step);
    double[] heights =
        Vectors.of(
            size, i -> curves.stream().mapToDouble(curve -> Math.abs(curve[i])).max().orElse(0));
    double[] scatter =
        scatter(step, spectra.get(spectra.size() - 1), noise > LEAST_NOISE ? noise : LEAST_NOISE);
    double[] defined = Arrays.stream(scatter).filter(Double::isFinite).toArray();
    if (defined.length == 0) {
      return new boolean[0];
    }
    double quiet = QUIET * Vectors.quantile(defined, 0.25);
    boolean[] signal = new boolean[size];
    // A mark on the very edge of the plot would be missed.
    int margin = 1 + (int) (NEIGHBOURHOOD * size);
    for (double[] ends : read) {
      for (int i = 0; i < size; i++) {
        signal[i] |=
            wavelengths[Math.min(size - 1, i + margin)] >= ends[0]
                && wavelengths[Math.max(0, i - margin)] <= ends[1]
                && Double.isFinite(heights[i]);
      }
    }
    double height =
        IntStream.range(0, size)
            .filter(i -> signal[i] || scatter[i] <= quiet)
            .mapToDouble(i -> heights[i])
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double[] fuzz = roughness(curves);
    Arrays.setAll(fuzz, i -> Math.max(fuzz[i], scatter[i]));
    for (int i = 0; i < size; i++) {
      signal[i] |= scatter[i] <= quiet || fuzz[i] <= VISIBLE_NOISE * height;
    }
    double tallest = read.isEmpty() ? Double.POSITIVE_INFINITY : TALLEST_PEAK * height;
    keepPeaks(
        signal,
        i -> heights[i] <= tallest && fuzz[i] <= NOISE_OF_A_PEAK * Math.max(height, heights[i]));
    return signal;
  }

  /** A noisy stretch between two of signal is a peak over a weak divisor, if its shape is clear. */
  private static void keepPeaks(boolean[] signal, IntPredicate isClear) {
    int last = -1;
    for (int i = 0; i < signal.length; i++) {
      if (signal[i]) {
        if (last >= 0 && IntStream.range(last + 1, i).allMatch(isClear)) {
          Arrays.fill(signal, last, i, true);
        }
        last = i;
      }
    }
  }

  /**
   * The noise that the curves show, which has the divisor's own in it. Fourth differences are blind
   * to a band's shape, and have 70 times the variance of the points.
   */
  private static double[] roughness(List<double[]> curves) {
    double[] squares = new double[curves.get(0).length];
    for (double[] y : curves) {
      for (int i = 2; i < y.length - 2; i++) {
        squares[i] =
            Math.max(
                squares[i],
                Math.pow(y[i - 2] - 4 * y[i - 1] + 6 * y[i] - 4 * y[i + 1] + y[i + 2], 2) / 70);
      }
    }
    return rootMeanNear(squares);
  }

  /**
   * The noise that comes out of a step, found by sending some through it; NaN in and by a gap. What
   * neighbours share, such as the error of a constant, moves the curve but leaves it smooth, and is
   * taken out.
   */
  private static double[] scatter(UnaryOperator<double[]> step, double[] spectrum, double noise) {
    double[] clean = step.apply(spectrum);
    int size = clean.length;
    int lag = 1 + (int) (2 * NEIGHBOURHOOD * size);
    double[] squares = new double[size];
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] error =
          Vectors.plus(
              step.apply(
                  Vectors.of(
                      spectrum.length, i -> spectrum[i] + (random.nextBoolean() ? noise : -noise))),
              -1,
              clean);
      for (int i = 0; i < size; i++) {
        double square = Double.NaN;
        // At an end of the curve the three points all lie to one side.
        for (int middle : new int[] {i, i + lag, i - lag}) {
          if (Double.isNaN(square) && middle >= lag && middle + lag < size) {
            square = Math.pow(error[middle - lag] - 2 * error[middle] + error[middle + lag], 2) / 6;
          }
        }
        squares[i] += square / TRIALS;
      }
    }
    return rootMeanNear(squares);
  }

  private static double[] rootMeanNear(double[] squares) {
    double[] means =
        Vectors.runningMean(
            squares, (int) Math.min(MOST_NEIGHBOURS, NEIGHBOURHOOD * squares.length));
    return Vectors.of(means.length, i -> Math.sqrt(means[i]));
  }
}
