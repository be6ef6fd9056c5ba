package org.assayj.stats;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/** A straight line by least squares; through the origin where x has one level only. */
@Internal
public final class Line {
  private final double[] x;
  private final double[] y;
  private final double[] weights;
  private final boolean hasIntercept;
  private final double totalWeight;

  // The point that the line turns about: the centroid, or the origin.
  private final double centreX;
  private final double centreY;
  private final double spread;
  private final double slope;

  private Line(double[] x, double[] y, double[] weights, boolean hasIntercept) {
    this.x = x.clone();
    this.y = y.clone();
    this.weights = weights;
    this.hasIntercept = hasIntercept;
    totalWeight = StatUtils.sum(weights);
    centreX = hasIntercept ? Vectors.dot(weights, x) / totalWeight : 0;
    centreY = hasIntercept ? Vectors.dot(weights, y) / totalWeight : 0;
    spread = sum(i -> (x[i] - centreX) * (x[i] - centreX));
    slope = sum(i -> (x[i] - centreX) * (y[i] - centreY)) / spread;
  }

  public static Line fit(double[] x, double[] y) {
    return fit(x, y, Vectors.of(x.length, i -> 1));
  }

  /** With a weight for each point; the weights average one. */
  static Line fit(double[] x, double[] y, double[] weights) {
    if (x.length == 0 || x.length != y.length) {
      throw new IllegalArgumentException("A line needs as many x as y, and at least one");
    }
    return new Line(x, y, weights, StatUtils.min(x) < StatUtils.max(x));
  }

  public static Line throughOrigin(double[] x, double[] y) {
    return new Line(x, y, Vectors.of(x.length, i -> 1), false);
  }

  private double sum(IntToDoubleFunction term) {
    return Vectors.dot(weights, Vectors.of(x.length, term));
  }

  public boolean hasIntercept() {
    return hasIntercept;
  }

  public double slope() {
    return slope;
  }

  public double intercept() {
    return at(0);
  }

  public double at(double value) {
    return centreY + slope * (value - centreX);
  }

  public double[] x() {
    return x.clone();
  }

  public double[] y() {
    return y.clone();
  }

  public int degreesOfFreedom() {
    return x.length - (hasIntercept ? 2 : 1);
  }

  /** Empty where the points leave no degree of freedom, as are the standard errors. */
  public OptionalDouble residualSd() {
    return timesResidualSd(1);
  }

  /** The variance of the line at a value of x, in residual variances. */
  public double leverage(double value) {
    return (hasIntercept ? 1 / totalWeight : 0) + (value - centreX) * (value - centreX) / spread;
  }

  public OptionalDouble slopeError() {
    return timesResidualSd(1 / spread);
  }

  public OptionalDouble interceptError() {
    return hasIntercept ? timesResidualSd(leverage(0)) : OptionalDouble.empty();
  }

  /** The correlation coefficient; empty for fewer than three points or one level. */
  public OptionalDouble r() {
    double r =
        Math.copySign(
            Math.sqrt(Math.max(0, 1 - squares() / sum(i -> Math.pow(y[i] - centreY, 2)))), slope);
    return hasIntercept && x.length > 2 && Double.isFinite(r)
        ? OptionalDouble.of(r)
        : OptionalDouble.empty();
  }

  /** Summed from the residuals: the shortcut from sums of squares loses a near-perfect fit. */
  private double squares() {
    return sum(i -> Math.pow(y[i] - at(x[i]), 2));
  }

  private OptionalDouble timesResidualSd(double varianceFactor) {
    return degreesOfFreedom() < 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(varianceFactor * squares() / degreesOfFreedom()));
  }
}
