package org.assayj.plate.bands;

import org.assayj.plate.grid.Profiles;

/** One channel of one lane, prepared for finding and integrating peaks. Places are in samples. */
final class LaneSignal {
  /** Anything broader than about this share of the whole trace is uneven light or layer. */
  static final double BROADEST = 0.3;

  final Channel channel;
  final Densitogram.Trace trace;
  final LayerNoise noise;
  final double sigma;
  final int last;

  /** The plain signal without its grain. */
  final double[] smooth;

  /** The slow drift under it. */
  final double[] floor;

  LaneSignal(Densitogram lane, Channel channel, double sigma, LayerNoise noise) {
    this.channel = channel;
    this.sigma = sigma;
    this.noise = noise;
    trace = lane.trace(channel);
    smooth = Profiles.smooth(trace.plain, sigma);
    last = smooth.length - 1;
    floor = Profiles.opening(smooth, (int) Math.ceil(BROADEST / 2 * smooth.length));
  }

  double height(double place) {
    return Profiles.at(smooth, place) - Profiles.at(floor, place);
  }

  /** In grey levels, where the signal has any, so that channels can be compared. */
  double levels(double signal) {
    return trace.resolution > 0 ? signal / trace.resolution : signal;
  }

  /**
   * How far the values stand, at a place, above those about a peak's width to either side. It is
   * the response of a Mexican-hat filter, which a straight slope leaves at zero.
   */
  static double bend(double[] values, double place, double width) {
    double scale = Math.max(1, width / 2);
    double bend = 0;
    double total = 0;
    int reach = (int) Math.ceil(4 * scale);
    int middle = (int) Math.round(place);
    double level = Profiles.at(values, place);
    for (int i = middle - reach; i <= middle + reach; i++) {
      double square = (i - place) * (i - place) / (scale * scale);
      double bell = Math.exp(-square / 2);
      bend += (1 - square) * bell * (values[Math.max(0, Math.min(values.length - 1, i))] - level);
      total += bell;
    }
    return bend / total;
  }

  /** How far the trace sags below the straight line between two places. */
  double sag(double from, double to) {
    double start = Profiles.at(smooth, from);
    double slope = (Profiles.at(smooth, to) - start) / (to - from);
    double sag = 0;
    for (int i = (int) Math.ceil(from); i < to; i++) {
      sag = Math.max(sag, start + slope * (i - from) - smooth[i]);
    }
    return sag;
  }

  /** Whether the detector was at its limit within a peak's width about a place. */
  boolean isClipped(double place, double width) {
    return Profiles.mean(
            trace.clipped, (int) (place - width / 2), (int) Math.ceil(place + width / 2))
        > Band.CLIPPED;
  }
}
