package org.assayj.resolve;

import java.util.function.ToDoubleFunction;
import org.assayj.Internal;
import org.assayj.resolve.model.LinearModel;

/**
 * A number that is read from a sample's spectrum. It is held twice: as the published steps, and as
 * the linear model that they add up to.
 */
@Internal
public final class Readout {
  private final LinearModel model;
  private final ToDoubleFunction<double[]> steps;

  Readout(LinearModel model, ToDoubleFunction<double[]> steps) {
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

  public Readout plus(Readout other) {
    return plus(1, other);
  }

  public Readout minus(Readout other) {
    return plus(-1, other);
  }

  /** This signal plus factor times the other. */
  public Readout plus(double factor, Readout other) {
    return new Readout(
        model.plus(factor, other.model), a -> stepByStep(a) + factor * other.stepByStep(a));
  }

  public Readout plus(double constant) {
    return new Readout(
        new LinearModel(model.weights(), model.offset() + constant), a -> stepByStep(a) + constant);
  }

  public Readout times(double factor) {
    return new Readout(
        new LinearModel(model.weights().times(factor), model.offset() * factor),
        a -> stepByStep(a) * factor);
  }
}
