package org.assayj.resolve;

import java.util.function.ToDoubleFunction;
import org.assayj.Internal;
import org.assayj.resolve.model.LinearModel;

/**
 * A number that is read from a sample's spectrum. It is held twice: as the published steps, and as
 * the linear model that they add up to.
 */
@Internal
public final class Signal {
  private final LinearModel model;
  private final ToDoubleFunction<double[]> steps;

  Signal(LinearModel model, ToDoubleFunction<double[]> steps) {
    this.model = model;
    this.steps = steps;
  }

  LinearModel model() {
    return model;
  }

  public double of(double[] spectrum) {
    return model.of(spectrum);
  }

  /** The same number, by working out every intermediate curve. */
  double stepByStep(double[] spectrum) {
    return steps.applyAsDouble(spectrum);
  }

  public Signal plus(Signal other) {
    return plus(1, other);
  }

  public Signal minus(Signal other) {
    return plus(-1, other);
  }

  /** This signal plus factor times the other. */
  public Signal plus(double factor, Signal other) {
    return new Signal(
        model.plus(factor, other.model), a -> stepByStep(a) + factor * other.stepByStep(a));
  }

  public Signal plus(double constant) {
    return new Signal(
        new LinearModel(model.weights(), model.offset() + constant), a -> stepByStep(a) + constant);
  }

  public Signal times(double factor) {
    return new Signal(
        new LinearModel(model.weights().times(factor), model.offset() * factor),
        a -> stepByStep(a) * factor);
  }
}
