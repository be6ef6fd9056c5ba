package org.assayj.plate.bands;

import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * The low places of a trace. They follow from the trace alone, so a hump stays out of the baseline
 * whether or not it was found as a peak.
 */
final class Ground {

  /**
   * A place is low if it lies near the lowest straight line, so many band widths long, that joins
   * two points of the trace.
   */
  private static final double CHORD_WIDTHS = 5;

  /**
   * Near means within so many standard deviations of the noise, plus that share of the height of
   * the peaks around.
   */
  private static final double NEAR_IN_NOISE = 6;

  private static final double NEAR_IN_PEAKS = 0.05;

  /**
   * The same three for a valley between peaks. They are stricter, since it must reach all the way
   * down.
   */
  private static final double VALLEY_CHORD_WIDTHS = 8;

  private static final double VALLEY_IN_NOISE = 2;

  private static final double VALLEY_IN_PEAKS = 0.005;

  /** The peaks around are those within so many band widths. */
  private static final double AROUND_WIDTHS = 3;

  final LaneSignal signal;

  /** From 0 to 1 at each sample, by the lenient measure and by the strict one. */
  final double[] low;

  final double[] lowest;

  private final double width;

  /** Takes the usual width of the plate's bands, in samples. */
  Ground(LaneSignal signal, double width) {
    this.signal = signal;
    this.width = width;
    low = nearChord(CHORD_WIDTHS, NEAR_IN_NOISE, NEAR_IN_PEAKS);
    lowest = nearChord(VALLEY_CHORD_WIDTHS, VALLEY_IN_NOISE, VALLEY_IN_PEAKS);
  }

  private double[] nearChord(double widths, double deviations, double share) {
    double[] above =
        Profiles.minus(
            signal.smooth, Profiles.lowestChord(signal.smooth, (int) Math.max(2, widths * width)));
    double[] around = Profiles.dilation(above, (int) (AROUND_WIDTHS * width));
    double noise = deviations * signal.noise.withRipple(width);
    return Vectors.of(
        above.length,
        i -> {
          double far = above[i] / (noise + share * around[i]);
          // This is a soft step from 1 to 0, which is halfway where the place stops being near.
          return 1 / (1 + far * far * far * far);
        });
  }
}
