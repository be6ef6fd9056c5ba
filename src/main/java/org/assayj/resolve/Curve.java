package org.assayj.resolve;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.assayj.Internal;
import org.assayj.resolve.model.LinearModel;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.stats.Vectors;

/**
 * A curve that is made from a sample's spectrum by linear steps. It can be worked out for a given
 * spectrum, to draw it; and a reading on it can be traced back to weights on the spectrum.
 */
@Internal
public final class Curve {
  private final Axis axis;
  private final UnaryOperator<double[]> forward;
  private final Function<Weights, LinearModel> back;

  private Curve(Axis axis, UnaryOperator<double[]> forward, Function<Weights, LinearModel> back) {
    this.axis = axis;
    this.forward = forward;
    this.back = back;
  }

  /** The spectrum as it was measured. */
  static Curve measured(Axis axis) {
    return new Curve(axis, a -> a, weights -> new LinearModel(weights, 0));
  }

  /** The curve for a spectrum; NaN marks a gap. */
  public double[] of(double[] spectrum) {
    return forward.apply(spectrum);
  }

  public Readout weigh(Weights weights) {
    return new Readout(back.apply(weights), a -> weights.dot(of(a)));
  }

  public Readout at(double wavelength) {
    return weigh(Weights.at(axis, wavelength));
  }

  /** The sum of the readings at several wavelengths, each times its factor. */
  public Readout at(double[] wavelengths, double[] factors) {
    Weights weights = Weights.NONE;
    for (int i = 0; i < wavelengths.length; i++) {
      weights = weights.plus(factors[i], Weights.at(axis, wavelengths[i]));
    }
    return weigh(weights);
  }

  /** The constant of a plateau. */
  public Readout mean(Range plateau) {
    return weigh(Weights.mean(axis.indices(plateau)));
  }

  /** A fixed spectrum times a number that is read from the sample. */
  public Curve constantTimes(Readout constant, double[] spectrum) {
    return new Curve(
        axis,
        a -> Vectors.times(spectrum, constant.stepByStep(a)),
        weights -> constant.times(weights.dot(spectrum)).model());
  }

  public Curve minus(Curve other) {
    return new Curve(
        axis,
        a -> Vectors.plus(of(a), -1, other.of(a)),
        weights -> back.apply(weights).plus(-1, other.back.apply(weights)));
  }

  /** Moved down by a number that is read from the sample. */
  public Curve minus(Readout constant) {
    return new Curve(
        axis,
        a -> {
          double level = constant.stepByStep(a);
          return Arrays.stream(of(a)).map(value -> value - level).toArray();
        },
        weights -> back.apply(weights).plus(-weights.sum(), constant.model()));
  }

  public Curve times(double factor) {
    return new Curve(
        axis, a -> Vectors.times(of(a), factor), weights -> back.apply(weights.times(factor)));
  }

  public Curve times(double[] spectrum) {
    return new Curve(
        axis, a -> product(of(a), spectrum), weights -> back.apply(weights.times(spectrum)));
  }

  public Curve dividedBy(Divisor divisor) {
    return new Curve(
        axis,
        a -> product(of(a), divisor.reciprocals),
        weights -> {
          for (int n = 0; n < weights.size(); n++) {
            if (!divisor.isDefinedAt(weights.point(n))) {
              throw new Unworkable(
                  "The divisor "
                      + divisor.name()
                      + " is zero or lost in noise at "
                      + Landmarks.tenth(axis.get(weights.point(n)))
                      + " nm, so the ratio is undefined there. Choose wavelengths at which it is"
                      + " clearly away from zero.");
            }
          }
          return back.apply(weights.times(divisor.reciprocals));
        });
  }

  private static double[] product(double[] a, double[] b) {
    return Vectors.of(a.length, i -> a[i] * b[i]);
  }

  Curve derivative(SavitzkyGolay filter) {
    return new Curve(
        axis,
        a -> filter.apply(of(a)),
        weights -> {
          if (weights.size() == 0) {
            return back.apply(weights);
          }
          int start = filter.first(weights.point(0));
          int last = weights.point(weights.size() - 1);
          double[] dense = new double[filter.first(last) + filter.factors(last).length - start];
          for (int n = 0; n < weights.size(); n++) {
            double[] factors = filter.factors(weights.point(n));
            int from = filter.first(weights.point(n)) - start;
            double weight = weights.value(n);
            for (int j = 0; j < factors.length; j++) {
              dense[from + j] += weight * factors[j];
            }
          }
          return back.apply(Weights.of(start, dense));
        });
  }

  /** Only these ascending points; gaps elsewhere. */
  public Curve only(int[] points) {
    return new Curve(
        axis,
        a -> {
          double[] whole = of(a);
          double[] part = Vectors.of(whole.length, i -> Double.NaN);
          Arrays.stream(points).forEach(i -> part[i] = whole[i]);
          return part;
        },
        back);
  }

  /** Less its mean over these points. */
  public Curve meanCentred(int[] points) {
    Weights mean = Weights.mean(points);
    return new Curve(
            axis,
            a -> {
              double[] whole = of(a);
              double level = mean.dot(whole);
              return Vectors.of(whole.length, i -> whole[i] - level);
            },
            weights -> back.apply(weights.plus(-weights.sum(), mean)))
        .only(points);
  }
}
