package org.assayj.plate.bands;

import java.util.List;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * The layer's own signal under a lane's peaks: a string that is drawn to the trace as far as the
 * layer is bare, and runs straight where it is not. Every weight changes gradually, so a small
 * change in the picture makes a small change in the baseline.
 */
final class Baseline {
  /**
   * In spreads from a top: where the layer begins to count, and where it counts fully. Further out,
   * its own waves cost more than the peak's flank.
   */
  private static final double COVERED = 0.9;

  private static final double BARE = 1.6;

  /** Where the layer has no waves to speak of, both lie so many spreads further out. */
  private static final double FURTHER = 1;

  /** A Gaussian's flank is allowed for by this share, since bands end more steeply. */
  private static final double FLANK = 0.5;

  /** And as far as so many spreads. */
  private static final double FLANK_REACH = 3;

  /** The string averages bare layer over about so many times the smoothing. */
  private static final double STIFFNESS = 2;

  /** A valley between peaks draws the string with this share of the pull of bare layer. */
  private static final double VALLEY = 0.1;

  /**
   * A lane that is all peaks still needs a string, which sinks to the floor over so many times its
   * length.
   */
  private static final double SLACK = 3;

  private final LaneSignal signal;
  private final List<Peak> peaks;
  private final double tension;

  /** How firmly the string is drawn to each sample. */
  private final double[] pull;

  /** The plain signal's baseline. */
  final double[] plain;

  /**
   * Takes the peaks with their spreads, and a factor on those. A wide one keeps clear of every
   * flank.
   */
  Baseline(Ground ground, List<Peak> peaks, double stretch, boolean wide) {
    signal = ground.signal;
    this.peaks = peaks;
    tension = Math.pow(STIFFNESS * Math.max(1, signal.sigma), 2);
    double[] bare = Vectors.of(signal.last + 1, i -> 1);
    double[] shared = new double[bare.length];
    peaks.forEach(peak -> cover(bare, shared, peak, stretch, wide ? 1 : peak.cleanness));
    pull =
        Vectors.of(
            bare.length, i -> bare[i] * ground.low[i] + shared[i] * VALLEY * ground.lowest[i]);
    double[] rough =
        pulled(withoutFlanks(signal.trace.plain, signal.smooth, signal.floor), signal.floor);
    plain = pulled(withoutFlanks(signal.trace.plain, signal.smooth, rough), signal.floor);
  }

  /** Takes a peak from the bare layer, and notes where it meets another. */
  private static void cover(
      double[] bare, double[] shared, Peak peak, double stretch, double cleanness) {
    // A small pull from a peak's top would lift the string far, so a doubtful one is let go early.
    double doubt = Math.pow(1 - peak.cover, 4);
    for (int side = 0; side < 2; side++) {
      int step = 2 * side - 1;
      double free = 0;
      for (int i = (int) Math.floor(peak.top) + side;
          i >= 0 && i < bare.length && free < 1;
          i += step) {
        free =
            peak.isManual()
                ? (step * (i - peak.limits[side]) >= 0 ? 1 : 0)
                : Math.pow(
                    Profiles.ramp(
                        Math.abs(i - peak.top) / (stretch * peak.spread[side])
                            - FURTHER * cleanness,
                        COVERED,
                        BARE),
                    2);
        double covered = (1 - free) * (1 - doubt);
        shared[i] += (1 - shared[i] - bare[i]) * covered;
        bare[i] *= 1 - covered;
      }
    }
  }

  /** The values less what peaks of these heights and spreads leave at each sample. */
  private double[] withoutFlanks(double[] values, double[] smooth, double[] ground) {
    double[] rest = values.clone();
    for (Peak peak : Lists.filter(peaks, one -> !one.isManual() && !one.isMark)) {
      double height =
          FLANK
              * peak.presence
              * Math.max(0, Profiles.at(smooth, peak.top) - Profiles.at(ground, peak.top));
      int to = (int) Math.min(signal.last, peak.top + FLANK_REACH * peak.spread[1]);
      for (int i = (int) Math.max(0, peak.top - FLANK_REACH * peak.spread[0]); i <= to; i++) {
        double deviations =
            Peak.SPREAD_IN_DEVIATIONS * (i - peak.top) / peak.spread[i < peak.top ? 0 : 1];
        rest[i] -= height * Math.exp(-deviations * deviations / 2);
      }
    }
    return rest;
  }

  /** The baseline of any signal of the same lane and channel. */
  double[] under(double[] values) {
    return values == signal.trace.plain
        ? plain
        : underChange(
            withoutFlanks(values, Profiles.smooth(values, signal.sigma), underChange(values)));
  }

  /** The same without the flanks, for a change in the signal. */
  double[] underChange(double[] change) {
    return pulled(change, new double[change.length]);
  }

  /**
   * Weighted least squares with a penalty on the string's slope (Whittaker), by Thomas's sweeps.
   */
  private double[] pulled(double[] values, double[] floor) {
    double[] onward = new double[values.length];
    double[] string = new double[values.length];
    double slack = tension / Math.pow(SLACK * values.length, 2);
    for (int i = 0; i < values.length; i++) {
      double diagonal =
          pull[i]
              + slack
              + (i < signal.last ? tension : 0)
              + (i > 0 ? tension * (1 - onward[i - 1]) : 0);
      onward[i] = tension / diagonal;
      string[i] =
          (pull[i] * values[i] + slack * floor[i] + (i > 0 ? tension * string[i - 1] : 0))
              / diagonal;
    }
    for (int i = values.length - 2; i >= 0; i--) {
      string[i] += onward[i] * string[i + 1];
    }
    return string;
  }
}
