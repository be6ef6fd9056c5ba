package org.assayj.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Summary;
import org.assayj.stats.Vectors;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Result;

/** The signals of one component's standards, and the curve that is meant to fit them. */
public final class Responses {
  /** The signal of a method that has no line of its own: what it finds in the standards. */
  static final String FOUND = "Found";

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

  /** What a method found in its standards, against what they hold. */
  public static Responses ofFound(List<Result> standards) {
    return new Responses(
        standards.get(0).component(),
        FOUND,
        Samples.values(standards, Result::known),
        Samples.values(standards, Result::found),
        CurveModel.LINEAR,
        Weighting.NONE);
  }

  /** The standards whose amounts are wanted. */
  Responses only(DoublePredicate wanted) {
    int[] held = IntStream.range(0, x.length).filter(i -> wanted.test(x[i])).toArray();
    return new Responses(
        component,
        signal,
        Vectors.of(held.length, n -> x[held[n]]),
        Vectors.of(held.length, n -> y[held[n]]),
        model,
        weighting);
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
