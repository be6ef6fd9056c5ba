package org.assayj.resolve.noise;

import java.util.Arrays;
import java.util.BitSet;
import org.assayj.stats.Vectors;

/** The noise of single points, from how much each differs from its neighbours. */
public final class Roughness {

  /** A second difference of white noise has 1 + 4 + 1 times its variance. */
  private static final int BEND_VARIANCE = 6;

  /** Of all curves together, so many points to either side give a variance to about a quarter. */
  private static final int NEIGHBOURS = 30;

  /** The wider mean reaches a sixtieth of the scan to either side, and at most so many points. */
  private static final int MOST_WIDE = 40;

  private static final int WIDE_PARTS = 60;

  /** A variance so many times above or below the wider mean is no chance. */
  private static final int NOISIER = 2;

  private static final int QUIETER = 3;

  /** No point is trusted with less than this share of the usual variance. */
  private static final double QUIETEST = 0.1;

  /** As a share of the squared signal: seven digits are all that a file holds. */
  private static final double LEAST_VARIANCE = 1e-14;

  private Roughness() {}

  /**
   * The variance at each point.
   *
   * @param curves spectra, or better what is left of them after a fit
   * @param count how many independent curves these amount to
   */
  public static double[] variances(double[][] curves, double count) {
    int points = curves[0].length;
    double[] squares = new double[points];
    for (double[] curve : curves) {
      for (int i = 0; points > 2 && i < points; i++) {
        int at = Math.max(1, Math.min(points - 2, i));
        double bend = curve[at - 1] - 2 * curve[at] + curve[at + 1];
        squares[i] += Double.isFinite(bend) ? bend * bend / BEND_VARIANCE / count : 0;
      }
    }
    double[] local = Vectors.runningMean(squares, (int) Math.max(1, NEIGHBOURS / count));
    // Where the noise is even, a wider mean is steadier; a noisy spot keeps its own value.
    double[] wide = Vectors.runningMean(local, Math.min(MOST_WIDE, points / WIDE_PARTS));
    return Vectors.of(
        points,
        i -> local[i] > NOISIER * wide[i] || local[i] < wide[i] / QUIETER ? local[i] : wide[i]);
  }

  /** The noise of the points of these spectra, which the unit spectra should explain. */
  static double[] afterFit(double[][] spectra, double[][] units, BitSet leftOut) {
    double size =
        Arrays.stream(spectra)
            .mapToDouble(s -> Math.sqrt(Vectors.dot(s, s) / s.length))
            .max()
            .orElse(1);
    double[] variances = Vectors.of(units[0].length, i -> 1);
    int spare = spectra.length - units.length;
    for (int round = 0; round < 2; round++) {
      double[] before = variances;
      double[] weights = Vectors.of(before.length, i -> leftOut.get(i) ? 0 : 1 / before[i]);
      double[] rough =
          spare < 1
              ? variances(spectra, spectra.length)
              : variances(
                  Fits.residuals(spectra, Fits.refined(spectra, units, weights), weights), spare);
      // Rounding can make a stretch look perfectly quiet, and simulated spectra can be so.
      double floor = Math.max(QUIETEST * Vectors.median(rough), LEAST_VARIANCE * size * size);
      variances = Vectors.of(rough.length, i -> Math.max(floor, rough[i]));
    }
    return variances;
  }
}
