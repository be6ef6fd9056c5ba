package org.assayj.stats;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.assayj.Internal;

/** A straight line by ordinary least squares; through the origin where x has one level only. */
@Internal
public final class Line {
  private final SimpleRegression fit;
  private final double[] x;
  private final double[] y;

  private Line(double[] x, double[] y, boolean intercept) {
    this.x = x.clone();
    this.y = y.clone();
    fit = new SimpleRegression(intercept);
    for (int i = 0; i < x.length; i++) {
      fit.addData(x[i], y[i]);
    }
  }

  public static Line fit(double[] x, double[] y) {
    if (x.length == 0 || x.length != y.length) {
      throw new IllegalArgumentException("A line needs as many x as y, and at least one");
    }
    return new Line(x, y, StatUtils.min(x) < StatUtils.max(x));
  }

  public static Line throughOrigin(double[] x, double[] y) {
    return new Line(x, y, false);
  }

  public boolean hasIntercept() {
    return fit.hasIntercept();
  }

  public double slope() {
    return x.length == 1 ? y[0] / x[0] : fit.getSlope();
  }

  public double intercept() {
    return fit.getIntercept();
  }

  public double at(double value) {
    return intercept() + slope() * value;
  }

  public double[] x() {
    return x.clone();
  }

  public double[] y() {
    return y.clone();
  }

  public int degreesOfFreedom() {
    return x.length - (hasIntercept() ? 2 : 1);
  }

  /** Empty where the points leave no degree of freedom, as are the standard errors. */
  public OptionalDouble residualSd() {
    if (degreesOfFreedom() < 1) {
      return OptionalDouble.empty();
    }
    // Summed from the residuals: the shortcut from sums of squares loses a near-perfect fit.
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      squares += Math.pow(y[i] - at(x[i]), 2);
    }
    return OptionalDouble.of(Math.sqrt(squares / degreesOfFreedom()));
  }

  public OptionalDouble slopeError() {
    return timesResidualSd(1 / fit.getXSumSquares());
  }

  public OptionalDouble interceptError() {
    return hasIntercept()
        ? timesResidualSd(1.0 / x.length + Math.pow(StatUtils.mean(x), 2) / fit.getXSumSquares())
        : OptionalDouble.empty();
  }

  /** The correlation coefficient; empty for fewer than three points or one level. */
  public OptionalDouble r() {
    return hasIntercept() && x.length > 2 && Double.isFinite(fit.getR())
        ? OptionalDouble.of(fit.getR())
        : OptionalDouble.empty();
  }

  private OptionalDouble timesResidualSd(double varianceFactor) {
    OptionalDouble sd = residualSd();
    return sd.isPresent() ? OptionalDouble.of(sd.getAsDouble() * Math.sqrt(varianceFactor)) : sd;
  }
}
