package org.assayj.resolve.model;

import org.assayj.Internal;

/** What every calibrated method comes down to: c = w·A + b for a spectrum A. */
@Internal
public final class LinearModel {
  private final Weights weights;
  private final double offset;

  public LinearModel(Weights weights, double offset) {
    this.weights = weights;
    this.offset = offset;
  }

  /** The value for a spectrum on the axis of the calibration. */
  public double of(double[] spectrum) {
    return weights.dot(spectrum) + offset;
  }

  public Weights weights() {
    return weights;
  }

  public double offset() {
    return offset;
  }

  /** This model plus factor times another. */
  public LinearModel plus(double factor, LinearModel other) {
    return new LinearModel(weights.plus(factor, other.weights), offset + factor * other.offset);
  }
}
