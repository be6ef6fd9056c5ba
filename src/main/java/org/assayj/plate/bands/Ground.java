package org.assayj.plate.bands;

import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * The low places of a trace. They follow from the trace alone, so a hump stays out of the baseline
 * whether or not it was found as a peak.
 */
final class Ground {
  /** A place is low if it lies near the lowest chord of so many band widths under it. */
  private static final double CHORD = 5;

  /** Near is so many standard deviations of the noise, and this share of the peaks around. */
  private static final double NOISE = 6;

  private static final double SHARE = 0.05;

  /** The same for a valley between peaks, which must reach all the way down. */
  private static final double VALLEY_CHORD = 8;

  private static final double VALLEY_NOISE = 2;

  private static final double VALLEY_SHARE = 0.005;

  /** The peaks around are those within so many band widths. */
  private static final double AROUND = 3;

  final LaneSignal signal;

  /** From 0 to 1 at each sample, by the lenient measure and by the strict one. */
  final double[] low;

  final double[] lowest;

  private final double width;

  /** Takes the usual width of the plate's bands, in samples. */
  Ground(LaneSignal signal, double width) {
    this.signal = signal;
    this.width = width;
    low = nearChord(CHORD, NOISE, SHARE);
    lowest = nearChord(VALLEY_CHORD, VALLEY_NOISE, VALLEY_SHARE);
  }

  private double[] nearChord(double widths, double deviations, double share) {
    double[] above =
        Profiles.minus(
            signal.smooth, Profiles.lowestChord(signal.smooth, (int) Math.max(2, widths * width)));
    double[] around = Profiles.dilation(above, (int) (AROUND * width));
    double noise = deviations * signal.noise.withRipple(width);
    return Vectors.of(
        above.length,
        i -> {
          double far = above[i] / (noise + share * around[i]);
          return 1 / (1 + far * far * far * far);
        });
  }
}
