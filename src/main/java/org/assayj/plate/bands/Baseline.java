package org.assayj.plate.bands;

import java.util.List;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * The layer's own signal under a lane's peaks. It follows the trace where the layer is bare, and
 * runs straight where it is not. Every weight changes gradually, so a small change in the picture
 * makes a small change in the baseline.
 */
final class Baseline {

  /**
   * In spreads from a peak's top: where the trace begins to count as bare layer, and where it
   * counts fully. Further out, the waves of the layer would cause more error than the peak's flank
   * does.
   */
  private static final double LAYER_BEGINS = 0.9;

  private static final double LAYER_FULL = 1.6;

  /** Where the layer has no waves to speak of, both lie so many spreads further out. */
  private static final double FURTHER_IF_CLEAN = 1;

  /**
   * This share of a Gaussian's flank is taken off the trace first. It is not all of it, since real
   * bands end more steeply.
   */
  private static final double FLANK_SHARE = 0.5;

  /** The flank is taken off as far as so many spreads from the top. */
  private static final double FLANK_REACH = 3;

  /** The baseline averages the bare layer over about so many times the smoothing. */
  private static final double AVERAGED = 2;

  /** A valley between two peaks has this share of the weight of bare layer. */
  private static final double VALLEY_WEIGHT = 0.1;

  /**
   * A lane that is all peaks still needs a baseline. It sinks to the slow drift over so many times
   * the length of the lane.
   */
  private static final double SINKING = 3;

  /**
   * Even a small weight at a peak's top would lift the baseline far, so the doubt about a peak
   * counts only to this power.
   */
  private static final int DOUBT_POWER = 4;

  private final LaneSignal signal;
  private final List<Peak> peaks;
  private final double slopePenalty;

  /** How much each sample counts as bare layer. */
  private final double[] weights;

  /** The plain signal's baseline. */
  final double[] plain;

  /**
   * Takes the peaks with their spreads.
   *
   * @param stretch a factor on the spreads
   * @param wide whether to keep clear of every flank, as on a clean trace
   */
  Baseline(Ground ground, List<Peak> peaks, double stretch, boolean wide) {
    signal = ground.signal;
    this.peaks = peaks;
    slopePenalty = Math.pow(AVERAGED * Math.max(1, signal.sigma), 2);
    double[] bare = Vectors.of(signal.last + 1, i -> 1);
    double[] shared = new double[bare.length];
    peaks.forEach(peak -> cover(bare, shared, peak, stretch, wide ? 1 : peak.cleanness));
    weights =
        Vectors.of(
            bare.length,
            i -> bare[i] * ground.low[i] + shared[i] * VALLEY_WEIGHT * ground.lowest[i]);
    double[] rough =
        fitted(withoutFlanks(signal.trace.plain, signal.smooth, signal.floor), signal.floor);
    plain = fitted(withoutFlanks(signal.trace.plain, signal.smooth, rough), signal.floor);
  }

  /**
   * Lowers the weights of bare layer under a peak, and raises the shared ones where it meets
   * another.
   */
  private static void cover(
      double[] bare, double[] shared, Peak peak, double stretch, double cleanness) {
    double doubt = Math.pow(1 - peak.cover, DOUBT_POWER);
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
                            - FURTHER_IF_CLEAN * cleanness,
                        LAYER_BEGINS,
                        LAYER_FULL),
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
          FLANK_SHARE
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

  /** The baseline of a change in the signal, which has no flanks to take off. */
  double[] underChange(double[] change) {
    return fitted(change, new double[change.length]);
  }

  /**
   * Whittaker's smoother: weighted least squares with a penalty on the slope, solved by Thomas's
   * algorithm.
   */
  private double[] fitted(double[] values, double[] floor) {
    double[] onward = new double[values.length];
    double[] baseline = new double[values.length];
    double floorWeight = slopePenalty / Math.pow(SINKING * values.length, 2);
    for (int i = 0; i < values.length; i++) {
      double diagonal =
          weights[i]
              + floorWeight
              + (i < signal.last ? slopePenalty : 0)
              + (i > 0 ? slopePenalty * (1 - onward[i - 1]) : 0);
      onward[i] = slopePenalty / diagonal;
      baseline[i] =
          (weights[i] * values[i]
                  + floorWeight * floor[i]
                  + (i > 0 ? slopePenalty * baseline[i - 1] : 0))
              / diagonal;
    }
    for (int i = values.length - 2; i >= 0; i--) {
      baseline[i] += onward[i] * baseline[i + 1];
    }
    return baseline;
  }
}
