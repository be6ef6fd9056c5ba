package org.assayj.validation;

import java.util.Optional;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Summary;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;

/** The signals of one component's standards, and the curve that is meant to fit them. */
public final class Responses {
  public final Component component;
  public final String signal;
  final double[] x;
  final double[] y;
  public final CurveModel model;
  public final Weighting weighting;

  public Responses(
      Component component,
      String signal,
      double[] x,
      double[] y,
      CurveModel model,
      Weighting weighting) {
    this.component = component;
    this.signal = signal;
    this.x = x.clone();
    this.y = y.clone();
    this.model = model;
    this.weighting = weighting;
  }

  public double[] x() {
    return x.clone();
  }

  public double[] y() {
    return y.clone();
  }

  /** Empty where the standards leave no degree of freedom to judge the curve by. */
  public Optional<CalibrationCurve> curve() {
    return CalibrationCurve.levels(x) < Math.max(3, model.leastLevels()) || Summary.of(y).sd == 0
        ? Optional.empty()
        : Optional.of(CalibrationCurve.fit(model, weighting, x, y));
  }
}
