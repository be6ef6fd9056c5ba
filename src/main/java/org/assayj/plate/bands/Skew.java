package org.assayj.plate.bands;

import java.util.Arrays;
import java.util.List;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Tells which way peaks point. A running median follows the baseline and its steps, and noise falls
 * on both sides of it alike, so what stands far out on one side only is peaks.
 */
final class Skew {
  /** The plate's edge, the start spot and the front lie within this share of a run's ends. */
  private static final double RUN_ENDS = 0.04;

  /** Enough for the sharpest band, and few enough for the median to be quick. */
  private static final int MOST_SAMPLES = 400;

  /** The median reaches this share of the run to either side, and so past a broad band. */
  private static final double MEDIAN_REACH = 0.2;

  /** One side must outweigh the other so many times. A peak of twice the height weighs eight. */
  private static final double CLEAR_LEAD = 6;

  /** Most scanners give peaks that point up, so it takes this much to turn traces over. */
  private static final double LEAD_TO_TURN = 1.5;

  // The sums of the cubes of what lies on each side of the median.
  private double above;
  private double below;

  /** What the usual unrest of the traces may add to either side by chance. */
  private double chance;

  /** Each trace runs from origin to front, and has three samples or more. */
  Skew(List<double[]> traces) {
    for (double[] trace : traces) {
      double skipped = RUN_ENDS * trace.length;
      int count = Math.min(MOST_SAMPLES, trace.length);
      double step = (trace.length - 2 * skipped) / count;
      // A spike of dust is no peak.
      double[] calm = Profiles.median(trace);
      add(
          Vectors.of(
              count,
              i -> Profiles.meanBetween(calm, skipped + i * step, skipped + (i + 1) * step)));
    }
  }

  private void add(double[] samples) {
    // On a steep baseline every value would be its own median.
    int third = samples.length / 3;
    double slope =
        (Vectors.median(Arrays.copyOfRange(samples, 2 * third, 3 * third))
                - Vectors.median(Arrays.copyOf(samples, third)))
            / (2 * third);
    double[] level = Vectors.of(samples.length, i -> samples[i] - slope * i);
    int reach = (int) Math.ceil(MEDIAN_REACH * level.length);
    double[] sizes = new double[level.length];
    for (int i = 0; i < level.length; i++) {
      // The window stays even about its middle, so that a rise towards an end is its own median.
      int side = Math.min(reach, Math.min(i, level.length - 1 - i));
      double rest = level[i] - Vectors.median(Arrays.copyOfRange(level, i - side, i + side + 1));
      sizes[i] = Math.abs(rest);
      above += Math.pow(Math.max(0, rest), 3);
      below += Math.pow(Math.max(0, -rest), 3);
    }
    chance += level.length * Math.pow(Vectors.median(sizes), 3);
  }

  PeakDirection direction() {
    return below > LEAD_TO_TURN * above ? PeakDirection.DOWN : PeakDirection.UP;
  }

  boolean isClear() {
    return Math.max(above, below) > CLEAR_LEAD * (Math.min(above, below) + chance);
  }
}
