package org.assayj.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.List;
import org.assayj.Lists;
import java.util.function.UnaryOperator;
import org.assayj.stats.Vectors;

import java.util.Random;

/**
 * Tells a step's signal from its noise. Where a divisor fades, a ratio magnifies the noise of the
 * spectrum without bound, and would flatten the part that is read if it set the axes.
 */
final class SignalPoints {
  /** Noise beyond this share of the plot's height shows as fuzz. */
  private static final double VISIBLE_NOISE = 0.01;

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
  static boolean[] of(UnaryOperator<double[]> step, List<double[]> spectra, double noise, double[] wavelengths, List<double[]> read) {
    int size = wavelengths.length;
    List<double[]> curves = Lists.map(spectra, step);
    double[] heights = Vectors.of(size, i -> curves.stream().mapToDouble(curve -> Math.abs(curve[i])).max().orElse(0));
    double[] scatter = scatter(step, spectra.get(spectra.size() - 1), noise > LEAST_NOISE ? noise : LEAST_NOISE);
    double[] defined = Arrays.stream(scatter).filter(Double::isFinite).toArray();
    if (defined.length == 0) {
      return new boolean[0];
    }
    double quiet = QUIET * Vectors.quantile(defined, 0.25);
    boolean[] signal = new boolean[size];
    for (double[] ends : read) {
      for (int i = 0; i < size; i++) {
        signal[i] |= wavelengths[Math.min(size - 1, i + 1)] > ends[0] && wavelengths[Math.max(0, i - 1)] < ends[1] && Double.isFinite(heights[i]);
      }
    }
    double height = IntStream.range(0, size).filter(i -> signal[i] || scatter[i] <= quiet).mapToDouble(i -> heights[i]).filter(Double::isFinite).max().orElse(0);
    for (int i = 0; i < size; i++) {
      signal[i] |= scatter[i] <= Math.max(quiet, VISIBLE_NOISE * height);
    }
    return signal;
  }

  /** The noise that comes out of a step, found by sending some through it; NaN in and by a gap. */
  private static double[] scatter(UnaryOperator<double[]> step, double[] spectrum, double noise) {
    double[] clean = step.apply(spectrum);
    double[] squares = new double[clean.length];
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] noisy = step.apply(Vectors.of(spectrum.length, i -> spectrum[i] + (random.nextBoolean() ? noise : -noise)));
      Arrays.setAll(squares, i -> squares[i] + Math.pow(noisy[i] - clean[i], 2) / TRIALS);
    }
    int reach = (int) Math.min(MOST_NEIGHBOURS, NEIGHBOURHOOD * squares.length);
    return Vectors.of(squares.length, i -> Math.sqrt(Arrays.stream(squares, Math.max(0, i - reach), Math.min(squares.length, i + reach + 1)).average().orElse(0)));
  }
}
