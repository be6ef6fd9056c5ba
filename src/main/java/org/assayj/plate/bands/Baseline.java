package org.assayj.plate.bands;

import java.util.List;
import org.assayj.Lists;
import org.assayj.plate.grid.K;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * The layer's own signal under a lane's peaks: a string that is drawn to the trace as far as the
 * layer is bare, and runs straight where it is not. Every weight changes gradually, so a small
 * change in the picture makes a small change in the baseline.
 */
final class Baseline {
  /**
   * In spreads from its top: where the layer beside a peak begins to count, and where it counts
   * fully.
   */
  private static final double COVERED = 1.2;

  private static final double BARE = 2.4;

  /** The string is lowered into dips of the trace so many times. */
  private static final int ROUNDS = 1;

  private final LaneSignal signal;

  /** How firmly the string is drawn to each sample, less the flanks of the peaks. */
  private final double[] bare;

  /** How firmly it is drawn into a dip that lies below it. */
  private final double[] dips;

  private final double tension;
  private final List<Peak> peaks;
  private final double stretch;

  /** The plain signal's baseline. */
  final double[] plain;

  /** Takes the peaks with their spreads, and a factor on those. */
  Baseline(LaneSignal signal, List<Peak> peaks, double stretch) {
    this.signal = signal;
    this.peaks = peaks;
    this.stretch = stretch;
    tension = Math.pow(K.v("ten",1.5) * Math.max(1, signal.sigma), 2);
    bare = Vectors.of(signal.last + 1, i -> 1);
    peaks.forEach(this::cover);
for (int i = 0; i < bare.length; i++) { bare[i] = bare[i] * signal.low[i] + (1 - bare[i]) * K.v("touch",0.1) * signal.touch[i]; }
    dips = new double[bare.length];
    double[] flanks = flanks(signal.smooth, signal.floor);
    double[] string = pulled(signal.trace.plain, flanks);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < dips.length; i++) {
        double below = (string[i] - signal.smooth[i]) / signal.noise.withRipple(0);
        dips[i] +=
            below > 0
                ? K.v("dip",0) * (1 - bare[i]) * Profiles.ramp(below, 0, K.v("dipn", 10))
                : 0;
      }
      flanks = flanks(signal.smooth, string);
      string = pulled(signal.trace.plain, flanks);
    }
    plain = string;
  }

  private void cover(Peak peak) {
    for (int side = 0; side < 2; side++) {
      double spread = stretch * peak.spread[side];
      int step = 2 * side - 1;
      for (int i = (int) Math.floor(peak.top) + side; i >= 0 && i < bare.length; i += step) {
        double free =
            peak.isManual()
                ? (step * (i - peak.limits[side]) >= 0 ? 1 : 0)
                : Math.pow(
                    Profiles.ramp(
                        Math.abs(i - peak.top) / spread, K.v("cov",0.9), K.v("bare",1.6)),
                    K.v("bp", 2));
        if (free == 1) {
          break;
        }
        bare[i] *= free + (1 - free) * Math.pow(1 - peak.presence * (peak.isMark ? K.v("mk",0) : 1) * (peak.isManual() ? 1 : Profiles.ramp(peak.strength, K.v("z0",3), K.v("z1",10))), K.v("pp", 4));
      }
    }
  }

  /** What Gaussian peaks of these heights and spreads leave at each sample. */
  private double[] flanks(double[] smooth, double[] ground) {
    double[] flanks = new double[smooth.length];
    for (Peak peak : Lists.filter(peaks, one -> !one.isManual())) {
      double height =
          K.v("fl",0.5) * (peak.isMark ? K.v("mk",0) : 1) * peak.presence
              * Math.max(0, Profiles.at(smooth, peak.top) - Profiles.at(ground, peak.top));
      int to = (int) Math.min(signal.last, peak.top + 3 * peak.spread[1]);
      for (int i = (int) Math.max(0, peak.top - 3 * peak.spread[0]); i <= to; i++) {
        double spreads = (i - peak.top) / peak.spread[i < peak.top ? 0 : 1];
        flanks[i] += height * Math.exp(-Math.log(4) * spreads * spreads);
      }
    }
    return flanks;
  }

  /** The baseline of another signal of the same lane and channel. */
  double[] under(double[] values) {
    double[] none = new double[values.length];
    return pulled(values, flanks(Profiles.smooth(values, signal.sigma), pulled(values, none)));
  }

  /** The same without the flanks, for a change in the signal. */
  double[] underChange(double[] change) {
    return pulled(change, new double[change.length]);
  }

  /**
   * Weighted least squares with a penalty on the string's slope (Whittaker), by Thomas's sweeps.
   */
  private double[] pulled(double[] values, double[] flanks) {
    double[] onward = new double[values.length];
    double[] string = new double[values.length];
    // A lane that is all peaks still needs a string, which then lies on the floor.
    double slack = tension / Math.pow(K.v("slack", 3) * values.length, 2);
    for (int i = 0; i < values.length; i++) {
      double pull =
          bare[i] * (values[i] - flanks[i])
              + dips[i] * values[i]
              + (values == signal.trace.plain ? slack * signal.floor[i] : 0);
      double diagonal =
          bare[i]
              + dips[i]
              + slack
              + (i < signal.last ? tension : 0)
              + (i > 0 ? tension * (1 - onward[i - 1]) : 0);
      onward[i] = tension / diagonal;
      string[i] = (pull + (i > 0 ? tension * string[i - 1] : 0)) / diagonal;
    }
    for (int i = values.length - 2; i >= 0; i--) {
      string[i] += onward[i] * string[i + 1];
    }
    return string;
  }
}
