package org.assayj.plate.bands;

import org.apache.commons.math3.stat.StatUtils;
import org.assayj.plate.grid.Profiles;

/** A peak as it is integrated: its limits, and the measured signal and baseline of its lane. */
final class PeakCurve {
  final Peak peak;
  final Integration integration;
  final LaneSignal signal;
  final double from;
  final double to;

  /** Over the whole lane. */
  final double[] baseline;

  /** The fitted shape over the whole lane; no values unless shapes were fitted. */
  double[] shape = {};

  PeakCurve(Peak peak, Integration integration, double from, double to, double[] baseline) {
    this.peak = peak;
    this.integration = integration;
    signal = integration.signal;
    this.from = from;
    this.to = to;
    this.baseline = baseline;
  }

  boolean isFitted() {
    return shape.length > 0;
  }

  /** The measured signal above the baseline, or the fitted shape. */
  double[] net() {
    return isFitted() ? shape : Profiles.minus(signal.trace.signal, baseline);
  }

  /** In signal times samples. */
  double area() {
    return isFitted() ? StatUtils.sum(shape) : sum(signal.trace.signal) - sum(baseline);
  }

  /** Of any values of the lane, between the limits. */
  double sum(double[] values) {
    return to > from ? (to - from) * Profiles.meanBetween(values, from + 0.5, to + 0.5) : 0;
  }
}
